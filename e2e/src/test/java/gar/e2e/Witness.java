package gar.e2e;

import gar.x11.EventEnvelope;
import gar.x11.protocol.Event;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An outside client that hears of every change to some windows: their mapping, place, stacking, and
 * how much of them shows.
 */
final class Witness implements AutoCloseable {
  private final TestClient client;

  Witness(Session session) {
    client = new TestClient(session);
  }

  void watch(Window... windows) {
    for (Window window : windows) {
      client.x.setAttribute(
          window, Attribute.EVENT_MASK, EventMask.VISIBILITY_CHANGE | EventMask.STRUCTURE_NOTIFY);
    }
    client.x.sync();
  }

  /**
   * What the server has reported since the last call. What gar itself tells a client is no change.
   */
  List<Event> changes() {
    client.x.sync();
    return Stream.generate(client.x::nextEvent)
        .takeWhile(Objects::nonNull)
        .filter(envelope -> !envelope.synthetic())
        .map(EventEnvelope::event)
        .toList();
  }

  @Override
  public void close() {
    client.close();
  }
}
