package gar.ops.membership;

import gar.model.Client;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.tree.Leaf;
import gar.tree.WindowId;
import gar.tree.Zipper;

/** Takes windows from one workspace to another, and leaves the focus to the caller. */
public final class WorkspaceMembership {
  private WorkspaceMembership() {}

  /** SendToWorkspace a window with its dialogs, and changes nothing else about it. */
  public static State moveAndInsert(State state, WindowId window, WorkspaceId target) {
    if (state.workspaceOf(window).id().equals(target)) {
      return state;
    }
    State next = detachWithDialogs(state, window, target);
    return state.client(window).isTile()
        ? next.with(Insertion.arrive(next, next.workspace(target), new Leaf(window)))
        : next;
  }

  /**
   * Takes a window out of its tree and, with its dialogs, to a workspace but not into the tree
   * there.
   */
  public static State detachWithDialogs(State state, WindowId window, WorkspaceId target) {
    Workspace from = state.workspaceOf(window);
    State next = detach(state, state.client(window), target);
    for (Client dialog : Transients.of(from, window)) {
      next = detach(next, dialog, target);
    }
    return next;
  }

  /** The same for all the windows of a node. */
  public static State detachWithDialogs(
      State state, Workspace from, Zipper node, WorkspaceId target) {
    State next = state.with(from.withoutNode(node));
    for (WindowId window : node.node().windows()) {
      next = detachWithDialogs(next, window, target);
    }
    return next;
  }

  /**
   * SendToWorkspace a client out of one workspace and its tree, and into another but not its tree.
   */
  public static State detach(State state, Client client, WorkspaceId target) {
    Workspace from = state.workspaceOf(client.id());
    Workspace rest = from.withoutTile(client.id());
    if (from.id().equals(target)) {
      return state.with(
          rest.with(
              client.withFocusedAt(
                  client.focusedAt() + rest.stampOf(client.id()) - from.stampOf(client.id()))));
    }
    State left = state.with(rest.without(client.id()));
    return left.with(left.workspace(target).with(client));
  }
}
