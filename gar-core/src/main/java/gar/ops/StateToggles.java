package gar.ops;

import gar.api.Setting;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowState;

/** Fullscreen, maximized, sticky and the like. */
public final class StateToggles {
  private StateToggles() {}

  /** Sets any state that leaves the window in or out of the tree, and clears its opposite. */
  public static State set(State state, WindowId window, WindowState flag, boolean on) {
    Client client = state.client(window);
    if (client.is(flag) == on) {
      return state;
    }
    WindowState opposite =
        switch (flag) {
          case FULLSCREEN -> WindowState.TILE_FULLSCREEN;
          case TILE_FULLSCREEN -> WindowState.FULLSCREEN;
          case ABOVE -> WindowState.BELOW;
          case BELOW -> WindowState.ABOVE;
          default -> flag;
        };
    State next = state.with(client.with(opposite, false).with(flag, on));
    // A fullscreen window without the focus is stacked like any other, which nobody asks for.
    boolean takesOver =
        state.get(Setting.FOCUS_ON_ACTIVATION).mayFocus()
            && flag == WindowState.FULLSCREEN
            && on
            && client.canFocus()
            && state.current().find(window).isPresent();
    return takesOver ? Focus.on(next, window) : next;
  }

  public static State maximize(State state, WindowId window, boolean on) {
    return state.with(
        state
            .client(window)
            .with(WindowState.MAXIMIZED_HORZ, on)
            .with(WindowState.MAXIMIZED_VERT, on));
  }
}
