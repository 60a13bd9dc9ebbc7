package gar.i3;

import gar.api.CommandException;

/** Reads a line of i3's commands, word by word. */
final class Tokenizer {
  private final String text;
  private int at;

  Tokenizer(String text) {
    this.text = text;
  }

  boolean isDone() {
    skipSpace();
    return at == text.length();
  }

  /** Whether the present command has no more words. */
  boolean isAtSeparator() {
    return isDone() || ";,\n".indexOf(text.charAt(at)) >= 0;
  }

  /** Takes a symbol if it comes next. */
  boolean take(char symbol) {
    boolean found = !isDone() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes one of some words if it comes next, in any letter case, and returns it; else "". */
  String take(String... words) {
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

  boolean skip(String... words) {
    return !take(words).isEmpty();
  }

  /** A quoted string, or else all up to a space. */
  String word() {
    return until(" \t\r\n;,]=");
  }

  /** A quoted string, or else the rest of the command. */
  String rest() {
    return until(";,\n").strip();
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
