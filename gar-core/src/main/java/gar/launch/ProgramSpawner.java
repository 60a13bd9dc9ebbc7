package gar.launch;

import gar.api.CommandException;
import gar.api.Program;
import gar.model.WorkspaceRef;
import gar.os.ProcFs;
import gar.os.Shell;
import gar.os.Worker;
import gar.os.XdgDirs;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Starts the user's programs, off the event loop. gar never ends one of them. */
public final class ProgramSpawner {
  /** More than this at once is a loop that has run away, and would take the machine with it. */
  private static final int MAX_WAITING = 200;

  /** The shell's statuses for a command that it cannot run, and for one that it cannot find. */
  private static final int NOT_RUNNABLE = 126;

  private static final int NOT_FOUND = 127;

  /** A program that ends later than this has started, whatever its status says. */
  private static final long STARTING_NANOS = 10_000_000_000L;

  public final Launches launches =
      new Launches(System::nanoTime, ProcFs::sessionOf, ProcFs::parentOf);
  private final Shell shell;
  private final Login login;
  private final Executor loop;
  private final Problems problems;
  private final Logger log;
  private final Worker worker;
  private final Semaphore room = new Semaphore(MAX_WAITING);
  private Launches.Cause cause = Launches.Cause.OTHER;

  /** Gathers the end of each program that {@link #afterProgramsOf} waits for. */
  private @Nullable List<CompletableFuture<?>> awaited;

  public ProgramSpawner(Shell shell, Login login, Executor loop, Problems problems, Logger log) {
    this.shell = shell;
    this.login = login;
    this.loop = loop;
    this.problems = problems;
    this.log = log;
    this.worker = new Worker("exec", log);
  }

  /** With {@code once}, a command that was started in this X session, or already runs, is not. */
  public void start(Program program, boolean once, WorkspaceRef where) {
    if (!once || login.noteStarted(program.toString())) {
      enqueue(program, once, where);
    }
  }

  /** Starts a program, unless this user already runs it on this display. */
  public void startUnlessRunning(Program program, WorkspaceRef where) {
    enqueue(program, true, where);
  }

  private void enqueue(Program program, boolean unlessRunning, WorkspaceRef where) {
    String command = program.toString();
    if (!room.tryAcquire()) {
      throw new CommandException(
          "Not started, since " + MAX_WAITING + " programs are waiting to start: " + command);
    }
    Launches.Launch launch = launches.add(program, cause, where);
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    if (awaited != null) {
      awaited.add(ended);
    }
    worker.execute(
        () -> {
          room.release();
          if (unlessRunning && ProcFs.isRunning(command, shell)) {
            log.info("not started, since it already runs: " + command);
            ended.complete(true);
          } else {
            spawn(program, launch, () -> ended.complete(true));
          }
        });
  }

  /** Runs some steps, and notes the {@code reason} for each program that they start. */
  public void startingAs(Launches.Cause reason, Runnable steps) {
    Launches.Cause outer = cause;
    cause = reason;
    try {
      steps.run();
    } finally {
      cause = outer;
    }
  }

  /** Runs a job off the event loop. The programs that are asked for from now on wait for it. */
  public void beforeFurtherPrograms(Runnable job) {
    worker.execute(job);
  }

  /**
   * Runs an action, and {@code then} on the event loop once every program that it starts has ended.
   */
  public void afterProgramsOf(Runnable action, Runnable then) {
    List<CompletableFuture<?>> ends = new ArrayList<>();
    awaited = ends;
    try {
      action.run();
    } finally {
      awaited = null;
    }
    CompletableFuture<?> unused =
        CompletableFuture.allOf(ends.toArray(CompletableFuture<?>[]::new)).thenRunAsync(then, loop);
  }

  /** Waits until every program that was asked for has been started. */
  public void finish() {
    worker.finish();
  }

  private void spawn(Program program, Launches.Launch launch, Runnable onEnd) {
    String command = program.toString();
    ProcessBuilder builder = builderOf(program);
    builder.environment().put("DESKTOP_STARTUP_ID", launch.startupId);
    try {
      Process process = builder.start();
      launch.began(process.pid());
      CompletableFuture<?> unused =
          process
              .onExit()
              .thenRun(
                  () -> {
                    if (launch.ended() < STARTING_NANOS) {
                      reportIfNotRun(command, process.exitValue());
                    }
                    onEnd.run();
                  });
      log.debug("started " + command);
    } catch (IOException e) {
      File folder = builder.directory();
      problems.show(
          "A program could not be started",
          command
              + ": "
              + (folder != null && !folder.isDirectory()
                  ? "there is no folder " + folder
                  : e.getMessage()));
      onEnd.run();
    }
  }

  private ProcessBuilder builderOf(Program program) {
    if (program instanceof Program.Entry entry) {
      return shell
          .words(entry.words())
          .directory(entry.folder().isEmpty() ? null : XdgDirs.expandHome(entry.folder()).toFile());
    }
    return program instanceof Program.Words list
        ? shell.words(list.words())
        : shell.command(program.toString());
  }

  /**
   * Once the user has mended the cause, a reload should run the command even if it is an exec_once.
   */
  private void reportIfNotRun(String command, int status) {
    if (status == NOT_FOUND || status == NOT_RUNNABLE) {
      problems.show(
          status == NOT_FOUND ? "A program was not found" : "A program is not executable", command);
      loop.execute(() -> login.forgetStarted(command));
    }
  }
}
