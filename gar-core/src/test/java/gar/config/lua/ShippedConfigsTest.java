package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.collect.Lists;
import gar.fixtures.TestConfigs;
import gar.model.Settings;
import gar.ui.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedConfigsTest {
  /** Where the default config departs from what a config gets that does not say. */
  private static final Map<Setting<?>, Object> OWN_CHOICES =
      Map.ofEntries(
          Map.entry(Setting.THEME, "dark"),
          Map.entry(Setting.SWITCHER, true),
          Map.entry(Setting.XDG_AUTOSTART, true),
          Map.entry(Setting.SESSION_RESTORE, "ask"),
          Map.entry(Setting.LOCK_BEFORE_SUSPEND, true),
          Map.entry(Setting.AUTO_OUTPUTS, true),
          Map.entry(Setting.NOTIFICATIONS, true),
          Map.entry(Setting.SCALE_WITH_DPI, true),
          Map.entry(Setting.OPEN_IN_TABS, true),
          Map.entry(Setting.COMPOSITOR, "auto"),
          Map.entry(Setting.MOUSE_FOLLOWS_MONITOR, true),
          Map.entry(Setting.BACKGROUND_COLOR, "#33415c"),
          Map.entry(Setting.BORDER_COLOR_SWAP_TARGET, "#5294e2"),
          Map.entry(Setting.GAP_INNER, 8),
          Map.entry(Setting.GAP_OUTER, 8),
          Map.entry(Setting.TITLEBAR_COLOR_FOCUSED, "#343c4b"),
          Map.entry(Setting.TITLEBAR_COLOR_UNFOCUSED, "#252a34"),
          Map.entry(Setting.TITLEBAR_ICONS, true),
          Map.entry(Setting.TITLEBAR_BUTTONS, true));

  /** These follow other settings for as long as they are not set. */
  private static final List<Setting<?>> DERIVED =
      List.of(
          Setting.DIALOG_BORDER_WIDTH,
          Setting.DIALOG_TITLEBAR,
          Setting.BORDER_COLOR_INACTIVE,
          Setting.TITLEBAR_COLOR_URGENT,
          Setting.TITLEBAR_COLOR_INACTIVE,
          Setting.TITLEBAR_TEXT_COLOR_UNFOCUSED,
          Setting.TITLEBAR_TEXT_COLOR_INACTIVE,
          Setting.TITLEBAR_TEXT_COLOR_URGENT);

  private final TestConfigs configs = new TestConfigs();

  static List<Path> files() throws IOException {
    try (Stream<Path> examples = Files.list(TestConfigs.PROJECT.resolve("config/examples"))) {
      return Lists.with(
          examples.filter(file -> file.toString().endsWith(".lua")).toList(),
          TestConfigs.PROJECT.resolve("config/default.lua"));
    }
  }

  static List<String> blocks() throws IOException {
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> docs = Files.list(TestConfigs.PROJECT.resolve("docs"))) {
      for (Path page :
          Lists.with(
              docs.filter(file -> file.toString().endsWith(".md")).toList(),
              TestConfigs.PROJECT.resolve("README.md"))) {
        Pattern.compile("(?s)```lua\n(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .forEach(block -> blocks.add(block.group(1)));
      }
    }
    return blocks;
  }

  @ParameterizedTest
  @MethodSource("files")
  void configLoadsWithNoWarning(Path file) {
    assertThat(configs.load(file).config().bindings()).isNotEmpty();
    assertThat(configs.warnings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void exampleInTheDocsLoadsWithNoWarning(String block, @TempDir Path folder) throws IOException {
    configs.load(Files.writeString(folder.resolve("init.lua"), block));
    assertThat(configs.warnings).isEmpty();
  }

  @Test
  void defaultConfigShowsEverySettingAtItsDefault() {
    Settings settings =
        configs.load(TestConfigs.PROJECT.resolve("config/default.lua")).config().settings();
    for (Setting<?> setting : Setting.ALL) {
      assertThat(settings.isSet(setting))
          .as(setting.name())
          .isEqualTo(
              !setting.isEffect()
                  && !DERIVED.contains(setting)
                  && !Theme.DARK.settings().containsKey(setting)
                  && !setting.name().matches("indicator_.*|titlebar_outline_.*|.*_focused_tab")
                  && !Setting.SIDE_GAPS.contains(setting));
      assertThat(settings.plain(setting))
          .isEqualTo(OWN_CHOICES.getOrDefault(setting, Settings.DEFAULTS.plain(setting)));
    }
  }
}
