package gar.bar;

import gar.collect.Lists;
import gar.model.Settings;
import gar.ui.Colors;
import gar.ui.Insets;
import gar.ui.Theme;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The look and the modules of the config's bar. A colour that is null follows the theme, and
 * lengths are pixels at 96 dpi.
 *
 * @param fonts none for the theme's
 * @param spacing the room between two modules
 */
public record Bar(
    @Nullable ThemeColor background,
    @Nullable ThemeColor foreground,
    ThemeColor separator,
    List<String> fonts,
    int radius,
    Insets padding,
    int spacing,
    List<ShownModule> left,
    List<ShownModule> center,
    List<ShownModule> right) {
  public static final Bar EMPTY =
      new Bar(
          null, null, Theme::rule, List.of(), 0, Insets.NONE, 0, List.of(), List.of(), List.of());

  private static final Theme UNTHEMED =
      Theme.PLAIN.with(new Theme.Changes(0xFF1A1A1A, 0xFFFFFFFF, null, null, null, null, null));

  public List<ShownModule> modules() {
    return Lists.concat(left, Lists.concat(center, right));
  }

  public Optional<ShownModule> find(String name) {
    return Lists.first(modules(), each -> each.name().equals(name));
  }

  /**
   * Gives the theme of the bar, which has the bar's own colours where the config sets any. With no
   * theme, the text is white on any ground.
   */
  public Theme theme(Settings settings) {
    Theme theme = settings.hasTheme() ? settings.theme() : UNTHEMED;
    Integer text =
        foreground == null && !settings.hasTheme()
            ? Integer.valueOf(theme.foreground())
            : solid(foreground, theme);
    boolean isGlass =
        background != null && settings.hasTheme() && Colors.alpha(background.in(theme)) < 128;
    return theme.with(
        new Theme.Changes(
            isGlass ? null : solid(background, theme), text, null, null, null, null, null));
  }

  /** Gives the background with its alpha. */
  public int ground(Settings settings) {
    return background == null ? theme(settings).background() : background.in(theme(settings));
  }

  /** Lists every font that the bar names. */
  public List<String> allFonts() {
    return Lists.concat(fonts, modules().stream().flatMap(each -> each.fonts().stream()).toList());
  }

  private static @Nullable Integer solid(@Nullable ThemeColor color, Theme theme) {
    return color == null || color.equals(ThemeColor.TRANSPARENT)
        ? null
        : Integer.valueOf(Colors.opaque(color.in(theme)));
  }
}
