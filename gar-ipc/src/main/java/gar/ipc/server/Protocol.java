package gar.ipc.server;

import gar.api.CommandException;

/** One client's protocol. */
interface Protocol {
  /**
   * Takes one message and starts on it, or returns false if none has come whole. A {@link
   * CommandException} means that the stream cannot be read any further.
   */
  boolean receive(ReadBuffer input);

  /** Says whether the message that has begun to come holds the items of a {@code pick}. */
  default boolean isReadingItems() {
    return false;
  }

  /** The error for a client whose connection is about to be closed. */
  byte[] encodeError(CommandException failure);

  /** Passes an event on, in this protocol's form. */
  void sendEvent(EncodedEvent notice);
}
