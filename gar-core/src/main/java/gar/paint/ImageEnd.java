package gar.paint;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Finds out whether a PNG or JPEG file was cut short, as by a download that failed. gdk-pixbuf
 * would fill the rest with grey in silence.
 */
final class ImageEnd {
  private static final int PNG_START = 0x8950;
  private static final int PNG_END = 0x49454E44; // "IEND"
  private static final int JPEG_START = 0xFFD8;
  private static final int JPEG_SCAN = 0xFFDA;
  private static final int JPEG_END = 0xFFD9;

  private ImageEnd() {}

  static boolean isMissing(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      int start = in.readUnsignedShort();
      if (start == PNG_START) {
        in.skipNBytes(6);
        for (int length = in.readInt(); in.readInt() != PNG_END; length = in.readInt()) {
          in.skipNBytes(Integer.toUnsignedLong(length) + Integer.BYTES);
        }
      } else if (start == JPEG_START) {
        skipToTheEndOfJpeg(in);
      }
      return false;
    } catch (EOFException cutShort) {
      return true;
    }
  }

  /** The headers are skipped whole, since they may hold a thumbnail with an end of its own. */
  private static void skipToTheEndOfJpeg(DataInputStream in) throws IOException {
    for (int marker = in.readUnsignedShort();
        marker > 0xFF00 && marker < 0xFFFF && marker != JPEG_SCAN;
        marker = in.readUnsignedShort()) {
      in.skipNBytes(in.readUnsignedShort() - 2L);
    }
    int lastTwo = 0;
    while (lastTwo != JPEG_END) {
      lastTwo = (lastTwo << 8 | in.readUnsignedByte()) & 0xFFFF;
    }
  }
}
