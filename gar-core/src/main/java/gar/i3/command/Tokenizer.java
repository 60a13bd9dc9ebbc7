package gar.i3.command;

import gar.api.CommandException;
import java.util.OptionalInt;

/** Reads a line of i3's commands, word by word. */
public final class Tokenizer {
  private static final int MAX_DIGITS = 6;

  private final String text;
  private int at;

  public Tokenizer(String text) {
    this.text = text;
  }

  public boolean isDone() {
    skipSpace();
    return at == text.length();
  }

  /** Whether the present command has no more words. */
  public boolean isAtSeparator() {
    return isDone() || ";,\n".indexOf(text.charAt(at)) >= 0;
  }

  /** Takes a symbol if it comes next. */
  public boolean take(char symbol) {
    boolean found = !isDone() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes one of some words if it comes next, in any letter case, and returns it; else "". */
  public String take(String... words) {
    skipSpace();
    for (String word : words) {
      int end = at + word.length();
      if (text.regionMatches(true, at, word, 0, word.length())
          && (end == text.length() || " \t\r\n;,\"=]".indexOf(text.charAt(end)) >= 0)) {
        at = end;
        return word;
      }
    }
    return "";
  }

  public boolean skip(String... words) {
    return !take(words).isEmpty();
  }

  /** A quoted string, or else all up to a space. */
  public String word() {
    return until(" \t\r\n;,]=");
  }

  /** The next word, which stays to be read. */
  public String peekWord() {
    int start = at;
    String word = word();
    at = start;
    return word;
  }

  /** A quoted string, or else the rest of the command. */
  public String rest() {
    return until(";,\n").strip();
  }

  /** A quoted string if nothing follows it, or else all that is left, separators too. */
  public String restOfLine() {
    String left = text.substring(at).strip();
    if (left.startsWith("\"") && left.endsWith("\"") && left.length() > 1) {
      String quoted = until("");
      left = isDone() ? quoted : left;
    }
    at = text.length();
    return left;
  }

  /** Takes a whole number if one comes next. A unit may follow it directly. */
  public OptionalInt number() {
    skipSpace();
    int digits = at + (text.startsWith("-", at) || text.startsWith("+", at) ? 1 : 0);
    int end = digits;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    if (end == digits) {
      return OptionalInt.empty();
    }
    String written = text.substring(at, end);
    if (end - digits > MAX_DIGITS) {
      throw CommandException.expected("A number", "of at most " + MAX_DIGITS + " digits", written);
    }
    at = end;
    return OptionalInt.of(Integer.parseInt(written));
  }

  public int requireNumber() {
    return number().orElseThrow(() -> expected("a number"));
  }

  /** Takes one of some words, which must come next. */
  public String require(String... words) {
    String word = take(words);
    if (word.isEmpty()) {
      throw expected("one of " + String.join(", ", words));
    }
    return word;
  }

  /** The rest of the command, which must not be empty. */
  public String requireRest(String what) {
    if (isAtSeparator()) {
      throw expected(what);
    }
    return rest();
  }

  public CommandException expected(String what) {
    String found =
        isAtSeparator()
            ? "the end"
            : '"' + text.substring(at, Math.min(text.length(), at + 40)) + '"';
    return new CommandException("Expected " + what + ", but found " + found);
  }

  /** How many characters have been read. */
  public int position() {
    return at;
  }

  private String until(String stops) {
    boolean quoted = take('"');
    StringBuilder word = new StringBuilder();
    while (at < text.length()
        && (quoted ? text.charAt(at) != '"' : stops.indexOf(text.charAt(at)) < 0)) {
      // Any other backslash stays, for the sake of regular expressions.
      at += quoted && (text.startsWith("\\\"", at) || text.startsWith("\\\\", at)) ? 1 : 0;
      word.append(text.charAt(at++));
    }
    if (quoted && !take('"')) {
      throw new CommandException("A quote is not closed");
    }
    return word.toString();
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }
}
