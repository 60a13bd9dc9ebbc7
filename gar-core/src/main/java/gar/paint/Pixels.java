package gar.paint;

import gar.geometry.Rect;
import gar.ui.Colors;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows of {@code 0xAARRGGBB} pixels, whose colours are multiplied by their alpha. They may lie
 * outside Java's heap, and so must be closed.
 */
public final class Pixels implements AutoCloseable {
  public final int width;
  public final int height;
  private final IntBuffer data;
  private final Runnable free;

  public Pixels(int width, int height, int[] data) {
    this(width, height, IntBuffer.wrap(data), () -> {});
  }

  Pixels(int width, int height, IntBuffer data, Runnable free) {
    this.width = width;
    this.height = height;
    this.data = data;
    this.free = free;
  }

  public int at(int x, int y) {
    return data.get(y * width + x);
  }

  /** Gives the pixels of some rows. They are valid until this is closed. */
  public IntBuffer rows(int first, int count) {
    return data.slice(first * width, count * width);
  }

  /**
   * Prepares round corners for a window that has no alpha. It makes the pixels at the ends of each
   * row opaque, and gives the rectangles that are to show.
   */
  public List<Rect> cutCorners() {
    List<Rect> shown = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      int left = solidify(0, y, 1);
      int right = solidify(width - 1, y, -1) + 1;
      Rect last = shown.isEmpty() ? null : shown.get(shown.size() - 1);
      if (last != null && last.x() == left && last.right() == right && last.bottom() == y) {
        shown.set(shown.size() - 1, last.sized(last.width(), last.height() + 1));
      } else if (right > left) {
        shown.add(new Rect(left, y, right - left, 1));
      }
    }
    return shown;
  }

  @Override
  public void close() {
    free.run();
  }

  /**
   * Walks inwards along a row up to its first opaque pixel, and gives the place of the first that
   * is at least half opaque.
   */
  private int solidify(int start, int y, int step) {
    int x = start;
    while (x >= 0 && x < width && Colors.alpha(at(x, y)) < 128) {
      x += step;
    }
    for (int edge = x; edge >= 0 && edge < width && Colors.alpha(at(edge, y)) < 255; edge += step) {
      int pixel = at(edge, y);
      int solid = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        solid |=
            Math.min(255, (pixel >> shift & 0xFF) * 255 / Math.max(1, Colors.alpha(pixel)))
                << shift;
      }
      data.put(y * width + edge, Colors.opaque(solid));
    }
    return x;
  }
}
