package gar.model;

import gar.tree.WindowId;
import java.util.List;
import java.util.function.ToLongFunction;

/** The counters that order windows by their last focus, their height and their urgency. */
public final class Stamps {
  private Stamps() {}

  /** Makes a window the last focused, which ends its urgency and raises it if it floats. */
  public static State focus(State state, Client client) {
    State next = focusInPlace(state, client);
    return next != state && client.isFloating() ? raise(next, client.id()) : next;
  }

  /** The same, without raising it. */
  public static State focusInPlace(State state, Client client) {
    long latest = highest(state, client.id(), Client::focusedAt);
    if (client.focusedAt() > latest && !client.isUrgent()) {
      return state;
    }
    return state.with(client.withFocusedAt(latest + 1).with(WindowState.URGENT, false));
  }

  /** Makes a window urgent, and the latest to be so. */
  public static State markUrgent(State state, WindowId window) {
    long latest = highest(state, window, Client::urgentAt);
    return state.with(state.client(window).with(WindowState.URGENT, true).withUrgentAt(latest + 1));
  }

  public static State raise(State state, WindowId window) {
    long top = highest(state, window, Client::raisedAt);
    Client client = state.client(window);
    return client.raisedAt() > top ? state : state.with(client.withRaisedAt(top + 1));
  }

  /** The highest stamp of any window but one, or zero. */
  private static long highest(State state, WindowId except, ToLongFunction<Client> stamp) {
    long highest = 0;
    for (Workspace workspace : state.workspaces()) {
      List<Client> clients = workspace.clients();
      for (int i = 0; i < clients.size(); i++) {
        if (clients.get(i).id().value() != except.value()) {
          highest = Math.max(highest, stamp.applyAsLong(clients.get(i)));
        }
      }
    }
    return highest;
  }
}
