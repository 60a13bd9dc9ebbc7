package gar.display;

import gar.x11.Atoms;
import gar.x11.Connection;
import gar.x11.Event.ClientMessage;
import gar.x11.Event.PropertyNotify;
import gar.x11.Name;
import gar.x11.PropertyRequests.SendEvent;
import gar.x11.Window;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;

/**
 * Real timestamps, which ICCCM demands in every message to a client. The server stamps a change to
 * a property, so asking costs an event but no wait.
 */
final class ServerClock {
  private final Connection x;
  private final Atoms atoms;
  private final Window window;
  private final Queue<IntConsumer> waiting = new ArrayDeque<>();

  ServerClock(Connection x, Atoms atoms, Window window) {
    this.x = x;
    this.atoms = atoms;
    this.window = window;
  }

  /** Calls back with a time that is after every request so far. */
  void whenKnown(IntConsumer action) {
    waiting.add(action);
    atoms.set(window, Name._GAR_CLOCK, atoms.cardinals());
  }

  void on(PropertyNotify event) {
    if (event.window().equals(window)
        && event.atom().equals(atoms.get(Name._GAR_CLOCK))
        && !waiting.isEmpty()) {
      waiting.remove().accept(event.time());
    }
  }

  /** Sends one of the {@code WM_PROTOCOLS}. */
  void send(Window client, Name protocol, int time) {
    x.send(
        new SendEvent(
            client,
            0,
            ClientMessage.of(
                client,
                atoms.get(Name.WM_PROTOCOLS),
                atoms.get(protocol).id(),
                time,
                client.id())));
  }
}
