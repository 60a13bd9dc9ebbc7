package gar.ipc.server;

import gar.api.Call;
import gar.api.Reply;
import java.util.function.Consumer;

/** What stands behind the sockets. It is called on the server's thread, and answers on any. */
public interface Service {
  void call(Call call, Consumer<Reply> answer);

  /** Answers one of i3's messages, other than a subscription or a tick. */
  void i3Message(I3Message message, Consumer<Reply> answer);

  /** Reports a client that was refused or dropped. */
  void warn(String message);
}
