package gar.ops;

import static java.util.Objects.requireNonNull;

import gar.api.Direction;
import gar.api.Setting;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.State;
import gar.model.Tile;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.Zipper;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes windows to other places and workspaces. */
public final class Moves {
  private Moves() {}

  /**
   * Moves a window as the user asks. Unless it goes behind a fullscreen window, it will have the
   * focus there.
   */
  public static State send(State state, WindowId window, int index) {
    if (state.workspaceOf(window).index() == index) {
      return state;
    }
    // A modal dialog has the focus in its parent's stead, and must not leave it blocked.
    State moved =
        put(
            state,
            Transients.blockedBy(state.workspaceOf(window), state.client(window)).id(),
            index);
    return state.get(Setting.FOLLOW_WINDOW_ON_MOVE) && state.hasFocus(window)
        ? Focus.on(moved, window)
        : moved;
  }

  /** Moves a window, and leaves the user and the focus where they are. */
  public static State put(State state, WindowId window, int index) {
    Workspace target = state.workspace(index);
    Client client = state.client(window);
    // A sticky window would come straight back.
    Client arriving = client.with(WindowState.STICKY, client.isSticky() && state.isShown(target));
    long first = Math.max(client.focusedAt(), target.focus().map(Client::focusedAt).orElse(0L));
    if (state.workspaceOf(window).index() == index) {
      return state;
    }
    State moved = Transfer.carry(state.with(arriving.withFocusedAt(first)), window, index);
    return Focus.keep(state, behindFullscreen(target, moved));
  }

  /** Keeps a fullscreen window in front of whatever has come to its workspace. */
  private static State behindFullscreen(Workspace before, State state) {
    if (Fullscreen.inFront(before).isEmpty()) {
      return state;
    }
    Client focus = before.focus().orElseThrow();
    State next = state.with(focus.withFocusedAt(Math.max(1, focus.focusedAt())));
    for (Client client : state.workspace(before.index()).clients()) {
      next = before.find(client.id()).isEmpty() ? next.with(client.withFocusedAt(0)) : next;
    }
    return next;
  }

  /** Puts a tiled window on one side of another's tile, on any workspace. */
  public static State beside(State state, WindowId window, WindowId neighbour, Direction side) {
    State next =
        Transfer.transfer(state, state.client(window), state.workspaceOf(neighbour).index());
    next =
        next.with(Insertion.beside(next.workspaceOf(neighbour), neighbour, side, Tile.of(window)));
    return Transfer.bringDialogs(next, state.workspaceOf(window), window);
  }

  /** Lets the tiles of two windows trade places, with all their tabs. */
  public static State swapTiles(State state, WindowId one, WindowId other) {
    Workspace here = state.workspaceOf(one);
    Workspace there = state.workspaceOf(other);
    Zipper first = here.zipperTo(one).orElseThrow();
    Zipper second = there.zipperTo(other).orElseThrow();
    if (here.index() == there.index()) {
      Function<Tile, @Nullable Tile> trade =
          tile -> tile.holds(one) ? second.tile() : tile.holds(other) ? first.tile() : tile;
      return state.with(here.withTree(requireNonNull(here.tree()).replaceTiles(trade)));
    }
    State next = state;
    for (WindowId window : first.tile().windows()) {
      next =
          Transfer.bringDialogs(
              Transfer.transfer(next, state.client(window), there.index()), here, window);
    }
    for (WindowId window : second.tile().windows()) {
      next =
          Transfer.bringDialogs(
              Transfer.transfer(next, state.client(window), here.index()), there, window);
    }
    return next.with(next.workspace(here.index()).withTree(first.replace(second.tile())))
        .with(next.workspace(there.index()).withTree(second.replace(first.tile())));
  }
}
