package gar.ops.membership;

import gar.api.Direction;
import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.model.Client;
import gar.model.ContainerIds;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Gives a workspace a tiling from another time: from undo, a saved layout or the saved state. */
public final class TilingRestore {
  private TilingRestore() {}

  /**
   * Windows that are no longer the workspace's tiles drop out, and tiles that the tiling lacks stay
   * beside the neighbour that they have, if that can be found.
   */
  public static Workspace apply(State state, Workspace workspace, Tiling tiling) {
    Set<WindowId> unplaced =
        new LinkedHashSet<>(
            Lists.map(Lists.filter(workspace.clients(), Client::isTile), Client::id));
    Workspace next =
        workspace.withTiling(
            ContainerIds.withoutTaken(
                state,
                workspace,
                withFloatsOf(
                    workspace, tiling.withViewOf(workspace.tiling()).keeping(unplaced::remove))));
    for (WindowId window : List.copyOf(unplaced)) {
      Workspace sofar = next;
      next =
          workspace
              .zipperTo(window)
              .flatMap(old -> besideNeighbour(state, sofar, old, new Leaf(window), unplaced))
              .orElseGet(() -> Insertion.anywhere(state, sofar, new Leaf(window)));
      unplaced.remove(window);
    }
    return withOnePlaceEach(next);
  }

  /**
   * The windows of a floating container share one place, which undo may have taken back for only
   * some of them.
   */
  private static Workspace withOnePlaceEach(Workspace workspace) {
    Workspace next = workspace;
    for (Container container : workspace.tiling().floating()) {
      FloatGeometry place = workspace.lastFocusedIn(container).floatGeometry();
      for (Client client :
          Lists.filter(
              workspace.clients(),
              each -> container.holds(each.id()) && !Objects.equals(each.floatGeometry(), place))) {
        next = next.with(client.withFloatGeometry(place));
      }
    }
    return next;
  }

  /**
   * Keeps the floating containers of a tiling, and then the workspace's present ones, as far as
   * their windows float there together.
   */
  private static Tiling withFloatsOf(Workspace workspace, Tiling tiling) {
    Set<WindowId> free =
        new HashSet<>(Lists.map(Lists.filter(workspace.clients(), Client::isFloating), Client::id));
    // A container that is hidden stays as it is, since the user would not see it change.
    List<Container> hidden =
        Lists.filter(
            workspace.tiling().floating(),
            each ->
                Lists.any(
                    workspace.clients(), client -> client.isHidden() && each.holds(client.id())));
    return tiling.withFloating(
        Lists.map(
            Lists.concat(Lists.concat(hidden, tiling.floating()), workspace.tiling().floating()),
            container ->
                container.mapNodes(
                    node -> node.mapWindows(window -> free.remove(window) ? window : null))));
  }

  /** Puts a window on the same side of its nearest neighbour in another tree as it is there. */
  private static Optional<Workspace> besideNeighbour(
      State state, Workspace workspace, Zipper old, Leaf window, Set<WindowId> unplaced) {
    if (old.isRoot()) {
      return Optional.empty();
    }
    List<WindowId> before = placedAmong(old.holder().nodes().subList(0, old.index()), unplaced);
    List<WindowId> after =
        placedAmong(old.holder().nodes().subList(old.index() + 1, old.holder().size()), unplaced);
    if (before.isEmpty() && after.isEmpty()) {
      return besideNeighbour(state, workspace, old.up(), window, unplaced);
    }
    WindowId nearest = before.isEmpty() ? after.get(0) : before.get(before.size() - 1);
    Optional<Zipper> sibling =
        workspace
            .zipperTo(nearest)
            .orElseThrow()
            .closest(
                at ->
                    at.holder().id() == old.holder().id()
                        && (at.isTab() || workspace.tiling().keepsSingleChild(at.holder())));
    if (sibling.isPresent()) {
      return Optional.of(workspace.withTree(sibling.get().insert(window, !before.isEmpty())));
    }
    Direction forward = old.holder().kind().isHorizontal() ? Direction.RIGHT : Direction.DOWN;
    return Optional.of(
        Insertion.beside(
            state, workspace, nearest, before.isEmpty() ? forward.opposite() : forward, window));
  }

  private static List<WindowId> placedAmong(List<Node> nodes, Set<WindowId> unplaced) {
    return nodes.stream()
        .flatMap(node -> node.windows().stream())
        .filter(id -> !unplaced.contains(id))
        .toList();
  }
}
