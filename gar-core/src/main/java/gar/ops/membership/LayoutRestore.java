package gar.ops.membership;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.ContainerIds;
import gar.model.Hints;
import gar.model.I3Places;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowLinks;
import gar.model.Workspace;
import gar.model.WorkspaceRef;
import gar.rules.WindowMatch;
import gar.tree.Container;
import gar.tree.ContainerId;
import gar.tree.Leaf;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a saved layout from a workspace, and fills a saved layout with windows. */
public final class LayoutRestore {
  private LayoutRestore() {}

  /** Gives the focused workspace's tiles, with every place empty. */
  public static SavedLayout capture(State state) {
    if (state.current().tiling().isEmpty()) {
      throw new CommandException("Workspace " + state.current().name() + " has no tiles to save");
    }
    return capture(state, state.current().tiling());
  }

  /** Gives a tiling of the state, with every place empty. */
  public static SavedLayout capture(State state, Tiling tiling) {
    Tiling empty =
        tiling
            .withoutCache()
            .withFloating(List.of())
            .withSetAside(Tiling.NO_TILES)
            .mapLeaves(
                leaf -> {
                  Hints hints = state.client(leaf.windows().get(0)).hints();
                  return new Placeholder(hints.className(), hints.instance(), List.of());
                });
    return new SavedLayout(ContainerIds.withoutAny(empty));
  }

  /**
   * Gives the focused workspace a layout. Its tiles take their places, and later windows take the
   * rest.
   */
  public static State load(State state, SavedLayout savedLayout) {
    Workspace workspace = state.current();
    List<Client> unplaced = new ArrayList<>(Lists.filter(workspace.clients(), Client::isTile));
    State numbered = ContainerIds.assign(state.with(workspace.withSavedLayout(savedLayout)));
    SavedLayout filled = requireNonNull(numbered.current().pending().savedLayout());
    for (boolean anyInstance : List.of(false, true)) {
      for (Iterator<Client> tiles = unplaced.iterator(); tiles.hasNext(); ) {
        Client tile = tiles.next();
        Optional<Placeholder> place = placeIn(state, filled, tile, anyInstance);
        if (place.isPresent()) {
          filled = filled.filled(place.get(), tile.id());
          tiles.remove();
        }
      }
    }
    return numbered.with(apply(numbered, workspace, filled));
  }

  /**
   * Adds empty places at the end of the focused workspace. A weight is a share of that workspace,
   * or zero for as much as the others have.
   */
  public static State append(State before, I3Places file) {
    int lastId = before.workspaceList().lastId();
    WindowLinks links = before.links();
    for (Map.Entry<String, Integer> mark : file.marks().entrySet()) {
      links = links.withMark(mark.getKey(), new ContainerId(lastId + mark.getValue()));
    }
    State state =
        before
            .with(links)
            .with(
                before
                    .workspaceList()
                    .withLastId(lastId + file.marks().values().stream().reduce(0, Math::max)));
    List<Container.Child> places =
        Container.of(ContainerKind.ROW)
            .withChildren(file.places())
            .mapContainers(
                each -> each.id() == Container.UNNUMBERED ? each : each.withId(lastId + each.id()))
            .children();
    Workspace workspace = state.current();
    SavedLayout waiting = workspace.pending().savedLayout();
    Tiling old =
        waiting != null && waiting.showsPlacesIn(workspace.tiling())
            ? waiting.tiling()
            : workspace.tiling().withoutCache().withFloating(List.of());
    double usual = 1.0 / Math.max(1, old.root().size());
    List<Container.Child> added =
        Lists.map(
            places, place -> place.weight() > 0 ? place : new Container.Child(place.node(), usual));
    Tiling tiling =
        old.withTree(
            old.root()
                .withChildren(Container.rescaled(Lists.concat(old.root().children(), added))));
    State numbered =
        ContainerIds.assign(state.with(workspace.withSavedLayout(new SavedLayout(tiling))));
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

  /**
   * Finds the workspace that has an empty place for a new tile. Of several, it is the one that was
   * visited last.
   */
  public static Optional<Workspace> waitingFor(State state, Client client) {
    for (WorkspaceRef visit : state.workspaceList().visits()) {
      Workspace workspace = state.workspaceList().find(visit.id());
      if (workspace != null && placeFor(state, workspace, client).isPresent()) {
        return Optional.of(workspace);
      }
    }
    return Optional.empty();
  }

  /** Puts a tile in the empty place that waits for it, if the workspace has such a place. */
  public static Optional<Workspace> fill(State state, Workspace workspace, Client client) {
    return placeFor(state, workspace, client)
        .map(
            place ->
                apply(
                    state,
                    workspace,
                    requireNonNull(workspace.pending().savedLayout()).filled(place, client.id())));
  }

  /**
   * Puts a tile that no place waits for after the last used one, if the empty places take room and
   * so must stay.
   */
  public static Optional<Workspace> besidePlaces(
      State state, Workspace workspace, WindowId window) {
    return Optional.ofNullable(workspace.pending().savedLayout())
        .filter(waiting -> waiting.showsPlacesIn(workspace.tiling()))
        .map(
            waiting -> {
              Container root = waiting.tiling().root();
              Zipper before =
                  workspace
                      .focusHistory()
                      .latest(root::holds)
                      .flatMap(last -> Zipper.to(root, last))
                      .orElse(Zipper.at(root).child(root.size() - 1));
              return apply(
                  state,
                  workspace,
                  new SavedLayout(
                      waiting.tiling().withTree(before.insert(new Leaf(window), true))));
            });
  }

  /** A place for this instance of the window's class comes before a place for another instance. */
  private static Optional<Placeholder> placeFor(State state, Workspace workspace, Client client) {
    SavedLayout layout = workspace.pending().savedLayout();
    return layout == null || !client.isTile()
        ? Optional.empty()
        : placeIn(state, layout, client, false).or(() -> placeIn(state, layout, client, true));
  }

  private static Optional<Placeholder> placeIn(
      State state, SavedLayout layout, Client client, boolean anyInstance) {
    Hints hints = client.hints();
    return Lists.first(
        layout.placeholders(),
        place ->
            place.criteria().isEmpty()
                ? place.className().equals(hints.className())
                    && (anyInstance || place.instance().equals(hints.instance()))
                : !anyInstance
                    && Lists.any(
                        place.criteria(),
                        criteria -> WindowMatch.ofPlace(criteria).matches(state, client)));
  }

  private static Workspace apply(State state, Workspace workspace, SavedLayout savedLayout) {
    return TilingRestore.apply(state, workspace, savedLayout.tiling())
        .withSavedLayout(savedLayout.placeholders().isEmpty() ? null : savedLayout);
  }

  /**
   * Says whether a place of an i3 layout waits for a window. As in i3, that counts before any
   * rule's workspace.
   */
  public static boolean hasPlaceFromI3(State state, Client client) {
    return waitingFor(state, client)
        .flatMap(workspace -> placeFor(state, workspace, client))
        .filter(place -> !place.criteria().isEmpty())
        .isPresent();
  }
}
