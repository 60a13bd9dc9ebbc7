package gar.ipc.server;

import gar.api.CommandException;

/** One client's protocol. */
interface Protocol {
  /**
   * Takes one message and starts on it, or returns false if none has come whole. A {@link
   * CommandException} means that the stream has lost its shape.
   */
  boolean receive(ReadBuffer input);

  /** The last words to a client that is about to be cut off. */
  byte[] encodeError(CommandException failure);

  /** Passes an event on, in this protocol's form. */
  void sendEvent(EncodedEvent notice);
}
