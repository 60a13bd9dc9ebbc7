package gar.model;

import gar.tree.WindowId;
import java.util.List;
import java.util.function.ToLongFunction;

/** The counters that order windows by their height and by their urgency. */
public final class Stamps {
  private Stamps() {}

  /** Makes a window urgent, and the latest to be so. */
  public static State markUrgent(State state, WindowId window) {
    long latest = highest(state, List.of(window), Client::urgentAt);
    return state.with(state.client(window).with(WindowState.URGENT, true).withUrgentAt(latest + 1));
  }

  /** Puts a float, or the floating container that it is in, above all others. */
  public static State raise(State state, WindowId window) {
    List<WindowId> together = state.workspaceOf(window).floatingWith(window);
    long top = highest(state, together, Client::raisedAt);
    State next = state;
    for (WindowId each : together) {
      Client client = state.client(each);
      next =
          client.raisedAt() > top && together.size() == 1
              ? next
              : next.with(client.withRaisedAt(top + 1));
    }
    return next;
  }

  /** Gives the highest stamp of the other windows, or zero. */
  private static long highest(State state, List<WindowId> except, ToLongFunction<Client> stamp) {
    long highest = 0;
    for (Workspace workspace : state.workspaces()) {
      for (Client client : workspace.clients()) {
        if (stamp.applyAsLong(client) > highest && !except.contains(client.id())) {
          highest = stamp.applyAsLong(client);
        }
      }
    }
    return highest;
  }
}
