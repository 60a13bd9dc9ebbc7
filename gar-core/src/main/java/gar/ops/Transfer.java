package gar.ops;

import gar.model.Client;
import gar.model.State;
import gar.model.Tile;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.Workspace;

/** Takes windows from one workspace to another, and leaves the focus to the caller. */
public final class Transfer {
  private Transfer() {}

  /** Moves a window with its dialogs, and changes nothing else about it. */
  public static State carry(State state, WindowId window, int index) {
    Workspace from = state.workspaceOf(window);
    if (from.index() == index) {
      return state;
    }
    Client client = state.client(window);
    State next = transfer(state, client, index);
    if (client.isTile()) {
      next = next.with(Insertion.insert(next, next.workspace(index), window));
    }
    return bringDialogs(next, from, window);
  }

  /** Moves a window's tile, with all its tabs, to a workspace that has no tiles. */
  static State carryTile(State state, WindowId window, int index) {
    Tile tile = state.workspaceOf(window).zipperTo(window).orElseThrow().tile();
    State next = state;
    for (WindowId tab : tile.windows()) {
      next = carry(next, tab, index);
    }
    return next.with(next.workspace(index).withTree(tile));
  }

  /** Moves a client out of one workspace and its tree, and into another but not its tree. */
  public static State transfer(State state, Client client, int index) {
    State left = state.with(state.workspaceOf(client.id()).without(client.id()));
    return left.with(left.workspace(index).with(client));
  }

  public static State bringDialogs(State state, Workspace from, WindowId parent) {
    State next = state;
    for (Client dialog : Transients.of(from, parent)) {
      next = transfer(next, dialog, state.workspaceOf(parent).index());
    }
    return next;
  }
}
