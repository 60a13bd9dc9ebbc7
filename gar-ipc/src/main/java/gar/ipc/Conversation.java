package gar.ipc;

import gar.catalogue.Refusal;

/** One client's protocol. */
interface Conversation {
  /**
   * Takes one message and starts on it, or returns false if none has come whole. A {@link Refusal}
   * means that the stream has lost its shape.
   */
  boolean receive(Inbox inbox);

  /** The last words to a client that is about to be cut off. */
  byte[] farewell(Refusal refusal);

  /** Passes an event on, in this protocol's form. */
  void tell(Notice notice);
}
