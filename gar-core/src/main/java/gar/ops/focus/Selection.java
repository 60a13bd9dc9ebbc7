package gar.ops.focus;

import gar.api.CommandException;
import gar.model.Client;
import gar.model.InputState;
import gar.model.State;
import gar.tree.Container;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;

/** The container that {@code focus_parent} has selected. It always holds the focused window. */
public final class Selection {
  private Selection() {}

  /**
   * What a command on a tiled window acts on: the selected container around it, else the window.
   */
  public static Optional<Zipper> nodeOf(State state, WindowId window) {
    return state
        .selected()
        .filter(selected -> state.hasFocus(window))
        .or(() -> state.workspaceOf(window).zipperTo(window));
  }

  /** The selected container's windows, else just the one. */
  public static List<WindowId> windowsOf(State state, WindowId window) {
    return nodeOf(state, window).map(at -> at.node().windows()).orElse(List.of(window));
  }

  public static State parent(State state) {
    return state
        .focused()
        .filter(client -> !client.isFullscreen())
        .flatMap(client -> nodeOf(state, client.id()))
        .filter(at -> !at.isRoot())
        .map(at -> state.selecting(at.holder().id()))
        .orElse(state);
  }

  public static State child(State state) {
    return state
        .selected()
        .map(at -> at.container().node(state.current().activeChild(at.container())))
        .map(child -> child instanceof Container inner ? state.selecting(inner.id()) : end(state))
        .orElse(state);
  }

  public static State end(State state) {
    return state.selecting(InputState.NO_SELECTION);
  }

  /** Ends the selection if a change has moved the focus, and has not itself selected anything. */
  public static State endedByFocusChange(State before, State after) {
    int selected = after.input().selected();
    boolean ends =
        selected != InputState.NO_SELECTION
            && selected == before.input().selected()
            && !after.focused().map(Client::id).equals(before.focused().map(Client::id));
    return ends ? end(after) : after;
  }

  /** Ends a selection whose container has gone, or that the focus has left. */
  public static State withoutStale(State state) {
    if (state.input().selected() == InputState.NO_SELECTION) {
      return state;
    }
    Optional<Client> focused = state.focused().filter(client -> !client.isFullscreen());
    return focused.isPresent()
            && state.selected().filter(at -> at.node().holds(focused.get().id())).isPresent()
        ? state
        : end(state);
  }

  /** Refuses what only a window can do, such as "float", while a container is selected. */
  public static void requireNone(State state, String what) {
    if (state.selected().isPresent()) {
      throw new CommandException(
          "A container cannot " + what + "; focus_child goes back to a window");
    }
  }
}
