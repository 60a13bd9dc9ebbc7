package gar.ops;

import gar.api.Setting;
import gar.model.Client;
import gar.model.Stamps;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;

/** Who has the focus, and what follows from that. */
public final class Focus {
  private Focus() {}

  /** Goes to a window, wherever it is, and brings it out if it is hidden. */
  public static State on(State state, WindowId window) {
    State shown = state.client(window).isHidden() ? Visibility.unhide(state, window) : state;
    return Stamps.focus(shown.visiting(shown.workspaceOf(window).index()), shown.client(window));
  }

  /** What an application gets when it asks for the focus. */
  public static State activate(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    boolean inSight =
        state.isShown(workspace)
            && !(state.client(window).isHidden()
                && state.links().isInScratchpadOrSwallowed(window));
    State urgent = state.with(state.client(window).with(WindowState.URGENT, true));
    return switch (state.get(Setting.FOCUS_ON_ACTIVATION)) {
      case SMART -> inSight ? on(state, window) : urgent;
      case FOCUS -> on(state, window);
      case URGENT -> urgent;
      case NONE -> state;
    };
  }

  /** Brings back a float that hid itself. One that the user put away stays hidden. */
  public static State unminimize(State state, WindowId window) {
    if (!state.client(window).isHidden() || state.links().isInScratchpadOrSwallowed(window)) {
      return state;
    }
    return state.current().find(window).isPresent()
        ? on(state, window)
        : Visibility.unhide(state, window);
  }

  /** Keeps the focus where it was before a change, if that window is still here to have it. */
  static State keep(State before, State after) {
    return before
        .focused()
        .flatMap(client -> after.current().find(client.id()))
        .filter(Client::canFocus)
        .map(client -> Stamps.focus(after, client))
        .orElse(after);
  }
}
