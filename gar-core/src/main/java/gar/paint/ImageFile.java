package gar.paint;

import static java.util.Objects.requireNonNullElse;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.api.CommandException;
import gar.geometry.Rect;
import gar.os.AtomicFile;
import gar.os.NativeLibraries;
import gar.ui.Icon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;

/**
 * A PNG, JPEG or SVG file that gdk-pixbuf has decoded. It lies outside Java's heap, and so must be
 * closed.
 */
public final class ImageFile implements AutoCloseable {
  private static final long MAX_BYTES = 100L << 20;
  private static final long MAX_PIXELS = 100_000_000;

  public final int width;
  public final int height;
  private final Pointer image;

  private ImageFile(Pointer image) {
    this.image = image;
    width = GdkPixbuf.gdk_pixbuf_get_width(image);
    height = GdkPixbuf.gdk_pixbuf_get_height(image);
  }

  /**
   * Reads an image's size from its header. A file that is missing, no image or past a limit is a
   * {@link CommandException} that names it.
   */
  public static Rect sizeOf(Path file) {
    int[] width = new int[1];
    int[] height = new int[1];
    try {
      if (!Files.isRegularFile(file)) {
        throw new CommandException(
            Files.isDirectory(file)
                ? file + " is a folder, and no image"
                : "There is no file " + file);
      } else if (Files.size(file) > MAX_BYTES) {
        throw new CommandException(file + " is larger than the limit of 100 MiB");
      } else if (GdkPixbuf.gdk_pixbuf_get_file_info(file.toString(), width, height) == null
          || Math.min(width[0], height[0]) <= 0) {
        throw new CommandException(
            file
                + " is no PNG, JPEG or SVG image that can be read"
                + (file.toString().endsWith(".svg")
                    ? "; it is damaged, or librsvg is not installed"
                    : ""));
      } else if ((long) width[0] * height[0] <= MAX_PIXELS && ImageEnd.isMissing(file)) {
        throw new CommandException(file + " is damaged: its end is missing");
      }
    } catch (IOException e) {
      throw new CommandException(file + " cannot be read: " + AtomicFile.reason(e));
    } catch (LinkageError missing) {
      throw new CommandException(file + " cannot be shown; " + NativeLibraries.FOR_DRAWING);
    }
    if ((long) width[0] * height[0] > MAX_PIXELS) {
      throw new CommandException(
          file
              + " has "
              + width[0]
              + "×"
              + height[0]
              + " pixels, which is more than the limit of 100 million");
    }
    return new Rect(0, 0, width[0], height[0]);
  }

  /** Decodes an image at the least size that covers an area, and turns a photo upright. */
  public static ImageFile covering(Path file, Rect area) {
    Rect own = sizeOf(file);
    Pointer image = decode(file, own, area, Math::max);
    if (requireNonNullElse(GdkPixbuf.gdk_pixbuf_get_option(image, "orientation"), "")
        .matches("[5-8]")) {
      GLib.g_object_unref(image);
      image = decode(file, own, area.sized(area.height(), area.width()), Math::max);
    }
    Pointer upright = GdkPixbuf.gdk_pixbuf_apply_embedded_orientation(image);
    GLib.g_object_unref(image);
    return new ImageFile(upright);
  }

  /** Decodes an image into the middle of a square. */
  public static Icon icon(Path file, int side) {
    Rect square = new Rect(0, 0, side, side);
    int[] pixels = new int[side * side];
    try (ImageFile image = new ImageFile(decode(file, sizeOf(file), square, Math::min))) {
      Rect part = square.sized(Math.min(side, image.width), Math.min(side, image.height));
      Rect place = part.centredOn(square);
      int[] own = image.read(part);
      for (int y = 0; y < part.height(); y++) {
        System.arraycopy(
            own, y * part.width(), pixels, (place.y() + y) * side + place.x(), part.width());
      }
    }
    return new Icon(side, pixels);
  }

  /**
   * Gives a part of the image as rows of {@code 0xAARRGGBB}, whose colours are not multiplied by
   * their alpha.
   */
  public int[] read(Rect part) {
    int channels = GdkPixbuf.gdk_pixbuf_get_n_channels(image);
    long stride = GdkPixbuf.gdk_pixbuf_get_rowstride(image);
    Pointer data = GdkPixbuf.gdk_pixbuf_read_pixels(image);
    Objects.checkFromIndexSize(part.x(), part.width(), width);
    Objects.checkFromIndexSize(part.y(), part.height(), height);
    int[] pixels = new int[(int) part.area()];
    byte[] row = new byte[part.width() * channels];
    for (int y = 0, next = 0; y < part.height(); y++) {
      data.read((part.y() + y) * stride + (long) part.x() * channels, row, 0, row.length);
      for (int at = 0; at < row.length; at += channels) {
        pixels[next++] =
            (channels == 4 ? row[at + 3] : 0xFF) << 24
                | (row[at] & 0xFF) << 16
                | (row[at + 1] & 0xFF) << 8
                | (row[at + 2] & 0xFF);
      }
    }
    return pixels;
  }

  @Override
  public void close() {
    GLib.g_object_unref(image);
  }

  /** The {@code choice} takes one of the factors that would fit the width and the height. */
  private static Pointer decode(Path file, Rect own, Rect area, DoubleBinaryOperator choice) {
    double factor =
        choice.applyAsDouble(
            (double) area.width() / own.width(), (double) area.height() / own.height());
    double width = Math.max(1, Math.ceil(own.width() * factor - 1e-6));
    double height = Math.max(1, Math.ceil(own.height() * factor - 1e-6));
    if (width * height > MAX_PIXELS) {
      throw new CommandException(
          file
              + " is so narrow that filling the screen would pass the limit of 100 million pixels");
    }
    PointerByReference error = new PointerByReference();
    Pointer image =
        GdkPixbuf.gdk_pixbuf_new_from_file_at_scale(
            file.toString(), (int) width, (int) height, 0, error);
    if (image == null) {
      throw new CommandException(file + " cannot be read: " + GLib.takeMessage(error));
    }
    return image;
  }
}
