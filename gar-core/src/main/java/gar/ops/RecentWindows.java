package gar.ops;

import gar.api.NextPrev;
import gar.model.Client;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import java.util.Comparator;
import java.util.List;

/** alt+Tab: a cycle by last use, in which only the window where it ends counts as used. */
public final class RecentWindows {
  private RecentWindows() {}

  public static State endCycle(State state) {
    return state.input().cycle() == null ? state : state.with(state.input().withCycle(null));
  }

  public static State step(State state, NextPrev step) {
    InputState.MruCycle cycle = state.input().cycle();
    List<WindowId> order =
        Lists.filter(
            cycle == null ? byLastUse(state) : cycle.order(),
            id -> state.find(id).filter(Client::canFocus).isPresent());
    if (order.isEmpty()) {
      return state;
    }
    int from = state.focused().map(client -> order.indexOf(client.id())).orElse(-1);
    int to = from < 0 ? 0 : step.from(from, order.size());
    State next = state;
    if (cycle != null && state.hasFocus(cycle.order().get(cycle.at()))) {
      next = state.with(state.focused().orElseThrow().withFocusedAt(cycle.previousFocusedAt()));
    }
    InputState.MruCycle onward =
        new InputState.MruCycle(order, to, next.client(order.get(to)).focusedAt());
    return Focus.on(next, order.get(to)).with(state.input().withCycle(onward));
  }

  private static List<WindowId> byLastUse(State state) {
    return state.clients().stream()
        .sorted(Comparator.comparingLong(Client::focusedAt).reversed())
        .map(Client::id)
        .toList();
  }
}
