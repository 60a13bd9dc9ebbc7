package gar.ops;

import static java.util.Objects.requireNonNull;

import gar.api.Direction;
import gar.api.Setting;
import gar.model.Client;
import gar.model.State;
import gar.model.Tile;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.Zipper;

/** Takes windows to other places and workspaces. */
public final class Moves {
  private Moves() {}

  /** Moves a window as the user asks. It will have the focus when the user gets there. */
  public static State send(State state, WindowId window, int index) {
    if (state.workspaceOf(window).index() == index) {
      return state;
    }
    State moved = put(state, window, index);
    return state.get(Setting.FOLLOW_WINDOW_ON_MOVE) && state.hasFocus(window)
        ? Focus.on(moved, window)
        : moved;
  }

  /** Moves a window, and leaves the user and the focus where they are. */
  public static State put(State state, WindowId window, int index) {
    Workspace target = state.workspaces().get(index);
    Client client = state.client(window);
    // A sticky window would come straight back.
    Client arriving =
        client.with(WindowState.STICKY, client.is(WindowState.STICKY) && state.isShown(target));
    long first = Math.max(client.focusedAt(), target.focus().map(Client::focusedAt).orElse(0L));
    return state.workspaceOf(window).index() == index
        ? state
        : Focus.keep(state, carry(state.with(arriving.withFocusedAt(first)), window, index));
  }

  /** Moves a window with its dialogs, and changes nothing else about it. */
  public static State carry(State state, WindowId window, int index) {
    Workspace from = state.workspaceOf(window);
    if (from.index() == index) {
      return state;
    }
    Client client = state.client(window);
    State next = transfer(state, client, index);
    if (client.isTile()) {
      next = next.with(Insertion.insert(next, next.workspaces().get(index), window));
    }
    return bringDialogs(next, from, window);
  }

  /** Puts a tiled window on one side of another's tile, on any workspace. */
  public static State beside(State state, WindowId window, WindowId neighbour, Direction side) {
    State next = transfer(state, state.client(window), state.workspaceOf(neighbour).index());
    next =
        next.with(Insertion.beside(next.workspaceOf(neighbour), neighbour, side, Tile.of(window)));
    return bringDialogs(next, state.workspaceOf(window), window);
  }

  /** Lets the tiles of two windows trade places, with all their tabs. */
  public static State swapTiles(State state, WindowId one, WindowId other) {
    Workspace here = state.workspaceOf(one);
    Workspace there = state.workspaceOf(other);
    Zipper first = here.zipperTo(one).orElseThrow();
    Zipper second = there.zipperTo(other).orElseThrow();
    if (here.index() == there.index()) {
      return state.with(
          here.withTree(
              requireNonNull(here.tree())
                  .replaceTiles(
                      tile ->
                          tile.holds(one)
                              ? second.tile()
                              : tile.holds(other) ? first.tile() : tile)));
    }
    State next = state;
    for (WindowId window : first.tile().windows()) {
      next = bringDialogs(transfer(next, state.client(window), there.index()), here, window);
    }
    for (WindowId window : second.tile().windows()) {
      next = bringDialogs(transfer(next, state.client(window), here.index()), there, window);
    }
    return next.with(next.workspaces().get(here.index()).withTree(first.replace(second.tile())))
        .with(next.workspaces().get(there.index()).withTree(second.replace(first.tile())));
  }

  /** Moves a window's tile, with all its tabs, to a workspace that has no tiles. */
  static State carryTile(State state, WindowId window, int index) {
    Tile tile = state.workspaceOf(window).zipperTo(window).orElseThrow().tile();
    State next = state;
    for (WindowId tab : tile.windows()) {
      next = carry(next, tab, index);
    }
    return next.with(next.workspaces().get(index).withTree(tile));
  }

  /** Moves a client out of one workspace and its tree, and into another but not its tree. */
  public static State transfer(State state, Client client, int index) {
    State left = state.with(state.workspaceOf(client.id()).without(client.id()));
    return left.with(left.workspaces().get(index).with(client));
  }

  public static State bringDialogs(State state, Workspace from, WindowId parent) {
    State next = state;
    for (Client dialog : Transients.of(from, parent)) {
      next = transfer(next, dialog, state.workspaceOf(parent).index());
    }
    return next;
  }
}
