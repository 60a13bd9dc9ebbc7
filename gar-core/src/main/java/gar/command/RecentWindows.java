package gar.command;

import gar.catalogue.Step;
import gar.model.Client;
import gar.model.Keys;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import java.util.Comparator;
import java.util.List;

/** alt+Tab: a walk by last use, on which only the window where it ends counts as used. */
public final class RecentWindows {
  private RecentWindows() {}

  public static State endWalk(State state) {
    return state.keys().walk() == null ? state : state.with(state.keys().withWalk(null));
  }

  static State step(State state, Step step) {
    Keys.Walk walk = state.keys().walk();
    List<WindowId> order =
        Lists.filter(
            walk == null ? byLastUse(state) : walk.order(),
            id -> state.find(id).filter(Client::canFocus).isPresent());
    if (order.isEmpty()) {
      return state;
    }
    int from = state.focused().map(client -> order.indexOf(client.id())).orElse(-1);
    int to = from < 0 ? 0 : step.from(from, order.size());
    State next = state;
    if (walk != null && state.hasFocus(walk.order().get(walk.at()))) {
      next = state.with(state.focused().orElseThrow().withUsed(walk.usedBefore()));
    }
    Keys.Walk onward = new Keys.Walk(order, to, next.client(order.get(to)).used());
    return Focus.on(next, order.get(to)).with(state.keys().withWalk(onward));
  }

  private static List<WindowId> byLastUse(State state) {
    return state.clients().stream()
        .sorted(Comparator.comparingLong(Client::used).reversed())
        .map(Client::id)
        .toList();
  }
}
