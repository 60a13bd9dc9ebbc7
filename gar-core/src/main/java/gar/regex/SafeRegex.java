package gar.regex;

import static java.util.Objects.requireNonNullElse;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import gar.api.CommandException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Regular expressions through RE2, whose time is linear, so that no title can stall a match. */
public final class SafeRegex {
  private static final int MAX_LENGTH = 2000;

  /** RE2 writes out each counted repeat, so nested ones multiply. */
  private static final int MAX_ITEMS = 50_000;

  /**
   * RE2 may try each item at each character. A match that could take more steps counts as none,
   * which never happens to a pattern without counted repeats on a title of 4 KiB.
   */
  private static final int MAX_STEPS = 10_000_000;

  private SafeRegex() {}

  /** Finds a pattern anywhere, in any letter case. One that is not valid stands for itself. */
  public static Predicate<String> lenient(String pattern) {
    try {
      return compile(pattern, Pattern.CASE_INSENSITIVE);
    } catch (CommandException invalid) {
      Pattern literal = Pattern.compile(Pattern.quote(pattern), Pattern.CASE_INSENSITIVE);
      return text -> literal.matcher(text).find();
    }
  }

  /** Says why {@link #lenient} takes a pattern for itself, if it does. */
  public static Optional<String> fault(String pattern) {
    try {
      Predicate<String> unused = compile(pattern, Pattern.CASE_INSENSITIVE);
      return Optional.empty();
    } catch (CommandException invalid) {
      return Optional.of(invalid.reason());
    }
  }

  /**
   * Finds a pattern anywhere, as i3 does. One that is not valid is a {@link CommandException}. What
   * RE2 lacks of PCRE, such as look-ahead, is matched under a limit.
   */
  public static Predicate<String> strict(String pattern) {
    double items = requireWithinLimits(pattern);
    String widened = UnicodeWords.widen(pattern);
    try {
      return compile(widened, 0, items);
    } catch (CommandException notForRe2) {
      // An error must quote the pattern as the user wrote it.
      return BacktrackingRegex.compile(widened).orElseGet(() -> compile(pattern, 0, items));
    }
  }

  private static Predicate<String> compile(String pattern, int flags) {
    return compile(pattern, flags, requireWithinLimits(pattern));
  }

  private static Predicate<String> compile(String pattern, int flags, double items) {
    try {
      Pattern compiled = Pattern.compile(pattern, flags);
      return text -> items * text.length() <= MAX_STEPS && compiled.matcher(text).find();
    } catch (PatternSyntaxException e) {
      throw new CommandException(
          "Bad regular expression: " + e.getDescription() + ": " + e.getPattern());
    }
  }

  /** Returns how many items the pattern has at most, or throws if it is past a limit. */
  private static double requireWithinLimits(String pattern) {
    int length = pattern.codePointCount(0, pattern.length());
    if (length > MAX_LENGTH) {
      throw CommandException.expected(
          "A regular expression", "of at most " + MAX_LENGTH + " characters", pattern);
    }
    double items = pattern.contains("{") ? itemsWrittenOut(pattern) : length;
    if (items > MAX_ITEMS) {
      throw CommandException.expected(
          "A regular expression",
          "of at most " + MAX_ITEMS + " items once its repeats are written out",
          pattern);
    }
    return items;
  }

  private static double itemsWrittenOut(String pattern) {
    Deque<Double> beforeOpenGroups = new ArrayDeque<>();
    double items = 0;
    double ofLastAtom = 0;
    for (RegexTokens.Token token : RegexTokens.of(pattern, false)) {
      switch (token.kind()) {
        case OPEN -> beforeOpenGroups.push(items);
        case CLOSE -> {
          ofLastAtom = Math.max(1, items - requireNonNullElse(beforeOpenGroups.poll(), 0.0));
        }
        case REPEAT -> {
          double times = largestNumber(token.text());
          items += ofLastAtom * (times - 1);
          ofLastAtom *= times;
        }
        case TEXT, ZERO_WIDTH -> {
          items += token.text().startsWith("\\Q") ? token.text().length() : 1;
          ofLastAtom = 1;
        }
        case OR, FLAGS -> {}
      }
      if (items > MAX_ITEMS) {
        break;
      }
    }
    return items;
  }

  private static double largestNumber(String text) {
    return Stream.of(text.split("\\D+", -1))
        .filter(digits -> !digits.isEmpty())
        .mapToDouble(Double::parseDouble)
        .reduce(1, Math::max);
  }
}
