package gar.geometry;

/**
 * The sizes that a window can take (ICCCM 4.1.2.3). Zero means unset.
 *
 * @param gravity which point keeps still as the frame goes around the window: 1 to 9, row by row
 *     from the top left, or {@link #STATIC} for the window itself
 */
public record SizeHints(Span width, Span height, double minAspect, double maxAspect, int gravity) {
  public static final int STATIC = 10;
  public static final SizeHints NONE =
      new SizeHints(new Span(0, 0, 0, 0), new Span(0, 0, 0, 0), 0, 0, 1);

  /** A frame around the largest window still fits X's signed 16 bits. */
  private static final int MAX_LENGTH = 32_000;

  /** The lengths allowed along one axis. */
  public record Span(int min, int max, int step, int base) {
    /** The base size stands in for a missing minimum, and the other way round. */
    public int least() {
      return Math.min(MAX_LENGTH, min > 0 ? min : base);
    }

    int fit(int length) {
      int least = Math.max(1, least());
      int most = max >= least ? Math.min(max, MAX_LENGTH) : MAX_LENGTH;
      int fitted = Math.max(least, Math.min(length, most));
      int origin = base > 0 ? base : min;
      int stepped = step > 1 ? fitted - Math.floorMod(fitted - origin, step) : fitted;
      return stepped >= least ? stepped : stepped + step <= most ? stepped + step : fitted;
    }
  }

  public boolean isFixed() {
    return width.min > 0 && height.min > 0 && width.min == width.max && height.min == height.max;
  }

  /** The rectangle with the nearest size that the window can take, and no larger if possible. */
  public Rect fit(Rect rect) {
    int w = width.fit(rect.width()) - width.base;
    int h = height.fit(rect.height()) - height.base;
    if (w > 0 && h > 0 && (minAspect <= maxAspect || maxAspect == 0)) {
      if (maxAspect > 0 && w > Math.round(h * maxAspect)) {
        w = (int) Math.round(h * maxAspect);
      } else if (minAspect > 0 && w < Math.round(h * minAspect)) {
        h = (int) Math.round(w / minAspect);
      }
    }
    return rect.sized(width.fit(w + width.base), height.fit(h + height.base));
  }
}
