package gar.paint;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, among all that is installed, something to draw a character with. For any thread. */
final class Fallbacks {
  static final FontRenderContext ANTIALIASED = new FontRenderContext(null, true, false);
  private static final int MAX_PICTURES = 64;

  private final List<Font> useful = new ArrayList<>();
  private final BitSet inNoFont = new BitSet();
  private final Map<Integer, Optional<BufferedImage>> pictures = new HashMap<>();
  private @Nullable ColorEmoji emoji;

  /** A font of colour bitmaps claims its characters, and draws nothing for them. */
  static boolean draws(Font font, int codePoint) {
    return font.canDisplay(codePoint)
        && (codePoint < 0x2100
            || Character.isSpaceChar(codePoint)
            || Character.getType(codePoint) == Character.FORMAT
            || !font.createGlyphVector(ANTIALIASED, Character.toString(codePoint))
                .getOutline()
                .getBounds2D()
                .isEmpty());
  }

  synchronized Optional<BufferedImage> picture(int codePoint) {
    if (pictures.size() == MAX_PICTURES && !pictures.containsKey(codePoint)) {
      pictures.clear();
    }
    emoji = emoji == null ? ColorEmoji.load() : emoji;
    return pictures.computeIfAbsent(codePoint, emoji::picture);
  }

  synchronized Optional<Font> font(int codePoint) {
    Optional<Font> found = useful.stream().filter(font -> draws(font, codePoint)).findFirst();
    if (found.isEmpty() && !inNoFont.get(codePoint)) {
      found =
          Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
              .map(font -> font.deriveFont(16f))
              .filter(font -> draws(font, codePoint))
              .findFirst();
      found.ifPresentOrElse(useful::add, () -> inNoFont.set(codePoint));
    }
    return found;
  }
}
