package gar.model;

/** Why a window is out of sight. */
public final class HiddenWindows {
  private HiddenWindows() {}

  /**
   * Whether a window is hidden for itself, and not in a scratchpad, swallowed, or along with its
   * parent.
   */
  public static boolean isMinimized(State state, Client client) {
    return client.isHidden()
        && !state.links().isInScratchpadOrSwallowed(client.id())
        && rootOf(state, client).id().equals(client.id());
  }

  /** The outermost of the hidden windows that a hidden dialog went with. */
  public static Client rootOf(State state, Client client) {
    Client root = client;
    for (Client up : Transients.ancestry(state.workspaceOf(client.id()), client)) {
      if (!up.isHidden() || state.links().swallowed().containsKey(up.id())) {
        break;
      }
      root = up;
      if (!up.isFloating() || state.links().scratchpads().containsKey(up.id())) {
        break;
      }
    }
    return root;
  }
}
