package gar.ops;

import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;

/** Windows that are out of sight on any workspace: minimized, in a scratchpad, or swallowed. */
public final class Visibility {
  private Visibility() {}

  /** Hides a window, and its dialogs with it. */
  public static State hide(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window).withoutTile(window);
    for (Client client : Lists.with(Transients.of(workspace, window), state.client(window))) {
      workspace = workspace.with(client.with(WindowState.HIDDEN, true));
    }
    return state.with(workspace);
  }

  /** Hides a float at its own request. A tile stays. */
  public static State minimize(State state, WindowId window) {
    return state.client(window).isFloating() ? hide(state, window) : state;
  }

  /** Brings a hidden window back: to the focused workspace if it is from a scratchpad. */
  static State unhide(State state, WindowId window) {
    State next =
        state.links().scratchpads().containsKey(window)
            ? Transfer.carry(state, window, state.current().index())
            : state;
    Client client = next.client(window).with(WindowState.HIDDEN, false);
    Workspace workspace = next.workspaceOf(window).with(client);
    for (Client dialog : Transients.of(workspace, window)) {
      workspace =
          state.links().isInScratchpadOrSwallowed(dialog.id())
              ? workspace
              : workspace.with(dialog.with(WindowState.HIDDEN, false));
    }
    return next.with(client.isTile() ? Insertion.insert(next, workspace, window) : workspace)
        .with(next.links().withSwallowed(window, null));
  }
}
