package gar.command;

import gar.layout.Transients;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;

/** Windows that are out of sight on any workspace: minimized, in a scratchpad, or swallowed. */
public final class Hiding {
  private Hiding() {}

  /** Hides a window, and its dialogs with it. */
  public static State hide(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window).withoutTile(window);
    for (Client client : Lists.with(Transients.of(workspace, window), state.client(window))) {
      workspace = workspace.with(client.with(Flag.HIDDEN, true));
    }
    return state.with(workspace);
  }

  /** Brings back a float that hid itself. One that the user put away stays hidden. */
  public static State unminimize(State state, WindowId window) {
    if (!state.client(window).is(Flag.HIDDEN) || state.tags().isPutAway(window)) {
      return state;
    }
    return state.current().find(window).isPresent()
        ? Focus.on(state, window)
        : reveal(state, window);
  }

  /** Brings a hidden window back: to the focused workspace if it is from a scratchpad. */
  static State reveal(State state, WindowId window) {
    State next =
        state.tags().scratchpads().containsKey(window)
            ? Moves.carry(state, window, state.current().index())
            : state;
    Client client = next.client(window).with(Flag.HIDDEN, false);
    Workspace workspace = next.workspaceOf(window).with(client);
    for (Client dialog : Transients.of(workspace, window)) {
      workspace =
          state.tags().isPutAway(dialog.id())
              ? workspace
              : workspace.with(dialog.with(Flag.HIDDEN, false));
    }
    return next.with(client.isTile() ? Tiles.insert(next, workspace, window) : workspace)
        .with(next.tags().withSwallowed(window, null));
  }
}
