package gar.paint;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.os.Capture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * The pictures in the system's emoji font. Java2D draws those as blanks, so they are read from its
 * CBDT table here.
 */
final class ColorEmoji {
  private static final int SEGMENTED_COVERAGE = 12;
  private static final int OFFSET_INDEX = 1;
  private static final int SMALL_METRICS_PNG = 17;

  private final ByteBuffer font;

  private ColorEmoji(ByteBuffer font) {
    this.font = font;
  }

  /** Has no pictures if there is no such font. */
  static ColorEmoji load() {
    String file =
        UTF_8
            .decode(
                Capture.of(new ProcessBuilder("fc-match", "-f", "%{file}", "emoji:color=true"))
                    .output())
            .toString();
    try (FileChannel channel = FileChannel.open(Path.of(file))) {
      return new ColorEmoji(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    } catch (IOException | InvalidPathException e) {
      return new ColorEmoji(ByteBuffer.allocate(0));
    }
  }

  Optional<BufferedImage> picture(int codePoint) {
    try {
      int png = table("CBLC") == 0 ? 0 : pngOf(glyphOf(codePoint));
      if (png == 0) {
        return Optional.empty();
      }
      ByteBuffer slice = font.slice(png + 4, font.getInt(png));
      byte[] bytes = new byte[slice.remaining()];
      slice.get(bytes);
      return Optional.ofNullable(
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))));
    } catch (IOException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  /** Where a table begins, or zero. */
  private int table(String tag) {
    for (int i = 0; i < font.getChar(4); i++) {
      if (UTF_8.decode(font.slice(12 + 16 * i, 4)).toString().equals(tag)) {
        return font.getInt(20 + 16 * i);
      }
    }
    return 0;
  }

  private int glyphOf(int codePoint) {
    int cmap = table("cmap");
    for (int i = 0; i < font.getChar(cmap + 2); i++) {
      int map = cmap + font.getInt(cmap + 8 + 8 * i);
      for (int j = 0; font.getChar(map) == SEGMENTED_COVERAGE && j < font.getInt(map + 12); j++) {
        int group = map + 16 + 12 * j;
        if (font.getInt(group) <= codePoint && codePoint <= font.getInt(group + 4)) {
          return font.getInt(group + 8) + codePoint - font.getInt(group);
        }
      }
    }
    return 0;
  }

  /** Where the length of a glyph's PNG stands, in the font's first size; or zero. */
  private int pngOf(int glyph) {
    int locations = table("CBLC");
    int ranges = locations + font.getInt(locations + 8);
    for (int i = 0; glyph > 0 && i < font.getInt(locations + 16); i++) {
      int first = font.getChar(ranges + 8 * i);
      int index = ranges + font.getInt(ranges + 8 * i + 4);
      if (first <= glyph
          && glyph <= font.getChar(ranges + 8 * i + 2)
          && font.getChar(index) == OFFSET_INDEX
          && font.getChar(index + 2) == SMALL_METRICS_PNG) {
        return table("CBDT")
            + font.getInt(index + 4)
            + font.getInt(index + 8 + 4 * (glyph - first))
            + 5;
      }
    }
    return 0;
  }
}
