package gar.os;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The log. Any thread may write to it, and none waits for a disk or a terminal. */
public final class Log {
  private static final int MAX_LINE_LENGTH = 4096;
  private static final int DEEPEST_TRACE = 12;

  /** From the most to the least serious. */
  public enum Severity {
    ERROR,
    WARN,
    INFO,
    DEBUG
  }

  /** One line. Its text holds no control character. */
  public record Line(long millis, Severity severity, String text) {}

  private final Severity threshold;
  private final Consumer<Line> sink;

  public Log(Severity threshold, Consumer<Line> sink) {
    this.threshold = threshold;
    this.sink = sink;
  }

  /** The level that a value of {@code GAR_LOG} names, also in the Rust gar's {@code gar=debug}. */
  public static Optional<Severity> severity(String name) {
    return switch (name.substring(name.lastIndexOf('=') + 1).toLowerCase(Locale.ROOT)) {
      case "error", "off" -> Optional.of(Severity.ERROR);
      case "warn", "warning" -> Optional.of(Severity.WARN);
      case "", "info" -> Optional.of(Severity.INFO);
      case "debug", "trace" -> Optional.of(Severity.DEBUG);
      default -> Optional.empty();
    };
  }

  /** Text with its control characters escaped, so that no title can forge a line of its own. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MAX_LINE_LENGTH); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        line.append(c == '\n' ? "\\n" : c == '\t' ? "\t" : "\\u" + HexFormat.of().toHexDigits(c));
      } else {
        line.append(c);
      }
    }
    return text.length() > MAX_LINE_LENGTH ? line + "..." : line.toString();
  }

  public boolean isDebugging() {
    return threshold == Severity.DEBUG;
  }

  public void error(String text) {
    write(Severity.ERROR, text);
  }

  public void warn(String text) {
    write(Severity.WARN, text);
  }

  public void info(String text) {
    write(Severity.INFO, text);
  }

  public void debug(String text) {
    write(Severity.DEBUG, text);
  }

  /** Reports a bug in gar, with enough of the stack to find it. */
  public void fault(Throwable fault) {
    error(
        "internal error, please report it: "
            + fault
            + Stream.of(fault.getStackTrace())
                .limit(DEEPEST_TRACE)
                .map(frame -> " < " + frame)
                .collect(joining()));
  }

  private void write(Severity severity, String text) {
    if (severity.compareTo(threshold) <= 0) {
      sink.accept(new Line(System.currentTimeMillis(), severity, oneLine(text)));
    }
  }
}
