package gar.paint;

import gar.model.Rect;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A font at a size. On a machine with no fonts, text takes no room and is not drawn. */
final class Typeface {
  static final Typeface BLANK = new Typeface(null);

  private static final FontRenderContext ANTIALIASED = new FontRenderContext(null, true, false);
  private static final double PIXELS_PER_POINT = 96.0 / 72;
  private static final int MAX_TEXT_LENGTH = 600;

  private final @Nullable Font font;

  private Typeface(@Nullable Font font) {
    this.font = font;
  }

  /** Loads a font such as {@code DejaVu Sans bold 10}. Java2D throws if there is none at all. */
  static Typeface load(String description, double scale) {
    List<String> words =
        new ArrayList<>(
            List.of(description.replaceFirst("^pango:", "").strip().split("[\\s,]+", -1)));
    double pixels = 10 * PIXELS_PER_POINT;
    if (words.get(words.size() - 1).matches("\\d{1,3}(\\.\\d+)?(px)?")) {
      String size = words.remove(words.size() - 1);
      pixels =
          Double.parseDouble(size.replace("px", "")) * (size.endsWith("px") ? 1 : PIXELS_PER_POINT);
    }
    int style =
        (words.removeIf("bold"::equalsIgnoreCase) ? Font.BOLD : 0)
            | (words.removeIf("italic"::equalsIgnoreCase) ? Font.ITALIC : 0);
    String family = String.join(" ", words);
    String name =
        switch (family.toLowerCase(Locale.ROOT)) {
          case "sans-serif", "sans" -> Font.SANS_SERIF;
          case "monospace", "mono" -> Font.MONOSPACED;
          default -> family;
        };
    Typeface face =
        new Typeface(new Font(name, style, 1).deriveFont((float) Math.max(1, pixels * scale)));
    face.width("…");
    return face;
  }

  Typeface bold() {
    return font == null ? this : new Typeface(font.deriveFont(Font.BOLD));
  }

  int lineHeight() {
    return font == null ? 16 : (int) Math.ceil(font.getLineMetrics("x", ANTIALIASED).getHeight());
  }

  int width(String text) {
    return font == null
        ? 0
        : (int) Math.ceil(fontFor(font, text).getStringBounds(text, ANTIALIASED).getWidth());
  }

  /** How many chars of a text fit a width, together with a suffix. It never parts a pair. */
  int fitting(String text, String suffix, int room) {
    int fits = 0;
    int tooLong = text.codePointCount(0, text.length()) + 1;
    while (tooLong - fits > 1) {
      int middle = (fits + tooLong) / 2;
      if (width(text.substring(0, text.offsetByCodePoints(0, middle)) + suffix) <= room) {
        fits = middle;
      } else {
        tooLong = middle;
      }
    }
    return text.offsetByCodePoints(0, fits);
  }

  void draw(Graphics2D pen, String raw, Rect area) {
    if (font != null) {
      String text = printable(raw);
      String shown =
          width(text) <= area.width()
              ? text
              : text.substring(0, fitting(text, "…", area.width())).stripTrailing() + "…";
      LineMetrics metrics = font.getLineMetrics("x", ANTIALIASED);
      pen.setFont(fontFor(font, shown));
      pen.drawString(
          shown,
          area.x(),
          area.y() + Math.round((area.height() + metrics.getAscent() - metrics.getDescent()) / 2));
    }
  }

  static String printable(String text) {
    StringBuilder kept = new StringBuilder();
    text.codePoints()
        .limit(MAX_TEXT_LENGTH)
        .map(c -> Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : c)
        .forEach(kept::appendCodePoint);
    return kept.toString();
  }

  /** Only Java's logical fonts borrow missing glyphs from others. */
  private static Font fontFor(Font font, String text) {
    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
  }
}
