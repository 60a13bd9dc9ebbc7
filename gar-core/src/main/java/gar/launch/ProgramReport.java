package gar.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.os.AtomicFile;
import gar.os.LogbackSetup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.slf4j.Logger;

/**
 * Writes a watched program's standard error to the log, and tells the user if the program fails.
 */
final class ProgramReport {
  private static final int MAX_LINE_BYTES = 400;
  private static final int MAX_LOGGED_LINES = 100;

  /** The pause after a full read. A program that floods is held back by its pipe. */
  private static final long PAUSE_NANOS = 30_000_000;

  private final String name;
  private final Problems problems;
  private final Logger log;
  private final Set<Integer> shownStatuses = new HashSet<>();
  private int loggedLines;
  private String lastLine = "";

  ProgramReport(String name, Problems problems, Logger log) {
    this.name = name;
    this.problems = problems;
    this.log = log;
  }

  /** Reads a stream to its end, and hands on each line that is not blank, without colour codes. */
  static void readLines(InputStream in, Consumer<String> lines) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 13];
    try (in) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            finish(line, lines);
          } else if (line.size() < MAX_LINE_BYTES) {
            line.write(buffer[i]);
          }
        }
        LockSupport.parkNanos(count == buffer.length ? PAUSE_NANOS : 0);
      }
    } catch (IOException closed) {
      // What has been read so far is all that there is.
    }
    finish(line, lines);
  }

  synchronized void printed(String line) {
    lastLine = line;
    if (loggedLines < MAX_LOGGED_LINES) {
      loggedLines++;
      log.info(name + ": " + LogbackSetup.oneLine(line));
      if (loggedLines == MAX_LOGGED_LINES) {
        log.info(name + " has reached the limit of " + MAX_LOGGED_LINES + " lines in the log");
      }
    }
  }

  /** Shows each failing status only once, since a script may fail every second. */
  synchronized void ended(int status) {
    if (status != 0 && shownStatuses.add(status)) {
      problems.show(
          name + " has ended with status " + status,
          lastLine.isEmpty() ? "It printed no error." : lastLine);
    }
    lastLine = "";
  }

  synchronized String lastLine() {
    return lastLine;
  }

  void notStarted(IOException cause) {
    problems.show(name + " could not be started", AtomicFile.reason(cause));
  }

  /** Has the next failure shown even if it is like an earlier one, as a reload should. */
  synchronized void reset() {
    shownStatuses.clear();
    loggedLines = 0;
  }

  private static void finish(ByteArrayOutputStream line, Consumer<String> lines) {
    String text = line.toString(UTF_8).replaceAll("\\e\\[[0-9;]*m", "").strip();
    line.reset();
    if (!text.isEmpty()) {
      lines.accept(text);
    }
  }
}
