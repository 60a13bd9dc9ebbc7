package gar.app;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.display.root.XSession;
import gar.model.Workspace;
import gar.os.ProcFs;
import gar.os.Shell;
import gar.os.Worker;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.slf4j.Logger;

/** Starts programs off the event loop. */
final class Launcher {

  /** More than this at once is a loop that has run away, and would take the machine with it. */
  private static final int MAX_WAITING = 200;

  /** The shell's status for a command that it cannot find. */
  private static final int NOT_FOUND = 127;

  final Shell shell;
  final XSession session;
  final Logger log;
  final Worker worker;
  private final Consumer<String> onMissing;
  final Launches launches = new Launches();
  private final Semaphore room = new Semaphore(MAX_WAITING);
  private boolean autostarting;

  Launcher(Shell shell, XSession session, Consumer<String> onMissing, Logger log) {
    this.onMissing = onMissing;
    this.shell = shell;
    this.session = session;
    this.log = log;
    this.worker = new Worker("exec", log);
  }

  /** Points programs at this gar, and not at one that it is nested in. */
  void exportEnvironment(String i3Socket) {
    shell.export("GAR_SOCKET", null);
    Supervisor.VARIABLES.forEach(name -> shell.export(name, null));
    shell.export("I3SOCK", i3Socket);
    if (!shell.has("i3")) { // polybar asks "i3 --get-socketpath" for the socket.
      shell.export(
          "PATH",
          requireNonNullElse(shell.variable("PATH"), "/usr/local/bin:/usr/bin:/bin")
              + ":"
              + System.getProperty("gar.home")
              + "/stand-in");
    }
  }

  /** With {@code once}, a command that was started in this X session, or already runs, is not. */
  void start(String command, boolean once, Workspace where) {
    if (once && !session.noteStarted(command)) {
      return;
    }
    if (!room.tryAcquire()) {
      throw new CommandException(
          "Not started, since " + MAX_WAITING + " programs are waiting to start: " + command);
    }
    Launches.Launch launch = launches.add(where.ref(), autostarting);
    worker.execute(
        () -> {
          room.release();
          if (once && ProcFs.isRunning(command, shell)) {
            log.info("not started, since it already runs: " + command);
          } else {
            spawn(command, launch);
          }
        });
  }

  /** Runs the steps with which a config begins. */
  void autostart(Runnable steps) {
    autostarting = true;
    try {
      steps.run();
    } finally {
      autostarting = false;
    }
  }

  /** Says on the screen that a program is not installed. For any thread. */
  void reportMissing(String command) {
    onMissing.accept(command);
  }

  /** Waits until every program that was asked for has been started. */
  void finish() {
    worker.finish();
  }

  private void spawn(String command, Launches.Launch launch) {
    ProcessBuilder builder = shell.command(command);
    builder.environment().put("DESKTOP_STARTUP_ID", launch.startupId);
    try {
      launch.watch(
          builder.start(),
          status -> {
            if (status == NOT_FOUND) {
              reportMissing(command);
            }
          });
      log.debug("started " + command);
    } catch (IOException e) {
      log.error("cannot start " + command + ": " + e.getMessage());
    }
  }
}
