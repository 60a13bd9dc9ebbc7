package gar.ipc;

import gar.catalogue.Plain;
import gar.catalogue.Words;
import org.jspecify.annotations.Nullable;

/** An event on its way to subscribers, turned into JSON once however many they are. */
final class Notice {
  /** A {@link Topic} or an {@link I3Event}. */
  final Enum<?> topic;

  private final Answer data;
  private byte @Nullable [] bytes;

  Notice(Enum<?> topic, Answer data) {
    this.topic = topic;
    this.data = data;
  }

  /** The whole message, in the protocol that the topic belongs to. */
  byte[] bytes() {
    if (bytes == null) {
      bytes =
          topic instanceof I3Event event
              ? I3Message.frame(event.type(), data.get())
              : Json.line(
                  Plain.object("type", "event", "event", Words.of(topic), "data", data.get()));
    }
    return bytes;
  }
}
