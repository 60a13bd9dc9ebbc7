package gar.ops.membership;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.ContainerIds;
import gar.model.Hints;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.model.WorkspaceRef;
import gar.tree.Container;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Saved layouts: making one from a workspace, and filling one with windows. */
public final class LayoutRestore {
  private LayoutRestore() {}

  /** The focused workspace's tiles, with every place empty. */
  public static SavedLayout capture(State state) {
    if (state.current().tiling().isEmpty()) {
      throw new CommandException("Workspace " + state.current().name() + " has no tiles to save");
    }
    List<SavedLayout.Placeholder> places = new ArrayList<>();
    Function<WindowId, WindowId> vacate =
        window -> {
          Hints hints = state.client(window).hints();
          WindowId place = new WindowId(-1 - places.size());
          places.add(
              new SavedLayout.Placeholder(place, hints.className(), hints.instance(), List.of()));
          return place;
        };
    Tiling empty = state.current().tiling().mapWindows(vacate);
    return new SavedLayout(ContainerIds.withoutAny(empty), places);
  }

  /** Gives the focused workspace a layout. Its tiles take their places, and later ones the rest. */
  public static State load(State state, SavedLayout savedLayout) {
    Workspace workspace = state.current();
    List<Client> unplaced = new ArrayList<>(Lists.filter(workspace.clients(), Client::isTile));
    State numbered = ContainerIds.assign(state.with(workspace.withSavedLayout(savedLayout)));
    SavedLayout filled = requireNonNull(numbered.current().pending().savedLayout());
    for (boolean anyInstance : List.of(false, true)) {
      for (Iterator<Client> tiles = unplaced.iterator(); tiles.hasNext(); ) {
        Client tile = tiles.next();
        Optional<SavedLayout.Placeholder> place = filled.placeholderFor(tile.hints(), anyInstance);
        if (place.isPresent()) {
          filled = filled.filled(place.get(), tile.id());
          tiles.remove();
        }
      }
    }
    return numbered.with(apply(numbered, workspace, filled));
  }

  /** Adds empty places at the end of the focused workspace. Their weights are shares of it. */
  public static State append(State state, SavedLayout added) {
    Workspace workspace = state.current();
    SavedLayout waiting = workspace.pending().savedLayout();
    SavedLayout old =
        waiting != null && waiting.showsPlacesIn(workspace.tiling())
            ? waiting
            : new SavedLayout(workspace.tiling(), List.of());
    int shift = old.placeholders().stream().mapToInt(place -> place.id().value()).min().orElse(0);
    Container root = old.tiling().root();
    double usual = 1.0 / Math.max(1, root.size());
    List<Container.Child> children = new ArrayList<>(root.children());
    for (Container.Child child : added.tiling().root().children()) {
      children.add(
          new Container.Child(
              requireNonNull(child.node().mapWindows(id -> new WindowId(id.value() + shift))),
              child.weight() > 0 ? child.weight() : usual));
    }
    List<SavedLayout.Placeholder> places = new ArrayList<>(old.placeholders());
    added
        .placeholders()
        .forEach(
            place ->
                places.add(
                    new SavedLayout.Placeholder(
                        new WindowId(place.id().value() + shift), "", "", place.swallows())));
    Tiling tiling = old.tiling().withTree(root.withChildren(Container.rescaled(children)));
    State numbered =
        ContainerIds.assign(
            state.with(workspace.withSavedLayout(new SavedLayout(tiling, List.copyOf(places)))));
    return numbered.with(
        apply(numbered, workspace, requireNonNull(numbered.current().pending().savedLayout())));
  }

  /** Takes a closed window out of every layout that is still being filled. */
  public static State forget(State state, WindowId window) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      SavedLayout savedLayout = workspace.pending().savedLayout();
      if (savedLayout != null) {
        next = next.with(workspace.withSavedLayout(savedLayout.replacing(window, null)));
      }
    }
    return next;
  }

  /** The workspace, the last visited of several, with an empty place for a new tile. */
  public static Optional<Workspace> waitingFor(State state, Client client) {
    for (WorkspaceRef visit : state.workspaceList().visits()) {
      Workspace workspace = state.workspaceList().find(visit.id());
      if (workspace != null && placeFor(workspace, client).isPresent()) {
        return Optional.of(workspace);
      }
    }
    return Optional.empty();
  }

  /** Puts a new tile in the tree: in a place that waits for it, else as usual. */
  public static Workspace place(State state, Workspace workspace, Client client) {
    return placeFor(workspace, client).isPresent()
        ? fill(state, workspace, client)
        : Insertion.insert(state, workspace, client.id());
  }

  public static Workspace fill(State state, Workspace workspace, Client client) {
    SavedLayout layout = workspace.pending().savedLayout();
    return placeFor(workspace, client)
        .map(place -> apply(state, workspace, requireNonNull(layout).filled(place, client.id())))
        .orElse(workspace);
  }

  private static Optional<SavedLayout.Placeholder> placeFor(Workspace workspace, Client client) {
    SavedLayout savedLayout = workspace.pending().savedLayout();
    return savedLayout == null || !client.isTile()
        ? Optional.empty()
        : savedLayout
            .placeholderFor(client.hints(), false)
            .or(() -> savedLayout.placeholderFor(client.hints(), true));
  }

  private static Workspace apply(State state, Workspace workspace, SavedLayout savedLayout) {
    return TilingRestore.apply(state, workspace, savedLayout.tiling())
        .withSavedLayout(savedLayout.placeholders().isEmpty() ? null : savedLayout);
  }
}
