package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.Waiting;
import gar.api.Command;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Chord;
import gar.config.Config;
import gar.fixtures.TestConfigs;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.RuleEffects;
import gar.model.WindowType;
import gar.os.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A config that cannot do what its author meant says so, and the default config says nothing. */
class ConfigTrapsTest {
  private final TestConfigs configs = new TestConfigs();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      gar.rule({ class = "^org%.gnome" }, { floating = true })         ¦ Lua's "%."
      gar.bind("a", gar.close, { window = { title = "%d+ new" } })     ¦ Lua's "%d"
      gar.rule({ title = "^(?!Steam$)" }, { floating = true })         ¦ taken as plain text
      gar.rule({ class = "." }, { size = { 0.5, 1.0 } }) ¦ height of 1 is one pixel
          gar.gap_inner = 4 ¦ write gar.set("gap_inner", ...)
          gar.bars = {} ¦ did you mean bar?
          gar.bar = { heigth = 30 } ¦ gar.bar.heigth does nothing (did you mean height?)
          gar.set("gap_inner", 20) gar.defaults()                          ¦ overwrites gap_inner
      gar.bar = {} gar.defaults()                                      ¦ overwrites gar.bar
      gar.bind("mod+f", gar.close) gar.defaults()                      ¦ call gar.defaults() first
      gar.set("compositor", "picom") gar.set("corner_radius", 9)       ¦ effects do nothing
      """)
  void mistakeIsAWarningAtItsLine(String line, String words) throws IOException {
    load("\n" + line);
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:2: ", words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gar.set('workspaces', { 'web', 'code' })",
        "gar.set('mod_key', 'alt')",
        "gar.set('mod_key', 'ctrl')",
        "for _, key in ipairs{ 'h', 'j', 'k', 'l', 'Left', 'Down', 'Up', 'Right' } do gar.unbind(key, { mode = 'group' }) end",
        "gar.defaults = nil"
      })
  void defaultConfigEarnsNoWarningWhateverFollows(String line) throws IOException {
    load("gar.defaults() " + line);
    assertThat(configs.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "alt, alt+Tab, FOCUS_RECENT",
    "ctrl, ctrl+h, FOCUS",
    "super, super+Tab, CYCLE_FLOATING"
  })
  void everydayKeyStaysWhenTwoDefaultKeysFallTogether(String mod, String spec, Command command)
      throws IOException {
    Config config = load("gar.defaults() gar.set('mod_key', '" + mod + "')");
    assertThat(actionOf(config, "default", spec).runs(command)).isTrue();
  }

  @Test
  void defaultKeyOfAWorkspaceThatIsNotListedShowsNoError() throws IOException {
    Config config = load("gar.defaults()");
    configs.gar.run("set workspaces web,code");
    configs.run(actionOf(config, "default", "super+9"));
    assertThat(configs.failures).isEmpty();
  }

  @Test
  void everyDefaultModeTakesArrowsAndLetters() throws IOException {
    Config config = load("gar.defaults()");
    for (String mode : List.of("resize", "group", "preselect")) {
      assertThat(Lists.filter(config.bindings(), each -> each.mode().equals(mode)))
          .extracting(Binding::spec)
          .contains("h", "j", "k", "l", "Left", "Down", "Up", "Right");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      size = { 0.6, "50%" }, position = { "25%", 0.1 }  ¦ 480 ¦ 198 ¦ 1156 ¦ 494
      size = { "100%", "100%" }, position = { "0%", "0%" } ¦ 0 ¦ 100 ¦ 1920 ¦ 980
      size = { 2, 300.4 }, position = { 0, 7 }          ¦ 0   ¦ 7   ¦ 6    ¦ 304
      size = { "50%", "50%" }, position = { "50%", 0.5 }    ¦ 956 ¦ 586 ¦ 964  ¦ 494
          size = { "50%", 490 }                             ¦ 478 ¦ 343 ¦ 964  ¦ 494
      """)
  void shareInARuleIsOneOfTheWorkArea(String actions, int x, int y, int width, int height)
      throws IOException {
    Config config = load("gar.rule({ class = '.' }, { floating = true, " + actions + " })");
    RuleEffects effects = configs.effectsOf(config, 1, TestState.hints(1, WindowType.NORMAL, 0));
    configs.gar.run("set bar_height 100").open(1, effects.actions().toPlain());
    assertThat(configs.gar.frame(1)).isEqualTo(new Rect(x, y, width, height));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'0%'", "'101%'", "'-5%'", "'half'", "0"})
  void sizeThatIsNoShareIsRefused(String width) {
    assertThatThrownBy(() -> load("gar.rule({ class = '.' }, { size = { " + width + ", 100 } })"))
        .hasMessageContainingAll("size.width", "a share such as");
  }

  @Test
  void programThatABlockingCallWaitsForIsNeverEnded() throws IOException {
    Path go = folder.resolve("go");
    LuaConfig config = configs.load(Files.writeString(folder.resolve("init.lua"), ""));
    String locker =
        "exec >&- 2>&-; cd " + folder + "; until [ -e go ]; do sleep 0.01; done; touch unlocked";
    assertThatThrownBy(() -> config.eval("os.execute('" + locker + "')"))
        .hasMessageContaining("1 s for a callback");
    Files.createFile(go);
    Waiting.until(() -> Files.exists(folder.resolve("unlocked")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      local function f() return 1 + f() end f()                      ¦ 10000 calls
      local t = {} for i = 1, 80 do t[i] = ("x"):rep(2^20) .. i end  ¦ 48 MiB
      ("x"):match(("()"):rep(33))                                    ¦ limit is 32
      table.unpack({}, 1, 1000001)                                   ¦ limit is 1000000
      """)
  void errorNamesTheLimit(String line, String figure) {
    System.gc();
    FutureTask<Config> loading = new FutureTask<>(() -> load(";" + line));
    new Thread(null, loading, "with the stack of gar's threads", Worker.STACK_BYTES).start();
    assertThatThrownBy(loading::get).hasMessageContaining(figure);
  }

  @Test
  void runMayUseItsMemoryInOneString() throws IOException {
    load("assert(#('ab'):rep(20 * 2^20) == 40 * 2^20) assert(('a'):rep(3, ', ') == 'a, a, a')");
    assertThat(configs.warnings).isEmpty();
  }

  private static BoundAction actionOf(Config config, String mode, String spec) {
    List<Binding> found =
        Lists.filter(
            config.bindings(),
            each ->
                each.mode().equals(mode)
                    && each.resolved(config.settings()).chord().equals(Chord.parse(spec)));
    assertThat(found).hasSize(1);
    return found.get(0).action();
  }

  private Config load(String lua) throws IOException {
    return configs.load(Files.writeString(folder.resolve("init.lua"), lua)).config();
  }
}
