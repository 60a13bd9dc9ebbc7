package gar.x11;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Query;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to a query, which may not have come yet. */
public final class Cookie<R> {
  final long sequence;
  private final Query<R> query;
  private final Runnable awaitInput;
  private boolean answered;
  private @Nullable R reply;

  Cookie(long sequence, Query<R> query, Runnable awaitInput) {
    this.sequence = sequence;
    this.query = query;
    this.awaitInput = awaitInput;
  }

  /** Waits for the reply. It is empty if the request failed, as for a window that has gone. */
  public Optional<R> reply() {
    while (!answered) {
      awaitInput.run();
    }
    return Optional.ofNullable(reply);
  }

  /** Waits for the reply to a query that cannot fail. */
  public R get() {
    Optional<R> answer = reply();
    if (answer.isEmpty()) {
      throw new IllegalStateException("the X server refused " + query);
    }
    return answer.get();
  }

  void answer(Decoder packet) {
    answered = true;
    reply = query.decode(packet.at(1));
  }

  void fail() {
    answered = true;
  }
}
