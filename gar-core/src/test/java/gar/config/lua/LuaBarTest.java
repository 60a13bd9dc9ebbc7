package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.config.BarModule;
import gar.config.Config;
import gar.config.PicomConfig;
import gar.os.Strftime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuaBarTest {
  private final TestConfigs configs = new TestConfigs();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gar.bar = { height = 'tall' } | gar.bar.height must be a whole number",
        "gar.bar = 5 | gar.bar must be a table",
        "gar.bar = { modules_left = { 'wokspaces' } } | workspaces",
        "gar.bar = { modules = { datetime = { format = '%Q' } } } | gar.bar.modules.datetime.format: invalid conversion",
        "gar.bar = { modules = { cpu = { on_click = true } } } | gar.bar.modules.cpu.on_click",
        "gar.bar = { padding = { left = 3 } } | gar.bar.padding",
        "gar.set('shadow_opacity', 7) | shadow_opacity must be",
        "gar.picom_rule{ opacity = 1 } | needs a match"
      })
  void wrongValueIsOneWarningWithItsLine(String lua, String warning) throws IOException {
    load("\n" + lua);
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:2: ", warning);
  }

  @Test
  void changesToTheDefaultBarShowAndAreNotBlamedOnIt() throws IOException {
    Config config =
        load("gar.defaults() gar.bar.status_command = 'i3status' gar.bar.height = 'x'").config();
    assertThat(config.settings().bar().right()).startsWith("status");
    assertThat(configs.warnings)
        .singleElement()
        .asString()
        .startsWith("the config: gar.bar.height");
  }

  @Test
  void clockTakesTheFlagsOfGnuDate() {
    assertThat(Strftime.format("%^a %-d %_H", Instant.EPOCH.atZone(ZoneOffset.UTC)))
        .isEqualTo("THU 1  0");
  }

  @Test
  void clockWakesEachSecondOnlyIfItShowsSeconds() throws IOException {
    for (Map.Entry<String, Long> clock : Map.of("%a %H:%M Sun", 60_000L, "%T", 1000L).entrySet()) {
      Config config =
          load("gar.bar = { modules = { datetime = { format = '" + clock.getKey() + "' } } }")
              .config();
      assertThat(config.barModules())
          .filteredOn(module -> module.name().equals("datetime"))
          .extracting(BarModule::millis)
          .containsExactly(clock.getValue());
    }
  }

  @Test
  void functionThatHangsIsStoppedAndNamed() throws IOException {
    load("gar.bar = { modules_left = { 'a' }, modules = { a = { text = function() while true do end end } } }")
        .start();
    configs.taskQueue.runDue(0, Runnable::run);
    assertThat(configs.failures)
        .singleElement()
        .asString()
        .contains("init.lua:1", "50 ms for a module");
  }

  @Test
  void picomGetsOnlyWhatItsVersionKnows() throws IOException {
    Config config =
        load("gar.set('animation_open', 'slide-in') gar.picom_rule{ match = 'name = \"x\"', corner_radius = 4, opacity = 0.8 }")
            .config();
    PicomConfig picom = new PicomConfig(config.settings(), config.picomRules());
    assertThat(picom.text(9))
        .contains("opacity-rule = [\"80:name = \\\"x\\\"\"];")
        .doesNotContain("animations", "corner-radius-rules");
    assertThat(picom.text(12))
        .contains("preset = \"slide-in\"; duration = 0.2;", "corner-radius-rules = [\"4:name");
  }

  private LuaConfig load(String lua) throws IOException {
    return configs.load(Files.writeString(folder.resolve("init.lua"), lua));
  }
}
