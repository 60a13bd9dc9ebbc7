package gar.ops.arrange;

import gar.api.CommandException;
import gar.api.Direction;
import gar.model.Client;
import gar.model.Nodes;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.floating.FloatPlacement;
import gar.ops.focus.Focus;
import gar.ops.focus.Neighbours;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.Tiles;
import gar.tree.ContainerId;
import gar.tree.Leaf;
import gar.tree.NodeRef;
import gar.tree.TreeMoves;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;

/** Lets windows and containers trade places, or puts one beside another, on any workspaces. */
public final class SwapNodes {
  private SwapNodes() {}

  /** Swaps a node with its neighbour, which may be on the next monitor. */
  public static State inDirection(State state, NodeRef node, Direction direction) {
    Client client = Nodes.lastUsed(state, node);
    Workspace here = state.workspaceOf(client.id());
    Optional<Workspace> there = Neighbours.across(state, here, direction);
    if (client.isFloat()) {
      return Neighbours.nearestFloat(state, client, direction)
          .map(other -> FloatPlacement.swap(state, client, state.client(other)))
          .or(
              () ->
                  there.map(
                      target ->
                          Focus.follow(
                              state,
                              WorkspaceMembership.moveAndInsert(state, client.id(), target.id()),
                              client.id())))
          .orElse(state);
    }
    return here.zipperTo(node)
        .flatMap(
            at ->
                here.layout()
                    .swap(Tiles.contextOf(state, here), at, direction)
                    .map(edit -> state.with(here.with(edit)))
                    .or(
                        () ->
                            there.map(
                                target ->
                                    Focus.follow(
                                        state,
                                        acrossMonitors(state, node, target, direction),
                                        client.id()))))
        .orElse(state);
  }

  /**
   * Swaps two nodes. As in i3, the focus stays with a node on its own workspace, and else with the
   * place.
   */
  public static State swap(State state, NodeRef one, NodeRef other) {
    Client first = Nodes.lastUsed(state, one);
    Client second = Nodes.lastUsed(state, other);
    Zipper here = Nodes.tiled(state, one).orElse(null);
    Zipper there = Nodes.tiled(state, other).orElse(null);
    boolean areTiled = here != null && there != null;
    if (first.isHidden() || second.isHidden()) {
      throw new CommandException("A hidden window cannot be swapped");
    } else if (one.equals(other)) {
      throw new CommandException("A window or container cannot be swapped with itself");
    } else if (!areTiled && (one instanceof ContainerId || other instanceof ContainerId)) {
      throw new CommandException(
          "A container can be swapped only while it and its partner are both tiled");
    } else if (here != null
        && there != null
        && (here.isWithin(there) || there.isWithin(here) || here.isRoot() || there.isRoot())) {
      throw new CommandException(
          "A container cannot be swapped with its parent, its child or a workspace");
    }
    State next =
        here != null && there != null
            ? swapInTrees(state, here, there)
            : tradePlaces(state, first, second);
    next = next.with(next.client(first.id()).with(WindowState.FULLSCREEN, second.isFullscreen()));
    next = next.with(next.client(second.id()).with(WindowState.FULLSCREEN, first.isFullscreen()));
    next = next.with(state.focusHistory().swap(first.id(), second.id()));
    Workspace home = state.workspaceOf(first.id());
    if (home.is(state.workspaceOf(second.id()))) {
      State swapped =
          next.with(
              next.workspace(home.id()).with(home.focusHistory().swap(first.id(), second.id())));
      // Fullscreen stays with the place, and so does the focus then.
      return first.isFullscreen() || second.isFullscreen() ? swapped : Focus.keep(state, swapped);
    }
    return asRecentAs(
        state, asRecentAs(state, next, first.id(), second.id()), second.id(), first.id());
  }

  /**
   * Puts a node just after another, or at the end of a root. If either is not tiled, the node only
   * goes to the other's workspace.
   */
  public static State moveAfter(State state, NodeRef node, NodeRef target) {
    Workspace here = Nodes.workspaceOf(state, node);
    Workspace there = Nodes.workspaceOf(state, target);
    Zipper moving = here.zipperTo(node).orElse(null);
    Zipper place = there.zipperTo(target).orElse(null);
    if (moving == null || place == null) {
      return SendToWorkspace.moveByUser(state, node, there.id());
    }
    Zipper sibling = place.isRoot() ? place.child(place.container().size() - 1) : place;
    if (sibling.node() == moving.node()) {
      return state;
    } else if (sibling.isWithin(moving)) {
      throw new CommandException("A container cannot be moved into itself");
    } else if (here.is(there)) {
      return nextAfterFocus(
          state,
          state.with(here.withTree(TreeMoves.relocate(moving, moving.node(), sibling, true))),
          node,
          there);
    }
    State next = WorkspaceMembership.detachWithDialogs(state, here, moving, there.id());
    return nextAfterFocus(
        state,
        next.with(
            next.workspace(there.id())
                .withTree(sibling.insert(WorkspaceMembership.detached(here, moving), true))),
        node,
        there);
  }

