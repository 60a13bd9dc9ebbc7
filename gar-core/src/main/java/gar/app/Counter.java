package gar.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Call;
import gar.catalogue.Command;
import gar.catalogue.Refusal;
import gar.host.Log;
import gar.i3.I3Script;
import gar.ipc.Answer;
import gar.ipc.I3Message;
import gar.ipc.Json;
import gar.ipc.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Takes requests from the IPC thread to the loop, and holds each reply until its effect is drawn.
 */
final class Counter implements Service {
  private final Manager manager;
  private final Log log;
  private final List<Runnable> replies = new ArrayList<>();
  private final List<Runnable> awaitingSync = new ArrayList<>();

  Counter(Manager manager, Log log) {
    this.manager = manager;
    this.log = log;
  }

  @Override
  public void call(Call call, Consumer<Answer> reply) {
    if (log.isDebugging()) {
      log.debug("IPC: " + call);
    }
    serve(call.command() == Command.SYNC, () -> manager.commands().run(call), reply);
  }

  @Override
  public void askAsI3(I3Message message, Consumer<Answer> reply) {
    if (log.isDebugging()) {
      log.debug("IPC (i3): " + message.kind() + " " + message.payload());
    }
    if (message.kind() == I3Message.Kind.RUN_COMMAND) {
      I3Script script = new I3Script(message.payload());
      serve(false, () -> manager.commands().run(script), reply);
    } else if (message.kind() == I3Message.Kind.SYNC) {
      if (!(Json.read(message.payload().getBytes(UTF_8)) instanceof Map<?, ?> fields
          && fields.get("window") instanceof Number window
          && fields.get("rnd") instanceof Number token)) {
        throw Refusal.expected("A sync", "an object with window and rnd", message.payload());
      }
      serve(true, () -> manager.commands().syncI3(window.intValue(), token.intValue()), reply);
    } else {
      serve(false, () -> manager.commands().ask(message), reply);
    }
  }

  @Override
  public void warn(String message) {
    log.warn(message);
  }

  boolean wantsSync() {
    return !awaitingSync.isEmpty();
  }

  /** To be called once the screen is drawn and, if it was wanted, the server has caught up. */
  void reply() {
    for (List<Runnable> due : List.of(awaitingSync, replies)) {
      due.forEach(Runnable::run);
      due.clear();
    }
  }

  /** However the work ends, the client gets a reply. */
  private void serve(boolean afterSync, Supplier<Answer> work, Consumer<Answer> reply) {
    Runnable task =
        () -> {
          Answer answer =
              Answer.refused(
                  new Refusal("gar failed to do that, and its log says why; nothing has changed"));
          try {
            answer = work.get();
          } catch (Refusal refusal) {
            answer = Answer.refused(refusal);
            throw refusal;
          } finally {
            Answer given = answer;
            replies.add(() -> reply.accept(given));
          }
        };
    manager
        .agenda()
        .execute(afterSync ? () -> awaitingSync.add(() -> manager.attempt(task)) : task);
  }
}
