package gar.model;

import java.util.Optional;

/** A window's icon: rows of {@code 0xAARRGGBB} pixels. Two are equal only if they are the same. */
public final class Icon {
  private static final int MAX_SIDE = 1024;

  public final int side;
  private final int[] pixels;

  private Icon(int side, int[] pixels) {
    this.side = side;
    this.pixels = pixels;
  }

  /** The image of a {@code _NET_WM_ICON} that best suits a square, scaled to it. */
  public static Optional<Icon> from(int[] property, int side) {
    int best = -1;
    for (int at = 0; isWholeImage(property, at); at += 2 + property[at] * property[at + 1]) {
      boolean better =
          best < 0
              || (property[best] < side
                  ? property[at] > property[best]
                  : property[at] >= side && property[at] < property[best]);
      best = better ? at : best;
    }
    if (best < 0) {
      return Optional.empty();
    }
    int[] scaled = new int[side * side];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = average(property, best, i % side, i / side, side);
    }
    return Optional.of(new Icon(side, scaled));
  }

  public int pixel(int x, int y) {
    return pixels[y * side + x];
  }

  private static boolean isWholeImage(int[] words, int at) {
    return at + 2 < words.length
        && Math.min(words[at], words[at + 1]) > 0
        && Math.max(words[at], words[at + 1]) <= MAX_SIDE
        && at + 2 + words[at] * words[at + 1] <= words.length;
  }

  /** The mean of the pixels that one pixel of the square covers, weighted by their alpha. */
  private static int average(int[] words, int at, int x, int y, int side) {
    int width = words[at];
    int height = words[at + 1];
    long[] sums = new long[4];
    int count = 0;
    for (int row = y * height / side; row * side < (y + 1) * height; row++) {
      for (int column = x * width / side; column * side < (x + 1) * width; column++) {
        int argb = words[at + 2 + row * width + column];
        for (int channel = 0; channel < 3; channel++) {
          sums[channel] += (long) (argb >> (8 * channel) & 0xFF) * (argb >>> 24);
        }
        sums[3] += argb >>> 24;
        count++;
      }
    }
    long alpha = sums[3];
    return alpha == 0
        ? 0
        : (int)
            ((alpha / count) << 24
                | (sums[2] / alpha) << 16
                | (sums[1] / alpha) << 8
                | sums[0] / alpha);
  }
}
