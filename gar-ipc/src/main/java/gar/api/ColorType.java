package gar.api;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A colour, as {@code 0xRRGGBB}. An alpha is accepted and dropped, since borders are opaque. */
public final class ColorType extends ValueType<Integer> {
  public static final ValueType<Integer> COLOR = new ColorType();

  private ColorType() {
    super("a colour such as \"#5294e2\", \"rgb(82, 148, 226)\" or \"steel blue\"", "string");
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
      return ((rgb & 0xF00) << 8 | (rgb & 0xF0) << 4 | (rgb & 0xF)) * 0x11;
    }
    return digits.length() == 6 || digits.length() == 8
        ? Integer.valueOf(HexFormat.fromHexDigits(digits, 0, 6))
        : null;
  }

  private static @Nullable Integer functional(String[] channels) {
    int rgb = 0;
    try {
      for (int i = 0; i < channels.length; i++) {
        boolean percent = channels[i].endsWith("%");
        double level =
            Double.parseDouble(channels[i].replace("%", "")) * (percent ? 255 : 100) / 100;
        if (!(level >= 0 && level <= 255)) {
          return null;
        }
        rgb = i < 3 ? rgb << 8 | (int) Math.round(level) : rgb;
      }
    } catch (NumberFormatException e) {
      return null;
    }
    return channels.length == 3 || channels.length == 4 ? Integer.valueOf(rgb) : null;
  }

  private static @Nullable Integer named(String name) {
    String table = BuiltInFiles.readResource("gar/api/colors.txt");
    int at = table.indexOf("\n" + name + " ");
    return at < 0 ? null : hex(table.substring(at + name.length() + 2, at + name.length() + 8));
  }
}
