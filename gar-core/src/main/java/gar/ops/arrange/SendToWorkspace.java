package gar.ops.arrange;

import gar.api.Setting;
import gar.layout.Habit;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.ops.focus.Focus;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.tree.ContainerId;
import gar.tree.FocusHistory;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;

/** Takes windows and containers to other workspaces. */
public final class SendToWorkspace {
  private SendToWorkspace() {}

  /**
   * Moves a node as the user asks. Unless it goes behind a fullscreen window, it will have the
   * focus there.
   */
  public static State moveByUser(State before, NodeRef node, WorkspaceId target) {
    Workspace from = Nodes.workspaceOf(before, node);
    Client client = Nodes.lastUsed(before, node);
    if (from.id().equals(target)
        || (Fullscreen.holdsTheScreen(before)
            && before.isCurrent(from)
            && Fullscreen.isInContainer(from, client.id()))) {
      return before;
    }
    Workspace there = before.workspace(target);
    // As in i3, a fullscreen window takes the place of the one that is there.
    State state =
        Fullscreen.inFront(there)
            .filter(front -> there.has(Habit.FULLSCREEN_KEEPS_FOCUS) && client.isFullscreen())
            .map(front -> before.with(front.with(WindowState.FULLSCREEN, false)))
            .orElse(before);
    // A modal dialog has the focus in its parent's stead, and must not leave that parent blocked.
    State moved =
        node instanceof ContainerId container && client.isTile()
            ? moveContainer(state, container, target)
            : moveKeepingFocus(state, Transients.blockedBy(from, client).id(), target);
    return state.get(Setting.FOLLOW_WINDOW_ON_MOVE)
        ? Focus.follow(state, moved, client.id())
        : moved;
  }

  /** Moves a window, and leaves the user and the focus where they are. */
  public static State moveKeepingFocus(State state, WindowId window, WorkspaceId target) {
    Workspace from = state.workspaceOf(window);
    return from.id().equals(target)
        ? state
        : focusOnArrival(
            state,
            WorkspaceMembership.moveAndInsert(state, window, target),
            window,
            from.floatingWith(window),
            target);
  }

  private static State moveContainer(State state, ContainerId container, WorkspaceId target) {
    Workspace from = Nodes.workspaceOf(state, container);
    Zipper at = from.zipperTo(container).orElseThrow();
    State next = WorkspaceMembership.detachWithDialogs(state, from, at, target);
    next =
        next.with(
            Insertion.arrive(next, next.workspace(target), WorkspaceMembership.detached(from, at)));
    for (WindowId window : Nodes.floatsOf(state, container)) {
      next = WorkspaceMembership.moveAndInsert(next, window, target);
    }
    return focusOnArrival(
        state, next, from.focusHistory().latestIn(at.node()), at.node().windows(), target);
  }

  /**
   * Makes {@code first}, one of the {@code windows} that have come to a workspace, the last used
   * there.
   */
  private static State focusOnArrival(
      State before, State state, WindowId first, List<WindowId> windows, WorkspaceId id) {
    Workspace was = before.workspace(id);
    Workspace target = state.workspace(id);
    for (WindowId window : windows) {
      // A sticky window would come straight back.
      Client client = state.client(window);
      target =
          target.with(client.with(WindowState.STICKY, client.isSticky() && before.isShown(was)));
    }
    return Focus.keep(
        before,
        state.with(
            target.with(
                Fullscreen.inFront(was).isPresent()
                    ? behindFullscreen(was, target)
                    : target.focusHistory().touch(first))));
  }

  /** Keeps a fullscreen window in front of whatever has come to its workspace. */
  private static FocusHistory behindFullscreen(Workspace before, Workspace after) {
    FocusHistory order = after.focusHistory();
    for (Client client : after.clients()) {
      order = before.find(client.id()).isEmpty() ? order.withUnused(client.id()) : order;
    }
    return order.withUsed(before.focus().orElseThrow().id());
  }
}
