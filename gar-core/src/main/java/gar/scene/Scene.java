package gar.scene;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.Dock;
import gar.model.Fullscreen;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.placement.WorkArea;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the screen should be.
 *
 * @param parts one for each workspace, then one for the docks and bars. A part that has not changed
 *     is the very same as in the scene before.
 * @param stack everything, from the bottom up
 * @param known for each workspace, the parts that it has had since it last changed, so that going
 *     back to it needs no layout
 */
public record Scene(
    State state, List<Part> parts, List<Stacked> stack, List<Map<Sight, Part>> known) {
  private static final Part NOTHING = new Part(List.of(), List.of());

  /** How much of a workspace the user has before them. */
  public enum Sight {
    HIDDEN,
    SHOWN,
    FOCUSED;

    static Sight of(State state, Workspace workspace) {
      return state.isCurrent(workspace) ? FOCUSED : state.isShown(workspace) ? SHOWN : HIDDEN;
    }
  }

  /** The windows and surfaces that are worked out together. */
  public record Part(List<WindowScene> windows, List<Surface> surfaces) {}

  /** The scene for a state. It takes over what it can from an earlier one. */
  public static Scene of(State state, @Nullable Scene earlier) {
    return of(state, List.of(), earlier);
  }

  /**
   * Builds the scene of a state with gar's {@code bars}, whose text does not all follow from the
   * state.
   */
  public static Scene of(State state, List<Surface> bars, @Nullable Scene earlier) {
    List<Part> parts = new ArrayList<>();
    List<Map<Sight, Part>> known = new ArrayList<>();
    for (Workspace workspace : state.workspaces()) {
      int index = parts.size();
      Sight sight = Sight.of(state, workspace);
      Map<Sight, Part> ofWorkspace =
          earlier != null && earlier.isReusable(state, index) ? earlier.known.get(index) : Map.of();
      Part part = workspace.clients().isEmpty() ? NOTHING : ofWorkspace.get(sight);
      if (part == null) {
        SceneBuilder builder = new SceneBuilder(state, workspace);
        part = new Part(builder.windows(), builder.surfaces());
        ofWorkspace = new HashMap<>(ofWorkspace);
        ofWorkspace.put(sight, part);
      }
      parts.add(part);
      known.add(ofWorkspace);
    }
    parts.add(
        new Part(
            Lists.map(
                Lists.filter(state.screen().docks(), dock -> dock.kind() != Dock.Kind.UNMANAGED),
                WindowScene::of),
            bars));
    List<Stacked> stack = new ArrayList<>();
    for (Part part : parts) {
      if (part != NOTHING) {
        stack.addAll(part.windows);
        stack.addAll(part.surfaces);
      }
    }
    stack.sort((lower, upper) -> lower.stackPosition().compareTo(upper.stackPosition()));
    return new Scene(state, parts, stack, known);
  }

  /** From the bottom up. */
  public List<WindowScene> windows() {
    List<WindowScene> windows = new ArrayList<>(stack.size());
    for (Stacked each : stack) {
      if (each instanceof WindowScene window) {
        windows.add(window);
      }
    }
    return windows;
  }

  public List<Surface> surfaces() {
    List<Surface> surfaces = new ArrayList<>();
    for (Part part : parts) {
      if (!part.surfaces.isEmpty()) {
        surfaces.addAll(part.surfaces);
      }
    }
    return surfaces;
  }

  /** The windows that may differ from those in an earlier scene. */
  public List<WindowScene> changedSince(@Nullable Scene earlier) {
    List<WindowScene> changed = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (earlier == null || i >= earlier.parts.size() || parts.get(i) != earlier.parts.get(i)) {
        changed.addAll(parts.get(i).windows);
      }
    }
    return changed;
  }

  /** The half of a tile that the next window on the focused workspace will take. */
  public Optional<Rect> preselection() {
    PendingInsertion.Preselection chosen = state.current().pending().preselection();
    return chosen == null || Fullscreen.inFront(state.current()).isPresent()
        ? Optional.empty()
        : Tiles.of(state, state.current())
            .holding(chosen.window())
            .filter(TileGeometry.PlacedTile::shown)
            .map(
                placed ->
                    placed
                        .rect()
                        .half(chosen.side())
                        .intersection(WorkArea.of(state, state.current())))
            .filter(half -> half.area() > 0);
  }

  private boolean isReusable(State next, int index) {
    Workspace workspace = next.workspaces().get(index);
    return next.settings() == state.settings()
        && next.screen() == state.screen()
        && next.links() == state.links()
        && next.input().selected() == state.input().selected()
        && index < state.workspaces().size()
        && workspace == state.workspaces().get(index);
  }
}
