package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.config.BarModule;
import gar.config.Config;
import gar.fixtures.TestConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:1: gar.bar.height");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      gar.bar.position = "botom"                      ¦ gar.bar.position must be
      gar.bar.modules.datetime.format = "%Q"          ¦ gar.bar.modules.datetime.format
      table.insert(gar.bar.modules_right, "wether")   ¦ Unknown module: wether
      gar.bar.modules_left[4] = "wether"              ¦ Unknown module: wether
      gar.bar.modules.cpu = { format = "{load}" }     ¦ {load}
      gar.bar.modules.cpu = 3                         ¦ must be a table
      gar.bar.hieght = 30                             ¦ gar.bar.hieght
      """)
  void warningHasTheLineThatIsWrong(String line, String words) throws IOException {
    load("gar.defaults()\n\n" + line + "\ngar.bar.height = 30");
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:3: ", words);
  }

  @Test
  void warningHasItsLineWithinALongTable() throws IOException {
    load("gar.bar = {\n height = 30,\n position = 'botom',\n foreground = 'red',\n}");
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:3: ");
  }

  @Test
  void textIsWorkedOutAgainAfterACapture() throws IOException {
    load("""
        local volume = "?"
        gar.capture("printf 40", function(output) volume = output end)
        gar.bar = { modules_left = { "a" }, modules = { a = { text = function() return volume end } } }""")
        .start();
    configs.runTasksUntil(() -> configs.effects.contains("a: 40"));
  }

  @Test
  void textThatStartsACaptureDoesNotRunWithoutEnd() throws IOException {
    LuaConfig config =
        load(
            """
        started, ended = 0, 0
        gar.bar = { modules_left = { "a" }, modules = { a = { text = function()
          started = started + 1
          gar.capture("true", function() ended = ended + 1 end)
          return ended
        end } } }""");
    config.start();
    configs.runTasksUntil(() -> config.eval("ended == 2").equals(true));
    assertThat(config.eval("started == 2")).isEqualTo(true);
    assertThat(configs.effects).containsExactly("a: 0", "a: 1");
  }

  private LuaConfig load(String lua) throws IOException {
    return configs.load(Files.writeString(folder.resolve("init.lua"), lua));
  }
}
