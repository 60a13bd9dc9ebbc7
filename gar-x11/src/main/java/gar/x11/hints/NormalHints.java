package gar.x11.hints;

import java.util.Arrays;

/**
 * {@code WM_NORMAL_HINTS} (ICCCM 4.1.2.3). A value that is unset or makes no sense is zero.
 *
 * @param userPosition the user chose the window's position, as with {@code -geometry}
 * @param programPosition the program did
 * @param gravity 1 (north-west) to 9 (south-east), or 10 (static)
 */
public record NormalHints(
    boolean userPosition,
    boolean programPosition,
    Pair minimum,
    Pair maximum,
    Pair increment,
    Pair base,
    double minAspect,
    double maxAspect,
    int gravity) {
  private static final int LARGEST = Short.MAX_VALUE;

  /**
   * A property may end early, as those of clients from before ICCCM do, but not before the largest
   * size.
   */
  private static final int SHORTEST = 9;

  /** A width and a height. */
  public record Pair(int width, int height) {}

  public static NormalHints of(int[] property) {
    int[] words = property.length < SHORTEST ? new int[18] : Arrays.copyOf(property, 18);
    boolean hasAspect = has(words, 7);
    return new NormalHints(
        has(words, 0),
        has(words, 2),
        pair(words, 4, 5),
        pair(words, 5, 7),
        pair(words, 6, 9),
        pair(words, 8, 15),
        hasAspect ? ratio(words[11], words[12]) : 0,
        hasAspect ? ratio(words[13], words[14]) : 0,
        has(words, 9) && words[17] >= 1 && words[17] <= 10 ? words[17] : 1);
  }

  private static boolean has(int[] words, int flag) {
    return (words[0] >> flag & 1) != 0;
  }

  private static Pair pair(int[] words, int flag, int index) {
    return has(words, flag)
        ? new Pair(length(words[index]), length(words[index + 1]))
        : new Pair(0, 0);
  }

  private static int length(int value) {
    return value < 0 || value >= LARGEST ? 0 : value;
  }

  private static double ratio(int numerator, int denominator) {
    return numerator > 0 && denominator > 0 ? (double) numerator / denominator : 0;
  }
}
