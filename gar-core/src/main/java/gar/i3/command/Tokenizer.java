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

  /**
   * Takes the longest of some words that the text goes on with, in any letter case, and returns it;
   * else "". This is how i3 reads {@code splitv}. Where a name could stand instead, {@link #take}
   * keeps that name whole.
   */
  public String takeStart(String... words) {
    skipSpace();
    String longest = "";
    for (String word : words) {
      if (word.length() > longest.length()
          && text.regionMatches(true, at, word, 0, word.length())) {
        longest = word;
      }
    }
    at += longest.length();
    return longest;
  }

  public boolean skipStart(String... words) {
    return !takeStart(words).isEmpty();
  }

  /** Takes a word, which must come next. */
  public String requireWord(String what) {
    String word = word();
    if (word.isEmpty()) {
      throw expected(what);
    }
    return word;
  }

  /** Takes a quoted string, or else all up to a space, a separator or a closing bracket. */
  public String word() {
    return until(" \t\r\n;,]");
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

  /**
   * Takes all that is left, separators too. As in i3, a quoted string ends the text, and a comment
   * may follow that.
   */
  public String restOfLine() {
    String left = peekLine();
    if (left.startsWith("\"")) {
      String quoted = quotedAsInConfig();
      left = isDone() || take('#') ? quoted : left;
    }
    at = text.length();
    return left;
  }

  /** Gives all that is left, which stays to be read. */
  public String peekLine() {
    return text.substring(at).strip();
  }

  /**
   * Takes a quoted string in which only a quote can be escaped. Other backslashes are for whoever
   * reads the string next.
   */
  private String quotedAsInConfig() {
    skipSpace();
    int start = ++at;
    while (at < text.length() && (text.charAt(at) != '"' || text.charAt(at - 1) == '\\')) {
      at++;
    }
    String quoted = text.substring(start, at).replace("\\\"", "\"");
    at = Math.min(at + 1, text.length());
    return quoted;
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

  public boolean isAtNumber() {
    int start = at;
    boolean found = number().isPresent();
    at = start;
    return found;
  }

  /**
   * Refuses further words in a command that could have had more arguments. A comment may follow.
   */
  public void requireEnd() {
    if (!isAtSeparator() && text.charAt(at) != '#') {
      throw expected("the end of the command");
    }
  }

  public int requireNumber() {
    return number().orElseThrow(() -> expected("a number"));
  }

  /**
   * Takes one of some words, which must come next. As in i3, more letters may follow it directly.
   */
  public String require(String... words) {
    String word = takeStart(words);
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

  /**
   * Reads a quoted string, which the end of the text closes too, or else all up to one of the
   * {@code stops}.
   */
  private String until(String stops) {
    boolean quoted = take('"');
    StringBuilder word = new StringBuilder();
    while (at < text.length()
        && (quoted ? text.charAt(at) != '"' : stops.indexOf(text.charAt(at)) < 0)) {
      // Any other backslash stays, for the sake of regular expressions.
      at += quoted && (text.startsWith("\\\"", at) || text.startsWith("\\\\", at)) ? 1 : 0;
      word.append(text.charAt(at++));
    }
    at += quoted && at < text.length() ? 1 : 0;
    return word.toString();
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }
}
