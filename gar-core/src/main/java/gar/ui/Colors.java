package gar.ui;

/** Arithmetic on colours. Settings hold {@code 0xRRGGBB}, and widgets hold {@code 0xAARRGGBB}. */
public final class Colors {
  public static final int TRANSPARENT = 0;

  private Colors() {}

  /** Gives the colour that lies some share of the way to another. */
  public static int blend(int from, int to, double share) {
    int blended = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      blended |=
          (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share)
              << shift;
    }
    return blended;
  }

  public static int opaque(int color) {
    return color | 0xFF000000;
  }

  public static int rgb(int argb) {
    return argb & 0xFFFFFF;
  }

  public static int alpha(int argb) {
    return argb >>> 24;
  }

  public static boolean isLight(int color) {
    return 3 * (color >> 16 & 0xFF) + 6 * (color >> 8 & 0xFF) + (color & 0xFF) > 1400;
  }

  /** Chooses black or white, whichever is easier to read on a {@code ground}. */
  public static int textOn(int ground) {
    return isLight(ground) ? 0xFF000000 : 0xFFFFFFFF;
  }
}