  /**
   * Makes a node that has moved the next to have the focus on its workspace, unless it has that
   * already.
   */
  private static State nextAfterFocus(State before, State state, NodeRef node, Workspace there) {
    WindowId moved = Nodes.lastUsed(before, node).id();
    Workspace now = state.workspace(there.id());
    return there
        .focus()
        .filter(focus -> !focus.id().equals(moved) && !before.hasFocus(moved))
        .map(focus -> state.with(now.with(now.focusHistory().placeBehind(moved, focus.id()))))
        .orElse(state);
  }

  /** Puts a tiled window on one side of the tile of {@code neighbour}. */
  public static State putBeside(State state, WindowId window, WindowId neighbour, Direction side) {
    State next =
        WorkspaceMembership.detachWithDialogs(state, window, state.workspaceOf(neighbour).id());
    return next.with(
        Insertion.beside(next, next.workspaceOf(neighbour), neighbour, side, new Leaf(window)));
  }

  /** Lets the tiles of two windows trade places, with all their tabs. */
  public static State swapTiles(State state, WindowId one, WindowId other) {
    return swapInTrees(state, tileOf(state, one), tileOf(state, other));
  }

  /**
   * Swaps a tiled node with the tile at the edge of {@code there}, or moves it to that workspace if
   * it has no tile.
   */
  private static State acrossMonitors(
      State state, NodeRef node, Workspace there, Direction direction) {
    Zipper own = tileOf(state, node);
    Optional<WindowId> other = there.layout().tileAtEdge(Tiles.contextOf(state, there), direction);
    if (other.isPresent()) {
      return swapInTrees(state, own, tileOf(state, other.get()));
    }
    Workspace here = Nodes.workspaceOf(state, node);
    State moved = WorkspaceMembership.detachWithDialogs(state, here, own, there.id());
    return moved.with(
        Insertion.anywhere(
            moved, moved.workspace(there.id()), WorkspaceMembership.detached(here, own)));
  }

  private static Zipper tileOf(State state, NodeRef node) {
    Workspace workspace = Nodes.workspaceOf(state, node);
    return workspace
        .layout()
        .tileOf(Tiles.contextOf(state, workspace), workspace.zipperTo(node).orElseThrow());
  }

  private static State swapInTrees(State state, Zipper first, Zipper second) {
    Workspace here = state.workspaceOf(first.node().windows().get(0));
    Workspace there = state.workspaceOf(second.node().windows().get(0));
    if (here.is(there)) {
      return state.with(here.withTree(TreeMoves.swap(first, second)));
    }
    State next = WorkspaceMembership.detachWithDialogs(state, here, first, there.id());
    for (WindowId window : second.node().windows()) {
      next = WorkspaceMembership.detachWithDialogs(next, window, here.id());
    }
    return next.with(next.workspace(here.id()).withTree(first.replace(second.node())))
        .with(next.workspace(there.id()).withTree(second.replace(first.node())));
  }

  /** Swaps two windows of which at least one floats. */
  private static State tradePlaces(State state, Client one, Client other) {
    State next = takePlaceOf(state, takePlaceOf(state, state, one, other), other, one);
    for (Workspace old : List.of(state.workspaceOf(one.id()), state.workspaceOf(other.id()))) {
      next =
          next.with(
              next.workspace(old.id())
                  .withTiling(
                      old.tiling()
                          .mapWindows(
                              id ->
                                  id.equals(one.id())
                                      ? other.id()
                                      : id.equals(other.id()) ? one.id() : id)));
    }
    return next;
  }

  private static State takePlaceOf(State before, State state, Client client, Client other) {
    Client placed =
        client
            .with(WindowState.FLOATING, other.isFloating())
            .withFloatGeometry(other.floatGeometry())
            .withRaisedAt(other.raisedAt());
    return WorkspaceMembership.detach(state, placed, before.workspaceOf(other.id()).id());
  }

  /**
   * Gives {@code window} the place in its new workspace's order of focus that {@code left} had
   * there before.
   */
  private static State asRecentAs(State before, State state, WindowId window, WindowId left) {
    Workspace workspace = state.workspaceOf(window);
    return state.with(
        workspace.with(
            workspace
                .focusHistory()
                .placeAsIn(window, before.workspaceOf(left).focusHistory().swap(window, left))));
  }
}
