package gar.x11.protocol;

/** An event that one client may send to another. */
public interface Sendable {
  /** Writes the event's fields, and not the padding after them. */
  void encode(Encoder out);
}
