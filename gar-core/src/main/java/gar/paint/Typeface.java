package gar.paint;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.FontName;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Fonts at a size, tried in order for each character. On a machine with no fonts, text takes no
 * room and is not drawn. For any thread.
 */
final class Typeface {
  private static final int MAX_TEXT_LENGTH = 600;
  private static final int FIRST_EMOJI = 0x1F000;

  /** A stretch of text in one font, or one emoji. */
  private record Run(String text, Font font, @Nullable BufferedImage picture) {}

  private final List<Font> fonts;
  private final Fallbacks fallbacks;

  Typeface(List<Font> fonts, Fallbacks fallbacks) {
    this.fonts = fonts;
    this.fallbacks = fallbacks;
  }

  /** Loads fonts that are written as {@link FontName}s. Java2D throws if there is none at all. */
  static Typeface load(List<String> descriptions, double scale, Fallbacks fallbacks) {
    List<Font> fonts = new ArrayList<>();
    List<FontName> names = Lists.map(descriptions, FontName::parse);
    for (FontName name : names) {
      for (String family : name.families()) {
        Font font = font(family, name, scale);
        // Java gives Dialog for a family that is not installed.
        if (!font.getFamily().equals(Font.DIALOG)) {
          fonts.add(font);
        }
      }
    }
    fonts.add(font("sans", names.get(0), scale));
    Typeface face = new Typeface(fonts, fallbacks);
    face.width("…");
    return face;
  }

  Typeface bold() {
    return new Typeface(Lists.map(fonts, font -> font.deriveFont(Font.BOLD)), fallbacks);
  }

  int lineHeight() {
    return fonts.isEmpty() ? 16 : (int) Math.ceil(metrics().getHeight());
  }

  int width(String text) {
    int width = 0;
    for (Run run : runs(printable(text))) {
      width += width(run);
    }
    return width;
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
    String text = printable(raw);
    String shown =
        width(text) <= area.width()
            ? text
            : text.substring(0, fitting(text, "…", area.width())).stripTrailing() + "…";
    int left = area.x();
    for (Run run : runs(shown)) {
      if (run.picture == null) {
        pen.setFont(run.font);
        pen.drawString(
            run.text,
            left,
            area.y()
                + Math.round((area.height() + metrics().getAscent() - metrics().getDescent()) / 2));
      } else {
        pen.drawImage(
            run.picture.getScaledInstance(width(run), lineHeight(), Image.SCALE_AREA_AVERAGING),
            left,
            area.y() + (area.height() - lineHeight()) / 2,
            null);
      }
      left += width(run);
    }
  }

  static String printable(String text) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0;
        at < text.length() && kept.length() < MAX_TEXT_LENGTH;
        at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      kept.appendCodePoint(Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : c);
    }
    return kept.toString();
  }

  private static Font font(String family, FontName name, double scale) {
    String known =
        switch (family.toLowerCase(Locale.ROOT)) {
          case "sans-serif", "sans" -> Font.SANS_SERIF;
          case "monospace", "mono", "fixed" -> Font.MONOSPACED;
          default -> family;
        };
    return new Font(known, (name.bold() ? Font.BOLD : 0) | (name.italic() ? Font.ITALIC : 0), 1)
        .deriveFont((float) Math.max(1, name.pixels() * scale));
  }

  private LineMetrics metrics() {
    return fonts.get(0).getLineMetrics("x", Fallbacks.ANTIALIASED);
  }

  private int width(Run run) {
    return run.picture == null
        ? (int) Math.ceil(run.font.getStringBounds(run.text, Fallbacks.ANTIALIASED).getWidth())
        : Math.max(1, lineHeight() * run.picture.getWidth() / run.picture.getHeight());
  }

  private List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    Font font = null;
    for (int at = 0; !fonts.isEmpty() && at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      boolean joins =
          Character.getType(c) == Character.FORMAT
              || Character.getType(c) == Character.NON_SPACING_MARK;
      if (font != null
          && (joins || c == ' ' || (c < 0x80 && font == fonts.get(0)))
          && font.canDisplay(c)) {
        continue;
      }
      Run own = joins ? null : runOf(c);
      Font next = own == null || own.picture != null ? null : own.font;
      if (next == null || !next.equals(font)) {
        if (font != null) {
          runs.add(new Run(text.substring(start, at), font, null));
        }
        if (own != null && own.picture != null) {
          runs.add(own);
        }
        font = next;
        start = at;
      }
    }
    if (font != null) {
      runs.add(new Run(text.substring(start), font, null));
    }
    return runs;
  }

  /** A character that no font has is drawn as the first font's box. */
  private Run runOf(int codePoint) {
    String text = Character.toString(codePoint);
    Font first = fonts.get(0);
    List<Font> own = Lists.filter(fonts, font -> Fallbacks.draws(font, codePoint));
    BufferedImage picture =
        own.isEmpty() || codePoint >= FIRST_EMOJI
            ? fallbacks.picture(codePoint).orElse(null)
            : null;
    if (picture != null || !own.isEmpty()) {
      return new Run(text, own.isEmpty() ? first : own.get(0), picture);
    }
    return new Run(
        text,
        fallbacks.font(codePoint).map(font -> font.deriveFont(first.getSize2D())).orElse(first),
        null);
  }
}
