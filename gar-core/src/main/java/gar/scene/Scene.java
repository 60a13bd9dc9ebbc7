package gar.scene;

import gar.layout.TileGeometry;
import gar.model.Dock;
import gar.model.Lists;
import gar.model.PendingInsertion;
import gar.model.Rect;
import gar.model.State;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the screen should be.
 *
 * @param byWorkspace the windows of each workspace, then the docks. A list that has not changed is
 *     the very same as in the scene before.
 * @param stack every window, from the bottom up
 */
public record Scene(State state, List<List<WindowScene>> byWorkspace, List<WindowScene> stack) {
  /** The scene for a state. It takes over what it can from an earlier one. */
  public static Scene of(State state, @Nullable Scene earlier) {
    List<List<WindowScene>> sheets = new ArrayList<>();
    for (Workspace workspace : state.workspaces()) {
      sheets.add(
          earlier != null && earlier.isReusable(state, workspace)
              ? earlier.byWorkspace.get(workspace.index())
              : SceneBuilder.of(state, workspace));
    }
    sheets.add(
        Lists.map(
            Lists.filter(state.screen().docks(), dock -> dock.kind() != Dock.Kind.UNMANAGED),
            WindowScene::of));
    List<WindowScene> stack = new ArrayList<>();
    sheets.forEach(stack::addAll);
    stack.sort((lower, upper) -> lower.stackPosition().compareTo(upper.stackPosition()));
    return new Scene(state, sheets, stack);
  }

  /** The windows that may differ from those in an earlier scene. */
  public List<WindowScene> changedSince(@Nullable Scene earlier) {
    List<WindowScene> changed = new ArrayList<>();
    for (int i = 0; i < byWorkspace.size(); i++) {
      if (earlier == null
          || i >= earlier.byWorkspace.size()
          || byWorkspace.get(i) != earlier.byWorkspace.get(i)) {
        changed.addAll(byWorkspace.get(i));
      }
    }
    return changed;
  }

  /** The half of a tile that the next window on the focused workspace will take. */
  public Optional<Rect> preselection() {
    PendingInsertion.Preselection chosen = state.current().pending().preselection();
    return chosen == null
        ? Optional.empty()
        : TileGeometry.of(state, state.current())
            .holding(chosen.window())
            .map(placed -> placed.rect().half(chosen.side()));
  }

  private boolean isReusable(State next, Workspace workspace) {
    return next.settings() == state.settings()
        && next.screen() == state.screen()
        && next.links() == state.links()
        && workspace.index() < state.workspaces().size()
        && workspace == state.workspace(workspace.index())
        && (workspace.clients().isEmpty()
            || (next.isShown(workspace) == state.isShown(workspace)
                && (workspace == next.current()) == (workspace == state.current())));
  }
}
