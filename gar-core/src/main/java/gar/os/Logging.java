package gar.os;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.SubstituteLogger;

/**
 * Sets up the log: logback writes it, on a thread of its own, to standard error and to a file that
 * rolls over. Loading logback takes too long for the way to the first window, so lines are kept
 * until {@link #start}.
 */
public final class Logging implements AutoCloseable {
  /** The message for an exception that shows a bug in gar. */
  public static final String BUG = "internal error, please report it";

  private final String level;
  private final Queue<SubstituteLoggingEvent> early =
      new ConcurrentLinkedQueue<>() {
        @Override
        public boolean add(SubstituteLoggingEvent event) {
          return record(event);
        }
      };
  private final SubstituteLogger logger =
      new SubstituteLogger("gar", early, false) {
        @Override
        public boolean isDebugEnabled() {
          return level.equals("debug");
        }

        @Override
        public void debug(String format, Object argument) {
          if (isDebugEnabled()) {
            super.debug(format, argument);
          }
        }
      };
  private final List<SubstituteLoggingEvent> kept = new ArrayList<>();
  private final Path file;
  private final boolean echo;
  private @Nullable LogbackSetup logback;

  /**
   * The {@code setting} is the value of {@code GAR_LOG}, which may be the Rust gar's {@code
   * gar=debug}. With {@code echo}, lines go to standard error too.
   */
  public Logging(Path file, String setting, boolean echo) {
    this.file = file;
    this.echo = echo;
    String name = setting.substring(setting.lastIndexOf('=') + 1).toLowerCase(Locale.ROOT);
    level =
        switch (name) {
          case "error", "off" -> "error";
          case "warn", "warning" -> "warn";
          case "debug", "trace" -> "debug";
          default -> "info";
        };
    if (level.equals("info") && !name.isEmpty() && !name.equals(level)) {
      logger.warn("GAR_LOG is \"" + setting + "\", and not one of error, warn, info, debug");
    }
  }

  public Logger logger() {
    return logger;
  }

  /** Loads logback and writes the lines so far. Meanwhile other threads log without waiting. */
  public synchronized LogbackSetup start() {
    if (logback == null) {
      LogbackSetup started = new LogbackSetup(file, level, echo);
      synchronized (kept) {
        kept.forEach(started::replay);
        kept.clear();
        logback = started;
        logger.setDelegate(started.logger("gar", level));
      }
    }
    return logback;
  }

  /** Writes what is queued, unless that takes more than a moment. */
  @Override
  public void close() {
    start().stop();
  }

  private boolean record(SubstituteLoggingEvent event) {
    synchronized (kept) {
      if (logback != null) {
        logback.replay(event);
      } else if (kept.size() < LogbackSetup.QUEUED_LINES) {
        kept.add(event);
      }
      return true;
    }
  }
}
