package gar.ipc.server;

import gar.api.Call;
import gar.api.Reply;
import java.util.Set;
import java.util.function.Consumer;

/** Carries out the requests. It is called on the server's thread, and answers on any. */
public interface Service {
  void call(Call call, Consumer<Reply> answer);

  /** Hears that the client has gone which waited for this {@code answer} to a {@code pick}. */
  void abandon(Consumer<Reply> answer);

  /** Answers one of i3's messages, other than a subscription or a tick. It never throws. */
  void i3Message(I3Message message, Consumer<Reply> answer);

  /** Logs that a client was refused or dropped. */
  void warn(String message);

  /** Logs that a client now follows some events. */
  void subscribed(Set<? extends Enum<?>> eventTypes);
}
