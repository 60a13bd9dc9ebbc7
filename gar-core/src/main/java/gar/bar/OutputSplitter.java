package gar.bar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a program's output into lines, or into the status lines of i3bar's protocol, and keeps the
 * last whole one.
 */
final class OutputSplitter {
  /** What goes past this in one line is dropped. */
  private static final int MAX_BYTES = 1 << 16;

  private final ByteArrayOutputStream current = new ByteArrayOutputStream();
  private @Nullable String last;
  private boolean byBrackets;
  private int depth;
  private boolean overflowed;
  private boolean inString;
  private boolean escaped;

  /** From here on, the output is an endless JSON array of arrays. */
  void expectJson() {
    byBrackets = true;
  }

  /** Takes one byte, and says whether it ended a line. */
  boolean add(byte next) {
    return byBrackets ? addToJson(next) : next == '\n' ? finish() : append(next);
  }

  /** The output has ended, perhaps without a line end. */
  void end() {
    if (!byBrackets && current.size() > 0) {
      finish();
    }
  }

  /** The last line, if there has been one since the last call. */
  Optional<String> take() {
    Optional<String> line = Optional.ofNullable(last);
    last = null;
    return line;
  }

  /** Says whether a line has been cut at the limit of 64 KiB since the last call. */
  boolean takeOverflow() {
    boolean was = overflowed;
    overflowed = false;
    return was;
  }

  private boolean addToJson(byte next) {
    int before = depth;
    if (inString) {
      inString = escaped || next != '"';
      escaped = !escaped && next == '\\';
    } else {
      inString = next == '"';
      depth += next == '[' ? 1 : next == ']' ? -1 : 0;
    }
    if (before > 1 || depth > 1) {
      append(next);
    }
    return before == 2 && depth == 1 && finish();
  }

  private boolean append(byte next) {
    if (current.size() < MAX_BYTES) {
      current.write(next);
    } else {
      overflowed = true;
    }
    return false;
  }

  private boolean finish() {
    last = current.toString(UTF_8);
    current.reset();
    return true;
  }
}
