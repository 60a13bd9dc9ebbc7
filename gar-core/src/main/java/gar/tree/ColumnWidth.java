package gar.tree;

/**
 * The width of a column of a strip, which does not depend on the other columns.
 *
 * @param share its part of the work area, with one gap
 * @param phase where in the work area it began when it got this width, from 0 to 1. That decides
 *     how it is rounded to pixels, so that three thirds add up to the whole and yet no column
 *     changes by a pixel when another comes or goes.
 */
public record ColumnWidth(double share, double phase) {
  /**
   * Gives the width in pixels, with one gap, where the work area and one gap have a {@code length}.
   */
  public int pixels(int length) {
    return rounded((phase + share) * length) - rounded(phase * length);
  }

  /** Gives the width of a column that begins where this one ends. */
  public ColumnWidth followedBy(double other) {
    return new ColumnWidth(other, fraction(phase + share));
  }

  /** Gives the width of a column that ends where this one begins. */
  public ColumnWidth precededBy(double other) {
    return new ColumnWidth(other, fraction(phase - other));
  }

  private static int rounded(double pixels) {
    return (int) Math.round(pixels + Container.ROUNDING_ERROR);
  }

  private static double fraction(double number) {
    return number - Math.floor(number);
  }
}
