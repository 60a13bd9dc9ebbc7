package gar.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A square picture: rows of {@code 0xAARRGGBB} pixels. Two are equal only if they are the same. */
public final class Icon {
  public static final int MAX_SIDE = 1024;
  private static final int MAX_IMAGES = 32;

  public final int side;
  private final int[] pixels;

  public Icon(int side, int[] pixels) {
    this.side = side;
    this.pixels = pixels;
  }

  /** Reads a part of a {@code _NET_WM_ICON}. It gives fewer words where the property ends. */
  public interface Source {
    int[] read(int offset, int count);
  }

  /** One of the property's images, which begins with its width and height at {@code offset}. */
  private record Image(int offset, int width, int height) {
    /** The best image is the smallest that fills the square, or else the largest. */
    boolean suitsBetterThan(Image other, int side) {
      return other.width < side ? width > other.width : width >= side && width < other.width;
    }
  }

  /** Scales the image that best suits a square to it. Only that image's pixels are read. */
  public static Optional<Icon> from(Source property, int side) {
    List<Image> images = imagesIn(property);
    while (!images.isEmpty()) {
      Image best =
          images.stream()
              .reduce((one, next) -> next.suitsBetterThan(one, side) ? next : one)
              .orElseThrow();
      int count = 2 + best.width * best.height;
      int[] words = property.read(best.offset, count);
      // The property may end early, or have changed since its sizes were read.
      if (words.length == count && words[0] == best.width && words[1] == best.height) {
        int[] scaled = new int[side * side];
        Arrays.setAll(scaled, i -> average(words, i % side, i / side, side));
        return Optional.of(new Icon(side, scaled));
      }
      images.remove(best);
    }
    return Optional.empty();
  }

  /**
   * Scales an image of any shape into the middle of a square. {@code pixelAt} takes an index into
   * its rows.
   */
  public static Icon fitting(int width, int height, IntUnaryOperator pixelAt, int side) {
    int longer = Math.max(width, height);
    int[] words = new int[2 + longer * longer];
    words[0] = longer;
    words[1] = longer;
    int corner = 2 + (longer - height) / 2 * longer + (longer - width) / 2;
    for (int i = 0; i < width * height; i++) {
      words[corner + i / width * longer + i % width] = pixelAt.applyAsInt(i);
    }
    int[] scaled = new int[side * side];
    Arrays.setAll(scaled, i -> average(words, i % side, i / side, side));
    return new Icon(side, scaled);
  }

  /** Makes a disc, which stands in for an icon that cannot be found. */
  public static Icon disc(int color, int side) {
    int fine = 4 * side;
    return fitting(
        fine,
        fine,
        i ->
            Math.hypot(i % fine - fine / 2.0, Math.floorDiv(i, fine) - fine / 2.0) < fine / 3.0
                ? Colors.opaque(color)
                : Colors.TRANSPARENT,
        side);
  }

  /** Gives the same shape in one colour, as a symbolic icon needs. */
  public Icon tinted(int color) {
    return new Icon(
        side, Arrays.stream(pixels).map(argb -> (argb & 0xFF000000) | Colors.rgb(color)).toArray());
  }

  public int pixel(int x, int y) {
    return pixels[y * side + x];
  }

  /** Lists the images that are within the limit. */
  private static List<Image> imagesIn(Source property) {
    List<Image> images = new ArrayList<>();
    long offset = 0;
    for (int i = 0; i < MAX_IMAGES && offset <= Integer.MAX_VALUE; i++) {
      int[] size = property.read((int) offset, 2);
      if (size.length < 2 || Math.min(size[0], size[1]) <= 0) {
        break;
      } else if (Math.max(size[0], size[1]) <= MAX_SIDE) {
        images.add(new Image((int) offset, size[0], size[1]));
      }
      offset += 2 + (long) size[0] * size[1];
    }
    return images;
  }

  /** The mean of the pixels that one pixel of the square covers, weighted by their alpha. */
  private static int average(int[] words, int x, int y, int side) {
    int width = words[0];
    int height = words[1];
    long[] sums = new long[4];
    int count = 0;
    for (int row = y * height / side; row * side < (y + 1) * height; row++) {
      for (int column = x * width / side; column * side < (x + 1) * width; column++) {
        int argb = words[2 + row * width + column];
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
