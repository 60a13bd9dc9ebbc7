package gar.ui;

import static java.util.Objects.requireNonNullElse;

import gar.api.Setting;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The few choices from which the whole look follows. Colours are opaque {@code 0xAARRGGBB}.
 *
 * @param muted for text of less weight
 * @param radius of the corners of what gar shows over the windows, in pixels at 96 dpi
 */
public record Theme(
    int background, int foreground, int accent, int muted, int urgent, String font, int radius) {
  private static final String FONT = "sans-serif 10";

  /** What notices and the like have without a theme. */
  public static final Theme PLAIN =
      new Theme(0xFF1F2329, 0xFFE6E9EF, 0xFF5294E2, 0xFF9AA3B2, 0xFFFF5555, FONT, 0);

  public static final Theme DARK =
      new Theme(0xFF1B1F27, 0xFFD8DEE9, 0xFF5294E2, 0xFF969BA5, 0xFFFF5555, FONT, 8);
  public static final Theme LIGHT =
      new Theme(0xFFF4F5F7, 0xFF1F2530, 0xFF1F6FD0, 0xFF636B78, 0xFFC9252D, FONT, 8);
  public static final Theme HIGH_CONTRAST =
      new Theme(
          0xFF000000, 0xFFFFFFFF, 0xFFFFE500, 0xFFD6D6D6, 0xFFFF6E6E, "sans-serif bold 11", 0);

  /** What {@code gar.theme} says. A part that is null stays as the named theme has it. */
  public record Changes(
      @Nullable Integer background,
      @Nullable Integer foreground,
      @Nullable Integer accent,
      @Nullable Integer muted,
      @Nullable Integer urgent,
      @Nullable String font,
      @Nullable Integer radius) {
    public static final Changes NONE = new Changes(null, null, null, null, null, null, null);
  }

  public static Theme named(Setting.ThemeName name) {
    return switch (name) {
      case NONE -> PLAIN;
      case DARK -> DARK;
      case LIGHT -> LIGHT;
      case HIGH_CONTRAST -> HIGH_CONTRAST;
    };
  }

  /**
   * Applies changes. Unless they name them, the foreground stays readable on a new background, and
   * the muted colour follows both.
   */
  public Theme with(Changes changes) {
    int ground = requireNonNullElse(changes.background, background);
    int readable =
        Colors.isLight(ground) == Colors.isLight(foreground)
            ? (Colors.isLight(ground) ? LIGHT : DARK).foreground
            : foreground;
    int text = requireNonNullElse(changes.foreground, ground == background ? foreground : readable);
    int between =
        ground == background && text == foreground ? muted : Colors.blend(ground, text, 0.65);
    return new Theme(
        ground,
        text,
        requireNonNullElse(changes.accent, accent),
        requireNonNullElse(changes.muted, between),
        requireNonNullElse(changes.urgent, urgent),
        requireNonNullElse(changes.font, font),
        requireNonNullElse(changes.radius, radius));
  }

  /** Gives the colour that lies some share of the way from the background to the foreground. */
  public int shade(double share) {
    return Colors.blend(background, foreground, share);
  }

  /** Gives the colour of thin lines. A theme of pure black and white wants them to be seen. */
  public int rule() {
    return shade(Colors.rgb(background ^ foreground) == 0xFFFFFF ? 0.8 : 0.2);
  }

  /** Gives the plain values that the theme puts in the place of settings that are not set. */
  public Map<Setting<?>, Object> settings() {
    Map<Setting<?>, Integer> colors = new HashMap<>();
    boolean isDark = background == DARK.background && foreground == DARK.foreground;
    colors.put(Setting.BORDER_COLOR_FOCUSED, accent);
    colors.put(Setting.BORDER_COLOR_SWAP_TARGET, accent);
    colors.put(Setting.BORDER_COLOR_URGENT, urgent);
    // The dark theme has the very colours that the default config has always had.
    colors.put(
        Setting.BORDER_COLOR_UNFOCUSED, isDark ? 0x2D2D2D : Colors.blend(shade(0.1), rule(), 0.6));
    colors.put(
        Setting.TITLEBAR_COLOR_FOCUSED, isDark ? 0x343C4B : Colors.blend(shade(0.04), accent, 0.2));
    colors.put(Setting.TITLEBAR_COLOR_UNFOCUSED, isDark ? 0x252A34 : shade(0.05));
    colors.put(Setting.TITLEBAR_TEXT_COLOR, isDark ? 0xFFFFFF : foreground);
    colors.put(
        Setting.BACKGROUND_COLOR,
        isDark ? 0x33415C : Colors.blend(shade(0.08), accent, rule() == shade(0.2) ? 0.25 : 0));
    Map<Setting<?>, Object> values = new HashMap<>(Map.of(Setting.TITLEBAR_FONT, font));
    colors.forEach((setting, color) -> values.put(setting, Colors.rgb(color)));
    return values;
  }
}
