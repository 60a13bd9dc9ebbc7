package gar.dbus;

import gar.ui.Icon;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes icons of the pixels that programs send. An image that is too large or cut short gives none.
 */
final class Images {
  private Images() {}

  /**
   * Reads a notification's image: its width, height, bytes a row, whether it has alpha, bits a
   * sample, channels and bytes.
   */
  static Optional<Icon> ofNotification(@Nullable Object hint, int side) {
    List<?> fields = BusValues.list(hint);
    int width = BusValues.number(BusValues.at(fields, 0), 0);
    int height = BusValues.number(BusValues.at(fields, 1), 0);
    int stride = BusValues.number(BusValues.at(fields, 2), 0);
    int channels = BusValues.number(BusValues.at(fields, 5), 0);
    if (!fits(width, height)
        || BusValues.number(BusValues.at(fields, 4), 0) != 8
        || (channels != 3 && channels != 4)
        || stride < width * channels) {
      return Optional.empty();
    }
    byte[] bytes = BusValues.bytes(BusValues.at(fields, 6));
    if (bytes.length < (long) stride * (height - 1) + (long) width * channels) {
      return Optional.empty();
    }
    return Optional.of(
        Icon.fitting(
            width,
            height,
            i -> {
              int at = i / width * stride + i % width * channels;
              return (channels == 4 ? bytes[at + 3] : 0xFF) << 24
                  | (bytes[at] & 0xFF) << 16
                  | (bytes[at + 1] & 0xFF) << 8
                  | (bytes[at + 2] & 0xFF);
            },
            side));
  }

  /**
   * Reads the best of a tray item's pixmaps, each a width, a height and bytes of ARGB: the smallest
   * that is large enough, or else the largest.
   */
  static Optional<Icon> ofItem(@Nullable Object pixmaps, int side) {
    ToIntFunction<List<?>> width = fields -> BusValues.number(BusValues.at(fields, 0), 0);
    return BusValues.list(pixmaps).stream()
        .<List<?>>map(BusValues::list)
        .sorted(
            Comparator.comparingInt(
                fields ->
                    width.applyAsInt(fields) >= side
                        ? width.applyAsInt(fields)
                        : Integer.MAX_VALUE / 2 - width.applyAsInt(fields)))
        .flatMap(fields -> ofPixmap(fields, side).stream())
        .findFirst();
  }

  private static Optional<Icon> ofPixmap(List<?> fields, int side) {
    int width = BusValues.number(BusValues.at(fields, 0), 0);
    int height = BusValues.number(BusValues.at(fields, 1), 0);
    IntBuffer pixels = ByteBuffer.wrap(BusValues.bytes(BusValues.at(fields, 2))).asIntBuffer();
    return fits(width, height) && pixels.limit() >= width * height
        ? Optional.of(Icon.fitting(width, height, pixels::get, side))
        : Optional.empty();
  }

  private static boolean fits(int width, int height) {
    return Math.min(width, height) > 0 && Math.max(width, height) <= Icon.MAX_SIDE;
  }
}
