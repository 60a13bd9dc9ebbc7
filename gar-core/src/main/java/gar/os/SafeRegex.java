package gar.os;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import gar.api.CommandException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Regular expressions through RE2, whose time is linear, so that no title can stall a match. */
public final class SafeRegex {
  private static final int MAX_LENGTH = 2000;

  /** RE2 writes out each counted repeat, so nested ones multiply. */
  private static final double MAX_REPEATS = 50_000;

  private SafeRegex() {}

  /** Finds a pattern anywhere, in any letter case. One that is not valid stands for itself. */
  public static Predicate<String> lenient(String pattern) {
    Pattern compiled;
    try {
      compiled = compile(pattern, Pattern.CASE_INSENSITIVE);
    } catch (CommandException invalid) {
      compiled = Pattern.compile(Pattern.quote(pattern), Pattern.CASE_INSENSITIVE);
    }
    return finder(compiled);
  }

  /**
   * Finds a pattern anywhere. One that is not valid is a {@link CommandException}. What RE2 lacks
   * of PCRE, such as look-ahead, is matched under a limit.
   */
  public static Predicate<String> strict(String pattern) {
    requireShort(pattern);
    try {
      return finder(compile(pattern, 0));
    } catch (CommandException notForRe2) {
      return BacktrackingRegex.compile(pattern).orElseThrow(() -> notForRe2);
    }
  }

  private static void requireShort(String pattern) {
    if (pattern.length() > MAX_LENGTH
        || (pattern.contains("{") && repeats(pattern) > MAX_REPEATS)) {
      throw CommandException.expected("A regular expression", "shorter, or repeat less", pattern);
    }
  }

  private static Predicate<String> finder(Pattern pattern) {
    return text -> pattern.matcher(text).find();
  }

  private static Pattern compile(String pattern, int flags) {
    requireShort(pattern);
    try {
      return Pattern.compile(pattern, flags);
    } catch (PatternSyntaxException e) {
      throw new CommandException(
          "Bad regular expression: " + e.getDescription() + ": " + e.getPattern());
    }
  }

  /** No fewer than the items that the pattern has once its counts in braces are written out. */
  private static double repeats(String pattern) {
    double ofGroups = 1;
    double ofSingles = 1;
    for (String part : pattern.split("(?=\\)\\{)|(?=[^)]\\{)", -1)) {
      double count =
          part.startsWith("{", 1) && part.indexOf('}', 1) > 0
              ? largestNumber(part.substring(1, part.indexOf('}', 1) + 1))
              : 1;
      // Only the count after a group can multiply others.
      ofGroups *= part.startsWith(")") ? count : 1;
      ofSingles += part.startsWith(")") ? 0 : count;
    }
    return ofGroups * ofSingles;
  }

  private static double largestNumber(String text) {
    return Stream.of(text.split("\\D+", -1))
        .filter(digits -> !digits.isEmpty())
        .mapToDouble(Double::parseDouble)
        .reduce(1, Math::max);
  }
}
