package gar.command;

import gar.catalogue.Setting;
import gar.model.Client;
import gar.model.Flag;
import gar.model.State;
import gar.model.WindowId;

/** Fullscreen, maximized, sticky and the like. */
public final class WindowStates {
  private WindowStates() {}

  /** Sets any flag that leaves the window in or out of the tree, and clears its opposite. */
  public static State set(State state, WindowId window, Flag flag, boolean on) {
    Client client = state.client(window);
    if (client.is(flag) == on) {
      return state;
    }
    Flag opposite =
        switch (flag) {
          case FULLSCREEN -> Flag.TILE_FULLSCREEN;
          case TILE_FULLSCREEN -> Flag.FULLSCREEN;
          case ABOVE -> Flag.BELOW;
          case BELOW -> Flag.ABOVE;
          default -> flag;
        };
    State next = state.with(client.with(opposite, false).with(flag, on));
    // A fullscreen window without the focus is stacked like any other, which nobody asks for.
    boolean takesOver =
        state.get(Setting.FOCUS_ON_ACTIVATION).mayFocus()
            && flag == Flag.FULLSCREEN
            && on
            && client.canFocus()
            && state.current().find(window).isPresent();
    return takesOver ? Focus.on(next, window) : next;
  }

  public static State maximize(State state, WindowId window, boolean on) {
    return state.with(
        state.client(window).with(Flag.MAXIMIZED_HORZ, on).with(Flag.MAXIMIZED_VERT, on));
  }
}
