package gar.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.command.Store;
import gar.config.Binding;
import gar.display.root.ManagedScreen;
import gar.i3.CommandList;
import gar.i3.I3Replies;
import gar.ipc.Json;
import gar.ipc.server.I3Message;
import gar.ipc.server.Service;
import gar.model.State;
import gar.os.TaskQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;

/** Takes requests to the event loop, and holds each reply until its effect is drawn. */
final class IpcHandler implements Service {

  private final Store store;
  private final TaskQueue taskQueue;
  private final ConfigLoader configLoader;
  private final ManagedScreen screen;
  private final Restart restart;
  private final Logger log;
  private final List<Runnable> replies = new ArrayList<>();
  private final List<Runnable> awaitingSync = new ArrayList<>();

  IpcHandler(
      Store store,
      TaskQueue taskQueue,
      ConfigLoader configLoader,
      ManagedScreen screen,
      Restart restart,
      Logger log) {
    this.restart = restart;
    this.store = store;
    this.taskQueue = taskQueue;
    this.configLoader = configLoader;
    this.screen = screen;
    this.log = log;
  }

  @Override
  public void call(Call call, Consumer<Reply> reply) {
    log.debug("IPC: {}", call);
    serve(call.command() == Command.SYNC, () -> store.dispatch(call), reply);
  }

  @Override
  public void i3Message(I3Message message, Consumer<Reply> reply) {
    log.debug("IPC: {}", message);
    switch (message.kind()) {
      case RUN_COMMAND -> {
        CommandList commands = new CommandList(message.payload());
        serve(false, () -> Reply.of(commands.run(store)), reply);
      }
      case SYNC -> serve(true, () -> syncI3(message), reply);
      default -> serve(false, () -> queryI3(message), reply);
    }
  }

  @Override
  public void warn(String message) {
    log.warn(message);
  }

  @Override
  public void subscribed(Set<? extends Enum<?>> eventTypes) {
    log.debug("IPC: subscribed to {}", eventTypes);
  }

  boolean wantsSync() {
    return !awaitingSync.isEmpty();
  }

  /** To be called once the screen is drawn and, if that was wanted, the server has caught up. */
  void sendReplies(Executor boundary) {
    for (List<Runnable> due : List.of(awaitingSync, replies)) {
      due.forEach(boundary::execute);
      due.clear();
    }
  }

  private Reply syncI3(I3Message message) {
    if (!(Json.read(message.payload().getBytes(UTF_8)) instanceof Map<?, ?> fields
        && fields.get("window") instanceof Number window
        && fields.get("rnd") instanceof Number token)) {
      throw CommandException.expected("A sync", "an object with window and rnd", message.payload());
    }
    screen.sendI3Sync(window.intValue(), token.intValue());
    return Reply.of(I3Message.SUCCESS);
  }

  private Reply queryI3(I3Message query) {
    State state = store.state();
    List<Binding> bindings = configLoader.bindings();
    Optional<Path> file = configLoader.file();
    return () -> I3Replies.to(query, state, bindings, file);
  }

  /** However the work ends, the client gets a reply. */
  private void serve(boolean afterSync, Supplier<Reply> work, Consumer<Reply> reply) {
    Runnable task =
        () -> {
          Reply result =
              Reply.refused(new CommandException("gar failed to do that, and its log says why"));
          int restarts = restart.requests();
          try {
            result = work.get();
          } catch (CommandException failure) {
            result = Reply.refused(failure);
            throw failure;
          } finally {
            Reply given = result;
            if (restart.requests() == restarts) {
              replies.add(() -> reply.accept(given));
            } else {
              restart.whenDone(failure -> reply.accept(failure.map(Reply::refused).orElse(given)));
            }
          }
        };
    taskQueue.execute(afterSync ? () -> awaitingSync.add(task) : task);
  }
}
