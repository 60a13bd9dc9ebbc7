package gar.regex;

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

  /**
   * A look-ahead that always holds. Java's matcher asks for the length of the text at each one,
   * which lets gar count the branches that read no character.
   */
  private static final String CHECKPOINT = "(?=)";

  /** Between two checkpoints a match may pass the whole pattern, so a long one pays more. */
  private static final int CHARACTERS_A_STEP = 50;

  private static final class TooManySteps extends RuntimeException {
    TooManySteps() {
      super(null, null, false, false);
    }
  }

  private static final class CountedText implements CharSequence {
    private final String text;
    private final int stepsOfCheckpoint;
    private int steps;

    CountedText(String text, int stepsOfCheckpoint) {
      this.text = text;
      this.stepsOfCheckpoint = stepsOfCheckpoint;
    }

    private void count(int more) {
      steps += more;
      if (steps > MAX_STEPS) {
        throw new TooManySteps();
      }
    }

    @Override
    public char charAt(int index) {
      count(1);
      return text.charAt(index);
    }

    @Override
    public int length() {
      count(stepsOfCheckpoint);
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
      Pattern counted =
          Pattern.compile(withCheckpoints(Pattern.compile(withoutComments(pattern)).pattern()));
      int cost = 1 + pattern.length() / CHARACTERS_A_STEP;
      return Optional.of(text -> finds(counted, new CountedText(text, cost)));
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }

  /** Does what the flag x does, if the pattern begins with it, and takes that flag away. */
  private static String withoutComments(String pattern) {
    String rest = pattern.replaceFirst("^((?:\\(\\?i\\))?\\(\\?[a-z]*)x(?=[a-z]*\\))", "$1");
    return rest.equals(pattern)
        ? pattern
        : rest.replaceAll("(?s)(\\\\Q.*?(?:\\\\E|\\z)|\\\\.)|\\s|#[^\\n]*", "$1");
  }

  /** Puts a checkpoint on every way through a pattern that can match without reading. */
  private static String withCheckpoints(String pattern) {
    StringBuilder counted = new StringBuilder();
    for (RegexTokens.Token token : RegexTokens.of(pattern, true)) {
      if (token.text().matches("\\(\\?[a-zA-Z]*x[a-zA-Z-]*[:)]")) {
        // A comment could hide a checkpoint.
        throw CommandException.expected(
            "A regular expression", "with the flag x only at its start", pattern);
      }
      counted.append(
          switch (token.kind()) {
            case CLOSE -> CHECKPOINT + ")";
            case OR -> "|" + CHECKPOINT;
            case ZERO_WIDTH -> "(?:" + token.text() + CHECKPOINT + ")";
            case TEXT, OPEN, REPEAT, FLAGS -> token.text();
          });
    }
    return counted.toString();
  }

  private static boolean finds(Pattern pattern, CountedText text) {
    try {
      return pattern.matcher(text).useTransparentBounds(true).find();
    } catch (TooManySteps | StackOverflowError e) {
      return false;
    }
  }
}
