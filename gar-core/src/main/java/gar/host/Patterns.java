package gar.host;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import gar.catalogue.Refusal;
import java.util.function.Predicate;

/** Regular expressions through RE2, whose time is linear, so that no title can stall a match. */
public final class Patterns {
  private static final int LONGEST = 2000;

  /** RE2 writes out each counted repeat, so nested ones multiply. */
  private static final double MOST_REPEATS = 10_000;

  private Patterns() {}

  /** Finds a pattern anywhere, in any letter case. One that is not valid stands for itself. */
  public static Predicate<String> lenient(String pattern) {
    Pattern compiled;
    try {
      compiled = compile(pattern, Pattern.CASE_INSENSITIVE);
    } catch (Refusal invalid) {
      compiled = Pattern.compile(Pattern.quote(pattern), Pattern.CASE_INSENSITIVE);
    }
    return finder(compiled);
  }

  /** Finds a pattern anywhere. One that is not valid is a {@link Refusal}. */
  public static Predicate<String> strict(String pattern) {
    return finder(compile(pattern, 0));
  }

  private static Predicate<String> finder(Pattern pattern) {
    return text -> pattern.matcher(text).find();
  }

  private static Pattern compile(String pattern, int flags) {
    if (pattern.length() > LONGEST || repeats(pattern) > MOST_REPEATS) {
      throw Refusal.expected("A regular expression", "shorter, or repeat less", pattern);
    }
    try {
      return Pattern.compile(pattern, flags);
    } catch (PatternSyntaxException e) {
      throw new Refusal("Bad regular expression: " + e.getDescription() + ": " + e.getPattern());
    }
  }

  /** The product of every count in braces, which is no less than what nesting makes of them. */
  private static double repeats(String pattern) {
    double product = 1;
    double count = 0;
    double largest = 1;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      count = c >= '0' && c <= '9' ? 10 * count + (c - '0') : 0;
      largest = c == '{' ? 1 : Math.max(largest, count);
      product *= c == '}' ? largest : 1;
    }
    return product;
  }
}
