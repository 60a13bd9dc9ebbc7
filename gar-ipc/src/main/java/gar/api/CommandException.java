package gar.api;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that gar will not carry out. The message tells the user why; nothing has changed. */
public final class CommandException extends RuntimeException {
  private static final int MAX_QUOTE_LENGTH = 80;

  private enum Kind {
    REFUSED,
    NOTHING_TO_DO,
    WRONG_USAGE
  }

  private final Kind kind;

  public CommandException(String message) {
    this(message, Kind.REFUSED);
  }

  private CommandException(String message, Kind kind) {
    super(message, null, false, false);
    this.kind = kind;
  }

  /** Marks this error as what an everyday key meets, such as an empty scratchpad. */
  public CommandException asNothingToDo() {
    return new CommandException(reason(), Kind.NOTHING_TO_DO);
  }

  /** A script is told of such an error, but the screen does not show it. */
  public boolean isNothingToDo() {
    return kind == Kind.NOTHING_TO_DO;
  }

  /** Marks this error as a wrong argument that only the running gar could tell. */
  public CommandException asWrongUsage() {
    return new CommandException(reason(), Kind.WRONG_USAGE);
  }

  public boolean isWrongUsage() {
    return kind == Kind.WRONG_USAGE;
  }

  /** Gives an error of this kind with another message. */
  public CommandException withReason(String other) {
    return new CommandException(other, kind);
  }

  /** Refuses a name, and suggests the nearest of the known ones. */
  public static CommandException unknown(String kind, String name, Collection<String> known) {
    return new CommandException(
        "Unknown " + kind + ": " + shorten(name) + Suggestions.suggestion(name, known));
  }

  /** Refuses a name, and lists the known ones. */
  public static CommandException notAmong(String kind, String name, Collection<String> known) {
    String list = known.isEmpty() ? "there are none" : "known: " + String.join(", ", known);
    return new CommandException("Unknown " + kind + ": " + shorten(name) + " (" + list + ")");
  }

  /** Refuses a plain value. */
  public static CommandException expected(String what, String wanted, @Nullable Object value) {
    return new CommandException(
        what
            + " must be "
            + wanted
            + (value == null ? ", but is missing" : ", not " + describe(value)));
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  private static String describe(Object value) {
    if (value instanceof String text) {
      return '"' + shorten(text) + '"';
    } else if (value instanceof Map) {
      return "a table";
    }
    return shorten(value.toString());
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= MAX_QUOTE_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "...";
  }
}
