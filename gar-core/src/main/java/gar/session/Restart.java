package gar.session;

import gar.api.CommandException;
import gar.display.ui.Notices;
import gar.os.TaskQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;

/**
 * A restart that has been asked for. This JVM goes on as the manager until the next one is ready.
 */
public final class Restart {
  private static final long TIMEOUT_MILLIS = 20_000;

  private final Supervisor supervisor;
  private final Shutdown shutdown;
  private final TaskQueue taskQueue;
  private final Notices notices;
  private final Logger log;
  private final List<Consumer<Optional<CommandException>>> waiting = new ArrayList<>();
  private int requests;

  public Restart(
      Supervisor supervisor, Shutdown shutdown, TaskQueue taskQueue, Notices notices, Logger log) {
    this.supervisor = supervisor;
    this.shutdown = shutdown;
    this.taskQueue = taskQueue;
    this.notices = notices;
    this.log = log;
  }

  public void request() {
    int request = ++requests;
    if (supervisor.pid() == 0) {
      shutdown.request(Shutdown.Reason.RESTART);
      return;
    }
    supervisor.startSuccessor(log);
    taskQueue.after(
        TIMEOUT_MILLIS,
        () -> {
          if (request == requests) {
            String reason =
                "The installed gar did not start within 20 s, so this one goes on. Run gar --version to see why.";
            notices.error("gar was not restarted", reason);
            finish(Optional.of(new CommandException(reason)));
          }
        });
  }

  /** How often it has been asked for. */
  public int requests() {
    return requests;
  }

  /** Calls back once the next gar listens, or with the reason why it does not. */
  public void whenDone(Consumer<Optional<CommandException>> reply) {
    waiting.add(reply);
  }

  public void finish(Optional<CommandException> failure) {
    waiting.forEach(reply -> reply.accept(failure));
    waiting.clear();
  }
}
