package gar.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.model.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThemeTest {
  private final Settings dark = Settings.DEFAULTS.with(Setting.THEME, "dark");

  @Test
  void themeColoursOnlyWhatIsNotSet() {
    Settings settings =
        Settings.DEFAULTS.with(Setting.BORDER_COLOR_URGENT, "#010203").with(Setting.THEME, "light");
    assertThat(settings.get(Setting.BORDER_COLOR_URGENT)).isEqualTo(0x010203);
    assertThat(settings.plain(Setting.BORDER_COLOR_SWAP_TARGET)).isEqualTo("#1f6fd0");
    assertThat(settings.with(Setting.THEME, "none").get(Setting.BORDER_COLOR_SWAP_TARGET))
        .isEqualTo(0x00ff00);
  }

  @Test
  void changesOutlastAnotherThemeAndNeedNone() {
    Theme.Changes accent = new Theme.Changes(null, null, 0xFFFF00FF, null, null, null, null);
    assertThat(dark.with(accent).with(Setting.THEME, "light").theme())
        .extracting(Theme::accent, Theme::background)
        .containsExactly(0xFFFF00FF, Theme.LIGHT.background());
    assertThat(Settings.DEFAULTS.with(accent).get(Setting.BORDER_COLOR_FOCUSED))
        .isEqualTo(0xFF00FF);
  }

  @Test
  void newBackgroundBringsTheOtherColoursAlong() {
    Settings white =
        dark.with(new Theme.Changes(0xFFFFFFFF, 0xFF000000, null, null, null, null, null));
    assertThat(white.theme().muted()).isEqualTo(0xFF595959);
    assertThat(Colors.isLight(white.get(Setting.TITLEBAR_COLOR_UNFOCUSED))).isTrue();
    assertThat(white.get(Setting.TITLEBAR_TEXT_COLOR)).isZero();
  }

  @Test
  void popupsFollowTheBordersAndTheTitlesFont() {
    assertThat(
            dark.with(Setting.BORDER_COLOR_FOCUSED, "#010203")
                .with(Setting.TITLEBAR_FONT, "Serif 9")
                .popupTheme())
        .extracting(Theme::accent, Theme::font)
        .containsExactly(0xFF010203, "Serif 9");
  }

  @ParameterizedTest
  @EnumSource(Setting.ThemeName.class)
  void everyTextIsReadableByWcagsMeasure(Setting.ThemeName name) {
    Theme theme = Theme.named(name);
    for (int text : List.of(theme.foreground(), theme.muted(), theme.accent(), theme.urgent())) {
      double one = luminance(text) + 0.05;
      double other = luminance(theme.background()) + 0.05;
      assertThat(Math.max(one / other, other / one)).isGreaterThan(4.5);
    }
  }

  private static double luminance(int color) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    return IntStream.range(0, 3)
        .mapToDouble(
            i -> weights[i] * Math.pow(((color >> (8 * i) & 0xFF) / 255.0 + 0.055) / 1.055, 2.4))
        .sum();
  }

  @Test
  void foregroundStaysReadableOnANewBackground() {
    Theme.Changes white = new Theme.Changes(0xFFFFFFFF, null, null, null, null, null, null);
    assertThat(Theme.DARK.with(white).foreground()).isEqualTo(Theme.LIGHT.foreground());
    assertThat(
            Theme.LIGHT
                .with(new Theme.Changes(0xFF222222, null, null, null, null, null, null))
                .foreground())
        .isEqualTo(Theme.DARK.foreground());
    assertThat(
            Theme.HIGH_CONTRAST
                .with(new Theme.Changes(0xFF222222, null, null, null, null, null, null))
                .foreground())
        .isEqualTo(0xFFFFFFFF);
  }
}
