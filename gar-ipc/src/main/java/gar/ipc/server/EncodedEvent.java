package gar.ipc.server;

import gar.api.EnumNames;
import gar.api.Reply;
import gar.ipc.Json;
import org.jspecify.annotations.Nullable;

/** An event on its way to subscribers, turned into JSON once however many they are. */
final class EncodedEvent {
  private record Line(String type, String event, @Nullable Object data) {}

  /** A {@link EventType} or an {@link I3Event}. */
  final Enum<?> eventType;

  private final Reply data;
  private byte @Nullable [] bytes;

  EncodedEvent(Enum<?> eventType, Reply data) {
    this.eventType = eventType;
    this.data = data;
  }

  /** The whole message, in the protocol that the event belongs to. */
  byte[] bytes() {
    if (bytes == null) {
      bytes =
          eventType instanceof I3Event event
              ? I3Message.frame(event.type(), data.get())
              : Json.line(new Line("event", EnumNames.of(eventType), data.get()));
    }
    return bytes;
  }
}
