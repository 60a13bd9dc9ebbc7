package gar.display.root;

import gar.x11.Connection;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Window;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;

/**
 * Real timestamps, which ICCCM demands in every message to a client. The server stamps a change to
 * a property, so asking costs an event but no wait.
 */
public final class ServerClock {
  private final Connection x;
  private final Atoms atoms;
  private final Window window;
  private final Queue<IntConsumer> waiting = new ArrayDeque<>();

  public ServerClock(Connection x, Atoms atoms, Window window) {
    this.x = x;
    this.atoms = atoms;
    this.window = window;
  }

  /** Calls back with a time that is after every request so far. */
  public void whenKnown(IntConsumer action) {
    waiting.add(action);
    atoms.set(window, GarAtom._GAR_CLOCK, atoms.cardinals());
  }

  public void on(PropertyNotify event) {
    if (event.window().equals(window)
        && event.atom().equals(atoms.get(GarAtom._GAR_CLOCK))
        && !waiting.isEmpty()) {
      waiting.remove().accept(event.time());
    }
  }

  /** Sends one of the {@code WM_PROTOCOLS}. */
  public void send(Window client, AtomName protocol, int time) {
    int[] data = {atoms.get(protocol).id(), time, client.id()};
    x.send(
        new SendEvent(client, 0, ClientMessage.of(client, atoms.get(AtomName.WM_PROTOCOLS), data)));
  }
}
