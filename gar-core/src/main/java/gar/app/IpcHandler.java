package gar.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.i3.CommandList;
import gar.ipc.Json;
import gar.ipc.server.I3Message;
import gar.ipc.server.Service;
import gar.os.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Takes requests from the IPC thread to the loop, and holds each reply until its effect is drawn.
 */
final class IpcHandler implements Service {
  private final WindowManager manager;
  private final Log log;
  private final List<Runnable> replies = new ArrayList<>();
  private final List<Runnable> awaitingSync = new ArrayList<>();

  IpcHandler(WindowManager manager, Log log) {
    this.manager = manager;
    this.log = log;
  }

  @Override
  public void call(Call call, Consumer<Reply> reply) {
    if (log.isDebugging()) {
      log.debug("IPC: " + call);
    }
    serve(call.command() == Command.SYNC, () -> manager.commands().run(call), reply);
  }

  @Override
  public void i3Message(I3Message message, Consumer<Reply> reply) {
    if (log.isDebugging()) {
      log.debug("IPC (i3): " + message.kind() + " " + message.payload());
    }
    if (message.kind() == I3Message.Kind.RUN_COMMAND) {
      CommandList script = new CommandList(message.payload());
      serve(false, () -> manager.commands().run(script), reply);
    } else if (message.kind() == I3Message.Kind.SYNC) {
      if (!(Json.read(message.payload().getBytes(UTF_8)) instanceof Map<?, ?> fields
          && fields.get("window") instanceof Number window
          && fields.get("rnd") instanceof Number token)) {
        throw CommandException.expected(
            "A sync", "an object with window and rnd", message.payload());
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
  private void serve(boolean afterSync, Supplier<Reply> work, Consumer<Reply> reply) {
    Runnable task =
        () -> {
          Reply answer =
              Reply.refused(
                  new CommandException(
                      "gar failed to do that, and its log says why; nothing has changed"));
          try {
            answer = work.get();
          } catch (CommandException failure) {
            answer = Reply.refused(failure);
            throw failure;
          } finally {
            Reply given = answer;
            replies.add(() -> reply.accept(given));
          }
        };
    manager
        .agenda()
        .execute(afterSync ? () -> awaitingSync.add(() -> manager.attempt(task)) : task);
  }
}
