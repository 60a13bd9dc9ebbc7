package gar.ops;

import gar.model.Client;
import gar.model.Leaf;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.Zipper;

/** Takes windows from one workspace to another, and leaves the focus to the caller. */
public final class Transfer {
  private Transfer() {}

  /** Moves a window with its dialogs, and changes nothing else about it. */
  public static State carry(State state, WindowId window, WorkspaceId target) {
    if (state.workspaceOf(window).id().equals(target)) {
      return state;
    }
    State next = lift(state, window, target);
    return state.client(window).isTile()
        ? next.with(Insertion.arrive(next, next.workspace(target), new Leaf(window)))
        : next;
  }

  /**
   * Takes a window out of its tree and, with its dialogs, to a workspace but not into the tree
   * there.
   */
  static State lift(State state, WindowId window, WorkspaceId target) {
    Workspace from = state.workspaceOf(window);
    State next = transfer(state, state.client(window), target);
    for (Client dialog : Transients.of(from, window)) {
      next = transfer(next, dialog, target);
    }
    return next;
  }

  /** The same for all the windows of a node. */
  static State lift(State state, Workspace from, Zipper node, WorkspaceId target) {
    State next = state.with(from.withoutNode(node));
    for (WindowId window : node.node().windows()) {
      next = lift(next, window, target);
    }
    return next;
  }

  /** Moves a client out of one workspace and its tree, and into another but not its tree. */
  public static State transfer(State state, Client client, WorkspaceId target) {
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
