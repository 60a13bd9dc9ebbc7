package gar.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.BuiltInFiles;
import gar.os.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import org.jspecify.annotations.Nullable;

/**
 * A program of the bar, whose output gar reads. Each run has a process group of its own, and the
 * script {@code guard.sh} ends those groups when the program is closed or the JVM dies. For any
 * thread.
 */
public final class BoundProgram {
  /** How long a failed run's last words may take to arrive, if a child still has its stderr. */
  private static final long LAST_WORDS_MILLIS = 500;

  /** Talks to one run of the program, and returns when its output ends. */
  public interface Conversation {
    void hold(InputStream output, OutputStream input) throws IOException, InterruptedException;
  }

  private final Shell shell;
  private final String command;
  private final ProgramReport report;
  private @Nullable Process guard;
  private boolean closed;

  BoundProgram(Shell shell, String command, ProgramReport report) {
    this.shell = shell;
    this.command = command;
    this.report = report;
  }

  /**
   * Runs the program once, and returns its exit status. A run that fails is reported.
   *
   * @throws InterruptedException if the program has been closed
   */
  public int run(Conversation conversation) throws IOException, InterruptedException {
    Process process = start();
    Thread errors =
        new Thread(
            () -> ProgramReport.readLines(process.getErrorStream(), report::printed), "stderr");
    errors.setDaemon(true);
    errors.start();
    try (InputStream output = process.getInputStream()) {
      conversation.hold(output, process.getOutputStream());
    }
    int status = process.waitFor();
    tellGuard("done");
    if (status != 0) {
      errors.join(LAST_WORDS_MILLIS);
    }
    requireOpen();
    report.ended(status);
    return status;
  }

  /** Sends a signal, by its number or name, to every process of the program. */
  public void signal(String signal) {
    tellGuard("signal " + signal);
  }

  /** Has the next failure shown, even if the user has been told of one like it. */
  public void reportAgain() {
    report.reset();
  }

  /** Ends every process of the program, and lets no further run begin. */
  public synchronized void close() {
    closed = true;
    try {
      if (guard != null) {
        guard.getOutputStream().close();
      }
    } catch (IOException guardIsGone) {
      // Somebody has killed the guard, and gar has no other way to reach a process group.
    }
  }

  private synchronized Process start() throws IOException, InterruptedException {
    requireOpen();
    try {
      if (guard == null || !guard.isAlive()) {
        guard =
            shell
                .command(BuiltInFiles.readResource("gar/launch/guard.sh"))
                .redirectInput(Redirect.PIPE)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
      }
      Process process =
          shell
              .command(command)
              .redirectInput(Redirect.PIPE)
              .redirectOutput(Redirect.PIPE)
              .redirectError(Redirect.PIPE)
              .start();
      tellGuard("start " + process.pid());
      return process;
    } catch (IOException e) {
      report.notStarted(e);
      throw e;
    }
  }

  private synchronized void tellGuard(String line) {
    try {
      if (guard != null && !closed) {
        guard.getOutputStream().write((line + "\n").getBytes(UTF_8));
        guard.getOutputStream().flush();
      }
    } catch (IOException guardIsGone) {
      // The next run starts another.
    }
  }

  private synchronized void requireOpen() throws InterruptedException {
    if (closed) {
      throw new InterruptedException();
    }
  }
}
