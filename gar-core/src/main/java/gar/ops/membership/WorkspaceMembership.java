package gar.ops.membership;

import gar.collect.Lists;
import gar.layout.Habit;
import gar.model.Client;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;

/** Takes windows from one workspace to another, and leaves the focus to the caller. */
public final class WorkspaceMembership {
  private WorkspaceMembership() {}

  /**
   * Moves a window with its dialogs, and gives a tile a place in the tree there. A window in a
   * floating container takes the whole container along.
   */
  public static State moveAndInsert(State state, WindowId window, WorkspaceId target) {
    Workspace from = state.workspaceOf(window);
    if (from.id().equals(target)) {
      return state;
    }
    State next = state;
    for (WindowId each : from.floatingWith(window)) {
      next = detachWithDialogs(next, each, target);
    }
    Workspace there = next.workspace(target);
    if (state.client(window).isTile()) {
      return next.with(Insertion.arrive(next, there, new Leaf(window)));
    }
    List<Container> floating =
        Lists.concat(
            there.tiling().floating(), from.tiling().floatingContainerOf(window).stream().toList());
    return next.with(there.withTiling(there.tiling().withFloating(floating)));
  }

  /**
   * Takes a window out of its tree and, with its dialogs, to a workspace. It gets no place in the
   * tree there.
   */
  public static State detachWithDialogs(State state, WindowId window, WorkspaceId target) {
    State next = detach(state, state.client(window), target);
    for (Client dialog : Transients.of(state.workspaceOf(window), window)) {
      next = detach(next, dialog, target);
    }
    return next;
  }

  /** Takes all the windows of a node, with their dialogs, off the workspace {@code from}. */
  public static State detachWithDialogs(
      State state, Workspace from, Zipper node, WorkspaceId target) {
    State next = state.with(from.withoutNode(node));
    for (WindowId window : node.node().windows()) {
      next = detachWithDialogs(next, window, target);
    }
    return next;
  }

  /**
   * Takes a client out of its tree and to a workspace, where it counts as used as recently as it
   * was.
   */
  public static State detach(State state, Client client, WorkspaceId target) {
    Workspace from = state.workspaceOf(client.id());
    if (from.id().equals(target)) {
      return state.with(from.withoutTile(client.id()).with(client));
    }
    return state
        .with(from.without(client.id()))
        .with(admit(state, state.workspace(target), client));
  }

  /** Adds a client from elsewhere to a workspace, where it counts as used as recently as it was. */
  public static Workspace admit(State state, Workspace workspace, Client client) {
    Workspace joined = workspace.with(client);
    return joined.with(joined.focusHistory().placeAsIn(client.id(), state.focusHistory()));
  }

  /**
   * Gives a node as it is once it has left the workspace {@code from}. A root that also stays
   * behind keeps its id there.
   */
  public static Node detached(Workspace from, Zipper node) {
    return node.isRoot() && from.has(Habit.KEEPS_CONTAINERS)
        ? node.container().withId(Container.UNNUMBERED)
        : node.node();
  }
}
