package gar.ipc;

import gar.catalogue.Call;
import java.util.function.Consumer;

/** What stands behind the sockets. It is called on the server's thread, and answers on any. */
public interface Service {
  void call(Call call, Consumer<Answer> answer);

  /** Answers one of i3's messages, other than a subscription or a tick. */
  void askAsI3(I3Message message, Consumer<Answer> answer);

  /** Reports a client that was refused or dropped. */
  void warn(String message);
}
