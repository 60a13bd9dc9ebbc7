package gar.ops.membership;

import gar.api.RuleAction;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A terminal gives its tile to a window that was started from it, until that window closes. */
public final class Swallowing {
  private Swallowing() {}

  /** Whether it is worth finding out which processes a new window descends from. */
  public static boolean isPossible(State state) {
    for (Workspace workspace : state.workspaces()) {
      if (Lists.any(workspace.clients(), Swallowing::swallows)) {
        return true;
      }
    }
    return false;
  }

  /** The terminal of the nearest ancestor. One terminal never swallows another. */
  public static Optional<Client> terminalFor(State state, Client client, List<Integer> ancestors) {
    if (ancestors.isEmpty() || !client.isTile() || swallows(client)) {
      return Optional.empty();
    }
    return ancestors.stream()
        .flatMap(
            pid ->
                state
                    .lastFocused(terminal -> swallows(terminal) && terminal.hints().pid() == pid)
                    .stream())
        .findFirst();
  }

  /** Puts a client that is on the terminal's workspace, but in no tree yet, in its place. */
  public static State swallow(State state, Client terminal, WindowId window) {
    Workspace workspace = state.workspaceOf(terminal.id());
    return state
        .with(
            workspace
                .withTiling(workspace.tiling().replacing(terminal.id(), window))
                .with(terminal.with(WindowState.HIDDEN, true)))
        .with(state.links().withSwallowed(terminal.id(), window))
        .with(state.history().replacing(terminal.id(), window));
  }

  /** Takes each swallowed terminal to the workspace of the window that has its tile. */
  public static State keepTerminalsWithTheirWindows(State state) {
    State next = state;
    for (Map.Entry<WindowId, WindowId> pair : state.links().swallowed().entrySet()) {
      next =
          WorkspaceMembership.moveAndInsert(
              next, pair.getKey(), next.workspaceOf(pair.getValue()).id());
    }
    return next;
  }

  /** Gives a closing window's tile back to its terminal, wherever that tile has got to. */
  public static State release(State state, Client closing) {
    for (Map.Entry<WindowId, WindowId> pair : state.links().swallowed().entrySet()) {
      if (pair.getValue().equals(closing.id())) {
        return release(state, closing, state.client(pair.getKey()));
      }
    }
    return state;
  }

  private static State release(State state, Client closing, Client terminal) {
    State next =
        WorkspaceMembership.detach(state, terminal, state.workspaceOf(closing.id()).id())
            .with(state.history().replacing(closing.id(), terminal.id()))
            .withFocusOrder(terminal.id(), order -> order.placeBehind(terminal.id(), closing.id()));
    if (!closing.isTile() || terminal.isFloating()) {
      return Visibility.unhide(next, terminal.id());
    }
    Workspace workspace = next.workspaceOf(closing.id());
    return next.with(
        workspace
            .withTiling(workspace.tiling().replacing(closing.id(), terminal.id()))
            .with(terminal.with(WindowState.HIDDEN, false)));
  }

  private static boolean swallows(Client client) {
    return client.isTile() && client.rules().get(RuleAction.SWALLOW, false);
  }
}
