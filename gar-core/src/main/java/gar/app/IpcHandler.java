package gar.app;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Reply;
import gar.command.Store;
import gar.i3.command.CommandList;
import gar.ipc.server.I3Message;
import gar.ipc.server.Service;
import gar.os.TaskQueue;
import gar.session.Restart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;

/** Takes requests to the event loop, and holds each reply until its effect is drawn. */
final class IpcHandler implements Service {

  /** A sync waits for the keys by itself, and the others do not tell of the desk. */
  private static final Set<Command> NEED_NO_KEYS =
      Set.of(Command.SYNC, Command.GET_VERSION, Command.GET_STATS);

  private final Store store;
  private final TaskQueue taskQueue;
  private final I3Service i3;
  private final Restart restart;
  private final Logger log;

  /** The requests that have yet to run, and that a key may have a bearing on. */
  private final AtomicInteger awaitingKeys = new AtomicInteger();

  private final List<Runnable> replies = new ArrayList<>();
  private final List<Runnable> awaitingSync = new ArrayList<>();

  /** What cancels each {@code pick} that a client waits for. */
  private final Map<Consumer<Reply>, Runnable> picks = new HashMap<>();

  IpcHandler(Store store, TaskQueue taskQueue, I3Service i3, Restart restart, Logger log) {
    this.restart = restart;
    this.store = store;
    this.taskQueue = taskQueue;
    this.i3 = i3;
    this.log = log;
  }

  @Override
  public void call(Call call, Consumer<Reply> reply) {
    log.debug(
        "IPC: {}", call.command() == Command.PICK ? "pick" : call); // Its items may be secrets.
    if (call.command() == Command.PICK) {
      taskQueue.execute(() -> pick(call, reply));
    } else if (call.command() == Command.I3) {
      serveAfterKeys(() -> Reply.of(i3.callForClient(call.get(Parameter.I3_COMMAND))), reply);
    } else if (NEED_NO_KEYS.contains(call.command())) {
      serve(call.command() == Command.SYNC, () -> store.dispatch(call), reply);
    } else {
      serveAfterKeys(() -> store.dispatch(call), reply);
    }
  }

  @Override
  public void abandon(Consumer<Reply> answer) {
    taskQueue.execute(() -> Optional.ofNullable(picks.remove(answer)).ifPresent(Runnable::run));
  }

  @Override
  public void i3Message(I3Message message, Consumer<Reply> reply) {
    log.debug("IPC: {}", message);
    switch (message.kind()) {
      case RUN_COMMAND -> {
        CommandList commands = new CommandList(message.payload());
        serveAfterKeys(() -> Reply.of(i3.run(commands)), reply);
      }
      case SYNC -> serve(true, () -> i3.sync(message), reply);
      default -> serveAfterKeys(() -> i3.query(message), reply);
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

  /** Says whether a request waits that must see the effect of every earlier key. */
  boolean wantsKeys() {
    return awaitingKeys.get() > 0;
  }

  boolean wantsSync() {
    return !awaitingSync.isEmpty();
  }

  /** To be called once the screen is drawn and, if that was wanted, the server has caught up. */
  void sendReplies(Executor boundary) {
    for (List<Runnable> due : List.of(awaitingSync, replies)) {
      for (Runnable reply : due) {
        boundary.execute(reply);
      }
      due.clear();
    }
  }

  /**
   * The reply waits until the keys have gone back to the focused window, into which the client may
   * go on to type.
   */
  private void pick(Call call, Consumer<Reply> reply) {
    picks.put(
        reply,
        store
            .finder()
            .pick(
                call.get(Parameter.ITEMS),
                call.find(Parameter.PROMPT),
                choice -> {
                  picks.remove(reply);
                  replies.add(() -> reply.accept(Reply.of(choice.orElse(null))));
                }));
  }

  private void serveAfterKeys(Supplier<Reply> work, Consumer<Reply> reply) {
    awaitingKeys.incrementAndGet();
    serve(
        false,
        () -> {
          awaitingKeys.decrementAndGet();
          return work.get();
        },
        reply);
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
