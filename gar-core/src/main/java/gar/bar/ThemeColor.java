package gar.bar;

import gar.ui.Colors;
import gar.ui.Theme;
import java.util.Map;

/** A colour that may follow the theme. */
public interface ThemeColor {
  ThemeColor TRANSPARENT = of(Colors.TRANSPARENT);

  /** The colours that a config may name. */
  Map<String, ThemeColor> NAMED =
      Map.of(
          "background",
          Theme::background,
          "foreground",
          Theme::foreground,
          "accent",
          Theme::accent,
          "muted",
          Theme::muted,
          "urgent",
          Theme::urgent);

  /** Gives the colour as {@code 0xAARRGGBB}. */
  int in(Theme theme);

  /** A colour that no theme changes. */
  record Fixed(int argb) implements ThemeColor {
    @Override
    public int in(Theme theme) {
      return argb;
    }
  }

  static ThemeColor of(int argb) {
    return new Fixed(argb);
  }
}
