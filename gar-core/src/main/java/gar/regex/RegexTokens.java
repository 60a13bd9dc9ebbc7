package gar.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a regular expression into its items, so that gar can bound the work of a match. */
final class RegexTokens {
  enum Kind {
    /** Matches one character or more: a literal, an escape or a class. */
    TEXT,
    /** May match without reading a character: an anchor, a boundary or a back reference. */
    ZERO_WIDTH,
    /** Begins a group, with what says which kind of group. */
    OPEN,
    CLOSE,
    OR,
    /** A quantifier, with the mark that makes it lazy or possessive. */
    REPEAT,
    /** Sets flags, as {@code (?i)} does. */
    FLAGS
  }

  record Token(Kind kind, String text) {}

  /** Each has a group named after its kind. What none of them finds is a literal. */
  private static final Pattern ITEM =
      Pattern.compile(
          "(?<FLAGS>\\(\\?[a-zA-Z-]*\\))"
              + "|(?<OPEN>\\((?:\\?(?:<[=!]|P?<\\w+>|[=!>]|[a-zA-Z-]*:))?)"
              + "|(?<CLOSE>\\))"
              + "|(?<OR>\\|)"
              + "|(?<REPEAT>(?:[*+?]|\\{\\d+(?:,\\d*)?})[?+]?)"
              + "|(?<ZERO>[$^]|\\\\(?:b\\{g}|[AbBGzZ]|[1-9]\\d*|k<\\w+>))"
              + "|\\\\Q.*?(?:\\\\E|\\z)|\\\\[NpPx]\\{[^}]*}|\\\\c.|\\\\?.",
          Pattern.DOTALL);

  private static final Map<String, Kind> KINDS =
      Map.of(
          "FLAGS",
          Kind.FLAGS,
          "OPEN",
          Kind.OPEN,
          "CLOSE",
          Kind.CLOSE,
          "OR",
          Kind.OR,
          "REPEAT",
          Kind.REPEAT,
          "ZERO",
          Kind.ZERO_WIDTH);

  private RegexTokens() {}

  /**
   * Splits a pattern, valid or not. An empty {@code \\Q\\E} is left out, as both engines do.
   *
   * @param classesNest whether a {@code [} within a class opens another, as in Java and not in RE2
   */
  static List<Token> of(String pattern, boolean classesNest) {
    List<Token> tokens = new ArrayList<>();
    Matcher item = ITEM.matcher(pattern);
    for (int at = 0; at < pattern.length(); ) {
      int start = at;
      Kind kind = Kind.TEXT;
      if (pattern.charAt(at) == '[') {
        at = endOfClass(pattern, at, item, classesNest);
      } else {
        at = endOfItem(item, at);
        kind =
            KINDS.keySet().stream()
                .filter(name -> item.group(name) != null)
                .findFirst()
                .map(KINDS::get)
                .orElse(Kind.TEXT);
      }
      String text = pattern.substring(start, at);
      if (!text.equals("\\Q\\E")) {
        tokens.add(new Token(kind, text));
      }
    }
    return tokens;
  }

  private static int endOfItem(Matcher item, int start) {
    return item.find(start) ? item.end() : start + 1;
  }

  /** A {@code ]} that comes first in its class is a member, and ends nothing. */
  private static int endOfClass(String pattern, int start, Matcher item, boolean classesNest) {
    int at = start + (pattern.startsWith("[^", start) ? 2 : 1);
    for (int first = at; at < pattern.length() && (at == first || pattern.charAt(at) != ']'); ) {
      char next = pattern.charAt(at);
      if (next == '[' && (classesNest || pattern.startsWith("[:", at))) {
        at = endOfClass(pattern, at, item, classesNest);
      } else {
        at = next == '\\' ? endOfItem(item, at) : at + 1;
      }
    }
    return Math.min(pattern.length(), at + 1);
  }
}
