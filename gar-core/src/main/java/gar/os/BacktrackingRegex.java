package gar.os;

import gar.api.CommandException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Java's own regular expressions, which have look-around. A match that takes too many steps counts
 * as none.
 */
final class BacktrackingRegex {
  private static final int MAX_STEPS = 200_000;

  /** Empty alternatives branch without reading the text, so only their number can bound them. */
  private static final int MAX_GROUPS = 12;

  private static final class TooManySteps extends RuntimeException {
    TooManySteps() {
      super(null, null, false, false);
    }
  }

  private static final class CountedText implements CharSequence {
    private final String text;
    private int steps;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new TooManySteps();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private BacktrackingRegex() {}

  /** Empty if the pattern is not valid. */
  static Optional<Predicate<String>> compile(String pattern) {
    try {
      Pattern compiled = Pattern.compile(pattern);
      if (pattern.chars().filter(c -> c == '(').count() > MAX_GROUPS) {
        throw CommandException.expected(
            "A regular expression with look-around",
            "of at most " + MAX_GROUPS + " groups",
            pattern);
      }
      return Optional.of(text -> finds(compiled, text));
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }

  private static boolean finds(Pattern pattern, String text) {
    try {
      return pattern.matcher(new CountedText(text)).find();
    } catch (TooManySteps | StackOverflowError e) {
      return false;
    }
  }
}
