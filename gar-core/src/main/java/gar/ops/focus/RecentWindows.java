package gar.ops.focus;

import gar.api.NextPrev;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.InputState;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceRef;
import gar.ops.membership.Visibility;
import gar.tree.WindowId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** alt+Tab: a cycle by last use, in which only the window where it ends counts as used. */
public final class RecentWindows {
  private RecentWindows() {}

  public static State endCycle(State state) {
    return state.input().cycle() == null ? state : state.with(state.input().withCycle(null));
  }

  /** Ends a cycle where it began. */
  public static State cancel(State state) {
    InputState.MruCycle cycle = state.input().cycle();
    if (cycle == null) {
      return state;
    }
    State back = leave(state, cycle);
    return endCycle(back.with(back.workspaceList().withVisitsAs(cycle.visits())));
  }

  /** Lists the windows that the user can go to, the last used first. */
  public static List<Client> reachable(State state) {
    return Lists.filter(
        Lists.map(byLastUse(state), state::client), client -> isReachable(state, client));
  }

  private static boolean isReachable(State state, Client client) {
    return Focus.isReachable(state, client) && !client.isOnScreenWidget();
  }

  public static State step(State state, NextPrev step) {
    InputState.MruCycle cycle = state.input().cycle();
    State back = cycle == null ? state : leave(state, cycle);
    List<WindowId> all = cycle == null ? byLastUse(state) : cycle.order();
    int count = all.size();
    int at =
        cycle != null
            ? cycle.at()
            : state.focused().map(client -> all.indexOf(client.id())).orElse(-1);
    for (int tried = 0; tried < count; tried++) {
      at = at < 0 ? 0 : step.from(at, count);
      Client client = back.find(all.get(at)).filter(each -> isReachable(back, each)).orElse(null);
      if (client != null) {
        List<WorkspaceRef> visits = cycle == null ? state.workspaceList().visits() : cycle.visits();
        State next =
            Focus.on(
                back.with(
                    back.workspaceList()
                        .withVisitsAs(visits)
                        .visiting(back.workspaceOf(client.id()).id())),
                client.id());
        return next.with(
            next.input()
                .withCycle(
                    new InputState.MruCycle(
                        all,
                        at,
                        client,
                        back.workspaceOf(client.id()).focusHistory(),
                        back.focusHistory(),
                        visits)));
      }
    }
    return state;
  }

  private static List<WindowId> byLastUse(State state) {
    List<WindowId> used = state.focusHistory().usedWindows();
    Set<WindowId> known = new HashSet<>(used);
    return Lists.concat(
        used,
        Lists.filter(Lists.map(state.clients(), Client::id), window -> !known.contains(window)));
  }

  /** A window that the cycle only passes is left as it was found. */
  private static State leave(State state, InputState.MruCycle cycle) {
    Client client = state.find(cycle.order().get(cycle.at())).orElse(null);
    Client focused = state.focused().orElse(null);
    if (client == null
        || focused == null
        || !(focused.id().equals(client.id())
            || Transients.descendsFrom(state.current(), focused, client.id()))) {
      return state;
    }
    Client found = cycle.found();
    State next = state.with(client.with(WindowState.URGENT, found.isUrgent()));
    Workspace workspace = next.workspaceOf(client.id());
    next =
        next.with(
                workspace.with(workspace.focusHistory().placeAsIn(client.id(), cycle.foundOrder())))
            .with(next.focusHistory().placeAsIn(client.id(), cycle.overallOrder()));
    for (WindowId mate : workspace.floatingWith(client.id())) {
      next = next.with(next.client(mate).withRaisedAt(found.raisedAt()));
    }
    return found.isHidden() ? Visibility.minimize(next, client.id()) : next;
  }
}
