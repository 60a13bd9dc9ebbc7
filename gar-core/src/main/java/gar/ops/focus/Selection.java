package gar.ops.focus;

import gar.layout.Habit;
import gar.model.Client;
import gar.model.InputState;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.NodeRef;
import gar.tree.Zipper;
import java.util.Optional;

/** The container that {@code focus_parent} has selected. It always holds the focused window. */
public final class Selection {
  private Selection() {}

  /** Selects the container around the focus. The selection cannot leave what is fullscreen. */
  public static State parent(State state) {
    if (state.selected().isEmpty()
        && state.focused().filter(client -> isChildOfRoot(state, client)).isPresent()) {
      return state.selecting(state.current().root().id());
    }
    Optional<NodeRef> fullscreen = state.current().fullscreenNode().map(Zipper::ref);
    return Nodes.focused(state)
        .filter(
            node ->
                !Nodes.lastUsed(state, node).isFullscreen()
                    && !fullscreen.equals(Optional.of(node)))
        .flatMap(node -> Nodes.inAnyTree(state, node))
        .filter(at -> !at.isRoot())
        .map(at -> state.selecting(at.holder().id()))
        .orElse(state);
  }

  public static State child(State state) {
    if (state.focused().filter(client -> isChildOfRoot(state, client)).isPresent()) {
      return end(state);
    }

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
            && state
                .selected()
                .filter(
                    at ->
                        at.node().holds(focused.get().id())
                            || (at.node() == state.current().root()
                                && isChildOfRoot(state, focused.get())))
                .isPresent()
        ? state
        : end(state);
  }

  /**
   * Says whether a window is a float that counts as a child of the root of the focused workspace.
   */
  private static boolean isChildOfRoot(State state, Client client) {
    Workspace workspace = state.current();
    return workspace.has(Habit.FLOATS_HAVE_A_PARENT)
        && client.isFloat()
        && !client.isFullscreen()
        && !workspace.tiling().isEmpty()
        && workspace.tiling().find(client.id()).isEmpty();
  }
}
