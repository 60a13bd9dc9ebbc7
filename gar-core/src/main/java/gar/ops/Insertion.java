package gar.ops;

import gar.api.Direction;
import gar.api.Setting;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Lists;
import gar.model.PendingInsertion;
import gar.model.Rect;
import gar.model.Split;
import gar.model.State;
import gar.model.Tile;
import gar.model.Tiling;
import gar.model.Tree;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.Zipper;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds a place in the tree for a window. */
public final class Insertion {
  private Insertion() {}

  public static State preselect(State state, Client client, String side) {
    Workspace workspace = state.workspaceOf(client.id());
    PendingInsertion.Preselection chosen =
        side.equals("cancel") || !client.isTile()
            ? null
            : new PendingInsertion.Preselection(
                client.id(), Direction.valueOf(side.toUpperCase(Locale.ROOT)));
    return state.with(workspace.withPreselection(chosen));
  }

  /** Puts one of a workspace's clients in its tree: where preselected, else by the smart split. */
  static Workspace insert(State state, Workspace workspace, WindowId window) {
    PendingInsertion.Preselection chosen = workspace.pending().preselection();
    if (chosen != null && workspace.zipperTo(chosen.window()).isPresent()) {
      return beside(
          workspace.withPreselection(null), chosen.window(), chosen.side(), Tile.of(window));
    }
    Optional<Client> last =
        workspace.lastFocused(each -> each.isTile() && !each.id().equals(window));
    return split(state, workspace, last.map(Client::id), window);
  }

  /** The smart split: halves a tile across its longer side, or the largest if that is too small. */
  static Workspace split(
      State state, Workspace workspace, Optional<WindowId> near, WindowId window) {
    Tree tree = workspace.tree();
    if (tree == null) {
      return workspace.withTree(Tile.of(window));
    }
    Rect free = WorkArea.of(state, workspace).inset(state.get(Setting.GAP_OUTER));
    int gap = state.get(Setting.GAP_INNER);
    Zipper target =
        near.flatMap(workspace::zipperTo)
            .filter(zipper -> hasRoom(state, zipper.area(free, gap)))
            .orElseGet(() -> Zipper.toLargest(tree));
    return workspace.withTree(
        target.replace(
            Split.of(target.node(), sideFor(state, target.area(free, gap)), Tile.of(window))));
  }

  static Workspace beside(Workspace workspace, WindowId neighbour, Direction side, Tile tile) {
    Zipper target = workspace.zipperTo(neighbour).orElseThrow();
    return workspace.withTree(target.replace(Split.of(target.node(), side, tile)));
  }

  /**
   * Gives a workspace a tiling from another time. Windows that are no longer its tiles drop out,
   * and tiles that the tiling lacks stay beside the neighbour that they have, if that can be found.
   */
  public static Workspace reconcile(State state, Workspace workspace, Tiling tiling) {
    Set<WindowId> unplaced =
        new LinkedHashSet<>(
            Lists.map(Lists.filter(workspace.clients(), Client::isTile), Client::id));
    Tree tree = tiling.tree();
    Workspace next =
        workspace.withTiling(tiling.withTree(tree == null ? null : tree.keeping(unplaced::remove)));
    for (WindowId window : List.copyOf(unplaced)) {
      Workspace sofar = next;
      next =
          workspace
              .zipperTo(window)
              .flatMap(zipper -> besideNeighbour(sofar, zipper, window, unplaced))
              .orElseGet(() -> split(state, sofar, Optional.empty(), window));
      unplaced.remove(window);
    }
    return next;
  }

  /** Puts a window on the same side of its nearest neighbour in another tree as it is there. */
  private static Optional<Workspace> besideNeighbour(
      Workspace workspace, Zipper old, WindowId window, Set<WindowId> unplaced) {
    if (old.parent() == null) {
      return Optional.empty();
    }
    Split split = old.up().split();
    List<WindowId> others =
        Lists.filter(
            (old.isFirst() ? split.second() : split.first()).windows(),
            id -> !unplaced.contains(id));
    if (others.isEmpty()) {
      return besideNeighbour(workspace, old.up(), window, unplaced);
    }
    Direction forward = split.sideBySide() ? Direction.RIGHT : Direction.DOWN;
    WindowId nearest = others.get(old.isFirst() ? 0 : others.size() - 1);
    Direction side = old.isFirst() ? forward.opposite() : forward;
    return Optional.of(beside(workspace, nearest, side, Tile.of(window)));
  }

  private static Direction sideFor(State state, Rect tile) {
    return tile.width() > tile.height() * state.get(Setting.SPLIT_BIAS)
        ? Direction.RIGHT
        : Direction.DOWN;
  }

  private static boolean hasRoom(State state, Rect tile) {
    boolean sideBySide = sideFor(state, tile).isHorizontal();
    int halved = ((sideBySide ? tile.width() : tile.height()) - state.get(Setting.GAP_INNER)) / 2;
    return Math.min(halved, sideBySide ? tile.height() : tile.width())
        >= Math.max(1, state.get(Setting.MIN_TILE_SIZE));
  }
}
