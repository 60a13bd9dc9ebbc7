package gar.app;

import gar.api.CommandException;
import gar.display.root.XSession;
import gar.model.Hints;
import gar.model.WindowType;
import gar.model.Workspace;
import gar.os.ProcFs;
import gar.os.Shell;
import gar.os.Worker;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;

/** Starts programs off the event loop, and remembers on which workspace each was started. */
final class Launcher {
  private static final int REMEMBERED = 100;

  /** More than this at once is a loop that has run away, and would take the machine with it. */
  private static final int MAX_WAITING = 200;

  /** How long after a program's first real window its next ones still go with it. */
  private static final long SIBLING_NANOS = 5_000_000_000L;

  /** A bar from the config starts other programs all day, which belong where the user is. */
  private static final long AUTOSTART_NANOS = 60_000_000_000L;

  /** A program that was started. Its process leads a session, which its children inherit. */
  private static final class Launch {
    final String startupId;
    final int workspace;
    OptionalLong expiry = OptionalLong.empty();
    volatile long session = -1;

    Launch(String startupId, int workspace) {
      this.startupId = startupId;
      this.workspace = workspace;
    }

    void expireWithin(long nanos) {
      long then = System.nanoTime() + nanos;
      expiry = expiry.isPresent() && expiry.getAsLong() - then < 0 ? expiry : OptionalLong.of(then);
    }
  }

  final Shell shell;
  private final XSession session;
  private final Logger log;
  private final Worker worker;
  private final Deque<Launch> launches = new ArrayDeque<>();
  private final Semaphore room = new Semaphore(MAX_WAITING);
  private boolean autostarting;

  Launcher(Shell shell, XSession session, Logger log) {
    this.shell = shell;
    this.session = session;
    this.log = log;
    this.worker = new Worker("exec", log);
  }

  /** Points programs at this gar, and not at one that it is nested in. */
  void exportEnvironment(String i3Socket) {
    shell.export("GAR_SOCKET", null);
    shell.export("GAR_FALLBACK", null);
    shell.export("I3SOCK", i3Socket);
    if (!shell.has("i3")) { // polybar asks "i3 --get-socketpath" for the socket.
      shell.export(
          "PATH", shell.variable("PATH") + ":" + System.getProperty("gar.home") + "/stand-in");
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
    Launch launch = remember(where);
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

  void startCompositor(String setting, Workspace where) {
    boolean auto = setting.equals("auto");
    if (!setting.equals("none") && (!auto || shell.has("picom")) && !session.hasCompositor()) {
      start(auto ? "picom" : setting, true, where);
    }
  }

  /** Waits until every program that was asked for has been started. */
  void finish() {
    worker.finish();
  }

  OptionalInt workspaceOf(String startupId, Hints hints) {
    launches.removeIf(
        launch -> launch.expiry.isPresent() && launch.expiry.getAsLong() - System.nanoTime() < 0);
    if (launches.isEmpty()) {
      return OptionalInt.empty();
    }
    Optional<Launch> found =
        launches.stream().filter(launch -> launch.startupId.equals(startupId)).findFirst();
    if (found.isEmpty() && hints.pid() > 0) {
      long session = ProcFs.sessionOf(hints.pid());
      found = launches.stream().filter(launch -> launch.session == session).findFirst();
    }
    if (found.isPresent() && hints.type() != WindowType.SPLASH) {
      found.get().expireWithin(SIBLING_NANOS);
    }
    return found.isPresent() ? OptionalInt.of(found.get().workspace) : OptionalInt.empty();
  }

  private Launch remember(Workspace where) {
    Launch launch = new Launch("gar-" + Long.toHexString(System.nanoTime()), where.index());
    if (autostarting) {
      launch.expireWithin(AUTOSTART_NANOS);
    }
    launches.addFirst(launch);
    if (launches.size() > REMEMBERED) {
      launches.removeLast();
    }
    return launch;
  }

  private void spawn(String command, Launch launch) {
    ProcessBuilder builder = shell.command(command);
    builder.environment().put("DESKTOP_STARTUP_ID", launch.startupId);
    try {
      launch.session = builder.start().pid();
      log.debug("started " + command);
    } catch (IOException e) {
      log.error("cannot start " + command + ": " + e.getMessage());
    }
  }
}
