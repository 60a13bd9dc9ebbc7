package gar.ipc.server;

import gar.api.CommandException;
import java.time.Duration;

/** What the server takes from its clients. */
final class Limits {
  static final int MESSAGE_BYTES = 1 << 20;

  /** The items of a {@code pick}, with room for their quotes and escapes. */
  static final int PICK_BYTES = 20 << 20;

  /** What the clients may hold besides, while one of them sends such a message. */
  static final int BYTES_FOR_A_PICK = 5 * PICK_BYTES;

  static final int DEPTH = 64;
  static final int CLIENTS = 512;
  static final int UNREAD_EVENT_BYTES = 1 << 20;
  static final int BYTES_OF_ALL_CLIENTS = 24 << 20;
  static final int QUEUED_EVENTS = 20_000;
  static final Duration HALF_SENT = Duration.ofSeconds(10);

  private Limits() {}

  static CommandException tooLong() {
    return new CommandException("The message is longer than the limit of 1 MiB");
  }
}
