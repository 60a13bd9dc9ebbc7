package gar.regex;

import static java.util.stream.Collectors.joining;

/**
 * Rewrites {@code \w} and {@code \W} so that a word may have the letters and digits of any script,
 * as in i3. RE2 and Java take only ASCII.
 */
final class UnicodeWords {
  private static final String WORD_CHARACTERS = "_\\pL\\pN";

  private UnicodeWords() {}

  static String widen(String pattern) {
    return pattern.contains("\\w") || pattern.contains("\\W")
        ? RegexTokens.of(pattern, false).stream()
            .map(token -> widenItem(token.text()))
            .collect(joining())
        : pattern;
  }

  private static String widenItem(String item) {
    return switch (item) {
      case "\\w" -> "[" + WORD_CHARACTERS + "]";
      case "\\W" -> "[^" + WORD_CHARACTERS + "]";
      default -> item.startsWith("[") ? widenClass(item) : item;
    };
  }

  private static String widenClass(String brackets) {
    return RegexTokens.of(brackets.substring(1), false).stream()
        .map(member -> member.text().equals("\\w") ? WORD_CHARACTERS : member.text())
        .collect(joining("", "[", ""));
  }
}
