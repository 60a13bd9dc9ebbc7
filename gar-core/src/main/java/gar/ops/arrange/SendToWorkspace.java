package gar.ops.arrange;

import gar.api.Direction;
import gar.api.Setting;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.ops.focus.Focus;
import gar.ops.focus.Selection;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;

/** Takes windows to other places and workspaces. */
public final class SendToWorkspace {
  private SendToWorkspace() {}

  /**
   * SendToWorkspace a window or the selection as the user asks. Unless it goes behind a fullscreen
   * window, it will have the focus there.
   */
  public static State moveByUser(State before, WindowId window, WorkspaceId target) {
    Workspace from = before.workspaceOf(window);
    if (from.id().equals(target)) {
      return before;
    }
    // As in i3, a fullscreen window takes the place of the one that is there.
    State state =
        Fullscreen.inFront(before.workspace(target))
            .filter(
                front ->
                    before.workspace(target).tiling().isManual()
                        && before.client(window).isFullscreen())
            .map(front -> before.with(front.with(WindowState.FULLSCREEN, false)))
            .orElse(before);
    Zipper selected = state.selected().filter(at -> state.hasFocus(window)).orElse(null);
    // A modal dialog has the focus in its parent's stead, and must not leave it blocked.
    State moved =
        selected != null
            ? moveKeepingFocus(state, window, selected, target)
            : moveKeepingFocus(
                state, Transients.blockedBy(from, state.client(window)).id(), target);
    return state.get(Setting.FOLLOW_WINDOW_ON_MOVE) ? Focus.follow(state, moved, window) : moved;
  }

  /** SendToWorkspace a window, and leaves the user and the focus where they are. */
  public static State moveKeepingFocus(State state, WindowId window, WorkspaceId id) {
    if (state.workspaceOf(window).id().equals(id)) {
      return state;
    }
    Workspace target = state.workspace(id);
    State moved = WorkspaceMembership.moveAndInsert(state, window, id);
    return focusOnArrival(state, moved, window, List.of(window), target);
  }

  private static State moveKeepingFocus(
      State state, WindowId focused, Zipper selected, WorkspaceId id) {
    State next =
        Selection.end(WorkspaceMembership.detachWithDialogs(state, state.current(), selected, id));
    Node node = detached(state.current(), selected);
    next = next.with(Insertion.arrive(next, next.workspace(id), node));
    return focusOnArrival(state, next, focused, node.windows(), state.workspace(id));
  }

  /** Makes one of the windows that came the last used there. */
  private static State focusOnArrival(
      State before, State state, WindowId first, List<WindowId> windows, Workspace target) {
    State next = state;
    for (WindowId window : windows) {
      // A sticky window would come straight back.
      Client client = next.client(window);
      next =
          next.with(client.with(WindowState.STICKY, client.isSticky() && before.isShown(target)));
    }
    long stamp =
        Math.max(
            before.client(first).focusedAt(),
            target.focus().map(client -> client.focusedAt() + 1).orElse(0L));
    next = next.with(next.client(first).withFocusedAt(stamp));
    return Focus.keep(before, behindFullscreen(target, next));
  }

  /** Keeps a fullscreen window in front of whatever has come to its workspace. */
  private static State behindFullscreen(Workspace before, State state) {
    if (Fullscreen.inFront(before).isEmpty()) {
      return state;
    }
    Client focus = before.focus().orElseThrow();
    State next = state.with(focus.withFocusedAt(Math.max(1, focus.focusedAt())));
    for (Client client : state.workspace(before.id()).clients()) {
      next = before.find(client.id()).isEmpty() ? next.with(client.withFocusedAt(0)) : next;
    }
    return next;
  }

  /** Puts a tiled window on one side of another's tile, on any workspace. */
  public static State beside(State state, WindowId window, WindowId neighbour, Direction side) {
    State next =
        WorkspaceMembership.detachWithDialogs(state, window, state.workspaceOf(neighbour).id());
    return next.with(
        Insertion.beside(next.workspaceOf(neighbour), neighbour, side, new Leaf(window)));
  }

  /** Lets the tiles of two windows trade places, with all their tabs. */
  public static State swapTiles(State state, WindowId one, WindowId other) {
    return swap(state, tileOf(state, one), tileOf(state, other));
  }

  /** What moves as one with a window: its group, unless a layout has taken that apart. */
  static Zipper tileOf(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    Zipper leaf = workspace.zipperTo(window).orElseThrow();
    return workspace.showsTheTree()
        ? leaf.withItsTabs()
        : leaf.isTab() && leaf.holder().isTile() ? leaf.up() : leaf;
  }

  /** Lets two nodes trade places, unless one holds the other. */
  static State swap(State state, Zipper first, Zipper second) {
    Workspace here = state.workspaceOf(first.node().windows().get(0));
    Workspace there = state.workspaceOf(second.node().windows().get(0));
    if (first.isWithin(second) || second.isWithin(first)) {
      return state;
    } else if (here.is(there)) {
      return state.with(
          here.withTree(second.in(first.replace(second.node())).replace(first.node())));
    }
    State next = WorkspaceMembership.detachWithDialogs(state, here, first, there.id());
    for (WindowId window : second.node().windows()) {
      next = WorkspaceMembership.detachWithDialogs(next, window, here.id());
    }
    return next.with(next.workspace(here.id()).withTree(first.replace(second.node())))
        .with(next.workspace(there.id()).withTree(second.replace(first.node())));
  }

  /**
   * A node that leaves its workspace. A manual root also stays behind, and that one keeps the id.
   */
  static Node detached(Workspace from, Zipper node) {
    return node.isRoot() && from.tiling().isManual()
        ? node.container().withId(Container.UNNUMBERED)
        : node.node();
  }
}
