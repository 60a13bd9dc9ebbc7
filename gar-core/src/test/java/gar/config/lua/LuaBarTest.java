package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.bar.BarBlock;
import gar.fixtures.TestConfigs;
import gar.ui.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        "gar.bar = { padding = { left = 'x' } } | gar.bar.padding.left",
        "gar.bar = { modules = { cpu = { states = { { foreground = 'red' } } } } } | needs below or above",
        "gar.theme = { accent = 'no' } | gar.theme.accent",
        "gar.theme = { shadow = 1 } | a theme has background",
        "gar.set('shadow_opacity', 7) | shadow_opacity must be",
        "gar.picom_rule{ opacity = 1 } | needs a match"
      })
  void wrongValueIsOneWarningWithItsLine(String lua, String warning) throws IOException {
    load("\n" + lua);
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:2: ", warning);
  }

  @Test
  void changesToTheDefaultBarShowAndAreNotBlamedOnIt() throws IOException {
    LuaConfig config =
        load("gar.defaults() gar.bar.status_command = 'i3status' gar.bar.height = 'x'");
    assertThat(config.bar().right().get(0).name()).isEqualTo("status");
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:1: gar.bar.height");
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

  @Test
  void functionMayReturnBlocksWithColoursAndClicks() throws IOException {
    load("gar.bar = { modules_left = { 'a' }, modules = { a = { text = function() return { 'cpu', { text = 7, background = 'accent', on_click = function() end }, { text = '' } } end } } }")
        .start();
    configs.taskQueue.runDue(0, Runnable::run);
    assertThat(configs.effects).containsExactly("a: cpu|7");
    BarBlock block = configs.said.get("a").get(1);
    assertThat(block.style().background().in(Theme.DARK)).isEqualTo(Theme.DARK.accent());
    assertThat(block.clicks()).containsOnlyKeys(1);
  }

  @Test
  void wrongColourInABlockIsNamed() throws IOException {
    load("gar.bar = { modules_left = { 'a' }, modules = { a = { text = function() return { text = 'x', foreground = 'nope' } end } } }")
        .start();
    configs.taskQueue.runDue(0, Runnable::run);
    assertThat(configs.failures).singleElement().asString().contains("The bar's a", "foreground");
  }

  @Test
  void themeReachesTheDefaultBarWhoseOldColoursCanStillBeRead() throws IOException {
    LuaConfig config =
        load(
            "gar.defaults() gar.set('theme', 'light') gar.theme = { font = 'Serif 9' } assert(gar.bar.background == '#1b1f27')");
    assertThat(config.bar().ground(config.config().settings())).isEqualTo(Theme.LIGHT.background());
    assertThat(config.bar().fonts()).isEmpty();
    assertThat(config.fonts()).contains("Serif 9");
  }

  @Test
  void fontThatIsAddedToTheDefaultBarComesAfterItsOwn() throws IOException {
    assertThat(load("gar.defaults() table.insert(gar.bar.fonts, 'Icons')").bar().fonts())
        .containsExactly("sans-serif 10", "Icons");
  }
}
