package gar.api;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A colour, as {@code 0xRRGGBB}. An alpha is accepted and dropped, since borders are opaque. */
public final class ColorType extends ValueType<Integer> {
  public static final ValueType<Integer> COLOR = new ColorType(false);

  /** Gives {@code 0xAARRGGBB}, and also takes {@code "transparent"}. */
  public static final ValueType<Integer> WITH_ALPHA = new ColorType(true);

  private static final int OPAQUE = 0xFF000000;

  private final boolean keepsAlpha;

  private ColorType(boolean keepsAlpha) {
    super("a colour such as \"#5294e2\", \"rgb(82, 148, 226)\" or \"steel blue\"", "string");
    this.keepsAlpha = keepsAlpha;
  }

  /**
   * Accepts a colour as {@link #WITH_ALPHA} does, or one of some words, and gives either as it is
   * written.
   */
  public static ValueType<String> withAlphaOr(Set<String> words) {
    return new ValueType<>(
        WITH_ALPHA.description() + ", or one of " + String.join(", ", new TreeSet<>(words)),
        "string") {
      @Override
      @Nullable String convert(Object value) {
        return value instanceof String text
                && (words.contains(text) || WITH_ALPHA.convert(text) != null)
            ? text
            : null;
      }
    };
  }

  @Override
  public Object toPlain(Integer rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  @Override
  @Nullable Integer convert(Object value) {
    if (!(value instanceof String text)) {
      return null;
    }
    String color = text.strip().replace(" ", "").toLowerCase(Locale.ROOT);
    Integer argb = keepsAlpha && color.equals("transparent") ? Integer.valueOf(0) : argbOf(color);
    return argb == null || keepsAlpha ? argb : Integer.valueOf(argb & ~OPAQUE);
  }

  private static @Nullable Integer argbOf(String color) {
    if (color.endsWith(")") && (color.startsWith("rgb(") || color.startsWith("rgba("))) {
      return functional(color.substring(color.indexOf('(') + 1, color.length() - 1).split(",", -1));
    }
    Integer hex = hex(color.startsWith("#") ? color.substring(1) : color);
    return hex != null ? hex : named(color);
  }

  private static @Nullable Integer hex(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return null;
      }
    }
    if (digits.length() == 3) {
      int rgb = HexFormat.fromHexDigits(digits);
      return OPAQUE | ((rgb & 0xF00) << 8 | (rgb & 0xF0) << 4 | (rgb & 0xF)) * 0x11;
    } else if (digits.length() == 8) {
      return Integer.rotateRight(HexFormat.fromHexDigits(digits), 8);
    }
    return digits.length() == 6 ? Integer.valueOf(OPAQUE | HexFormat.fromHexDigits(digits)) : null;
  }

  private static @Nullable Integer functional(String[] channels) {
    int rgb = 0;
    int alpha = 255;
    try {
      for (int i = 0; i < channels.length; i++) {
        boolean percent = channels[i].endsWith("%");
        double level =
            Double.parseDouble(channels[i].replace("%", "")) * (percent ? 255 : 100) / 100;
        if (!(level >= 0 && level <= 255)) {
          return null;
        }
        rgb = i < 3 ? rgb << 8 | (int) Math.round(level) : rgb;
        alpha = i < 3 ? alpha : (int) Math.round(percent || level > 1 ? level : level * 255);
      }
    } catch (NumberFormatException e) {
      return null;
    }
    return channels.length == 3 || channels.length == 4 ? Integer.valueOf(alpha << 24 | rgb) : null;
  }

  private static @Nullable Integer named(String name) {
    String table = BuiltInFiles.readResource("gar/api/colors.txt");
    int at = table.indexOf("\n" + name + " ");
    return at < 0 ? null : hex(table.substring(at + name.length() + 2, at + name.length() + 8));
  }
}
