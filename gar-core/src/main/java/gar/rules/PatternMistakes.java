package gar.rules;

import gar.regex.SafeRegex;
import java.util.Optional;

/** Finds the patterns in a rule that load, but cannot match what their author meant. */
public final class PatternMistakes {
  /** What follows a {@code %} in Lua's escapes and classes. */
  private static final String AFTER_PERCENT = ".-+*?^([adlpsuwx";

  /** A name such as {@code c++} is meant to stand for itself, and is not this long. */
  private static final int LONGEST_NAME = 200;

  private PatternMistakes() {}

  /** Gives a warning for the first mistake in a pattern, if it has one. */
  public static Optional<String> find(String key, String pattern) {
    Optional<String> ofLua = luaSyntaxIn(pattern);
    if (ofLua.isPresent()) {
      return Optional.of(
          "%s is a regular expression, in which Lua's \"%s\" means nothing; write [.] for a dot, [0-9] for a digit and .* for any text"
              .formatted(key, ofLua.get()));
    }
    boolean isMeantAsPattern =
        pattern.startsWith("*")
            || pattern.startsWith("^")
            || pattern.contains("(?")
            || pattern.contains("){")
            || pattern.length() > LONGEST_NAME;
    return isMeantAsPattern
        ? SafeRegex.fault(pattern).map(why -> key + " is taken as plain text. " + why)
        : Optional.empty();
  }

  private static Optional<String> luaSyntaxIn(String pattern) {
    boolean inClass = false;
    for (int at = 0; at + 1 < pattern.length(); at += pattern.charAt(at) == '\\' ? 2 : 1) {
      char first = pattern.charAt(at);
      char second = pattern.charAt(at + 1);
      if ((first == '%' && AFTER_PERCENT.indexOf(second) >= 0)
          || (first == '.' && second == '-' && !inClass)) {
        return Optional.of(pattern.substring(at, at + 2));
      }
      inClass = first == '[' || (inClass && first != ']');
    }
    return Optional.empty();
  }
}
