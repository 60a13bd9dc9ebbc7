package gar.ops.arrange;

import gar.api.CommandException;
import gar.model.Client;
import gar.model.NodeRef;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.ops.focus.Selection;
import gar.ops.membership.WorkspaceMembership;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;

/** Swaps or moves windows and containers that are named, wherever they are. */
public final class SwapNodes {
  private SwapNodes() {}

  /** As in i3, the focus stays with a node on its own workspace, and else with the place. */
  public static State swap(State state, NodeRef one, NodeRef other) {
    Client first = one.lastUsed(state);
    Client second = other.lastUsed(state);
    Zipper here = one.zipper(state).orElse(null);
    Zipper there = other.zipper(state).orElse(null);
    if (first.isHidden()
        || second.isHidden()
        || (here == null && other.window() == null)
        || (there == null && one.window() == null)) {
      throw new CommandException("A hidden window cannot be swapped, nor a container with a float");
    } else if (one.equals(other)
        || (here != null
            && there != null
            && (here.isWithin(there) || there.isWithin(here) || here.isRoot() || there.isRoot()))) {
      throw new CommandException(
          "A container cannot be swapped with itself, its parent, its child or a workspace");
    }
    State next =
        here != null && there != null
            ? SendToWorkspace.swap(state, here, there)
            : tradePlaces(state, first, second);
    next = next.with(next.client(first.id()).with(WindowState.FULLSCREEN, second.isFullscreen()));
    next = next.with(next.client(second.id()).with(WindowState.FULLSCREEN, first.isFullscreen()));
    next = next.with(next.client(first.id()).withFocusedAt(second.focusedAt()));
    next = next.with(next.client(second.id()).withFocusedAt(first.focusedAt()));
    return state.workspaceOf(first.id()).is(state.workspaceOf(second.id()))
        ? Focus.keep(state, next)
        : next;
  }

  /**
   * Puts a window or the selection just after a window, or into a container after its last used
   * child.
   */
  public static State moveTo(State state, WindowId window, NodeRef target) {
    Workspace there = target.workspace(state).orElseThrow();
    Zipper moving = Selection.nodeOf(state, window).orElse(null);
    Zipper place = target.zipper(state).orElse(null);
    if (moving == null || place == null) {
      return SendToWorkspace.moveByUser(state, window, there.id());
    }
    if (place.isWithin(moving)) {
      throw new CommandException("A container cannot be moved into itself");
    }
    Zipper sibling =
        place.node() instanceof Container container
            ? place.child(there.activeChild(container))
            : place;
    if (sibling.node() == moving.node()) {
      return state;
    }
    Workspace here = state.workspaceOf(window);
    if (here.is(there)) {
      Node tree = sibling.in(moving.replace(MoveInDirection.VACATED)).insert(moving.node(), true);
      return state.with(
          here.withTiling(
              here.tiling().withTree(tree).replacing(MoveInDirection.VACATED.window(), null)));
    }
    State next =
        Selection.end(WorkspaceMembership.detachWithDialogs(state, here, moving, there.id()));
    return next.with(
        next.workspace(there.id())
            .withTree(sibling.insert(SendToWorkspace.detached(here, moving), true)));
  }

  /** For two windows of which one floats, or both. */
  private static State tradePlaces(State state, Client one, Client other) {
    State next = state;
    for (List<Client> pair : List.of(List.of(one, other), List.of(other, one))) {
      Client placed =
          pair.get(0)
              .with(WindowState.FLOATING, pair.get(1).isFloating())
              .withFloatGeometry(pair.get(1).floatGeometry());
      next = WorkspaceMembership.detach(next, placed, state.workspaceOf(pair.get(1).id()).id());
    }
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
}
