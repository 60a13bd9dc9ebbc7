package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.api.Setting;
import gar.command.Change;
import gar.config.Binding;
import gar.config.Config;
import gar.fixtures.TestConfigs;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.tree.WindowId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Timers, captures, gar.state, functions in rules, and layouts. */
class ScriptingTest {
  private static final String COLUMNS =
      """
      calls = 0
      gar.add_layout("columns", function(count, area, ratio)
        calls = calls + 1
        return { kind = "row", weights = { ratio, 0.25, 0.75 - ratio }, children = { 1, false, count > 1 and 2 } }
      end)
      """;

  private final TestConfigs configs = new TestConfigs();
  private final TestState gar = configs.gar;
  @TempDir private Path folder;

  private LuaConfig start(String lua) throws IOException {
    LuaConfig config = configs.load(Files.writeString(folder.resolve("init.lua"), lua));
    gar.dispatch(new Change.SettingsLoaded(config.config().settings()));
    config.start();
    return config;
  }

  private void runTasks() {
    configs.taskQueue.runDue(configs.taskQueue.tasksWaiting(), Runnable::run);
    configs.taskQueue.runDeferred(Runnable::run);
  }

  @Test
  void defaultKeyIsBoundAgainWithNoWarning() throws IOException {
    Config config =
        start("gar.defaults() gar.bind('mod+f', gar.close) gar.bind({ 'mod+m', 'a' }, gar.close)")
            .config();
    assertThat(configs.warnings).isEmpty();
    assertThat(config.bindings())
        .extracting(Binding::spec)
        .containsOnlyOnce("mod+f", "mod+m a", "mod+Return")
        .doesNotContain("mod+m");
  }

  @Test
  void cancelledTimerLeavesNothingToWakeFor() throws IOException {
    LuaConfig lua = start("timer = gar.every(5000, gar.close)");
    assertThat(configs.taskQueue.millisToNext()).isPresent();
    lua.eval("timer:cancel()");
    assertThat(configs.taskQueue.millisToNext()).isEmpty();
  }

  @Test
  void failedCallbackStartsNothingAndKeepsTheState() throws IOException {
    LuaConfig lua = start("gar.state.list = { 1 }");
    assertThatThrownBy(
            () ->
                lua.eval(
                    "gar.after(1, gar.close) gar.state.list[1] = 2 gar.state.more = true error('no')"))
        .hasMessageContaining("eval:1: no");
    assertThat(configs.taskQueue.millisToNext()).isEmpty();
    assertThat(lua.eval("gar.state")).isEqualTo(Map.of("list", List.of(1L)));
  }

  @Test
  void stateKeepsKeysAndBytesFromOneConfigToTheNext() throws IOException {
    start("gar.state = { [2097153] = { [true] = 0.1 }, ['2097153'] = '\\255\\0' }");
    assertThat(
            start("")
                .eval("gar.state[2097153][true] == 0.1 and gar.state['2097153'] == '\\255\\0'"))
        .isEqualTo(true);
  }

  @Test
  void failedLoadLeavesTheState() throws IOException {
    start("gar.state.n = 1");
    assertThatThrownBy(() -> start("gar.state.n = 2 error('no')"))
        .isInstanceOf(CommandException.class);
    assertThat(start("").eval("gar.state.n")).isEqualTo(1L);
  }

  @Test
  void whatTheLastGarStoresWhileTheNextLoadsIsKept() throws IOException {
    LuaConfig old = start("gar.state.loads = 1");
    LuaConfig next =
        configs.load(
            Files.writeString(folder.resolve("next.lua"), "gar.state.loads = gar.state.loads + 1"));
    old.eval("gar.state.left = true");
    next.start();
    assertThat(next.eval("gar.state")).isEqualTo(Map.of("loads", 2L, "left", true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      gar.state.a = { f = print }                      ¦ gar.state.a.f is a function
      gar.state.a = gar.state                          ¦ holds itself
      gar.state.a = ('x'):rep(2^20)                    ¦ limit of 1 MiB
      gar.state = 3                                    ¦ must be a table
      for i = 0, 1e4 do gar.every(9, gar.close) end    ¦ limit of 10000 timers
      for i = 0, 100 do gar.capture('true', print) end ¦ limit of 100 running
      gar.every(0, gar.close)                          ¦ a number from 1
      gar.layout('colums')                             ¦ one of bsp
      os.execute('exec sleep 8 >&- 2>&-')                           ¦ gar.capture
      """)
  void mistakeInACallbackIsNamedAndLeavesNoTrace(String code, String cause) throws IOException {
    LuaConfig lua = start("");
    assertThatThrownBy(() -> lua.eval(code)).hasMessageContainingAll("eval:1: ", cause);
    assertThat(lua.eval("gar.state")).isEqualTo(List.of());
    assertThat(configs.taskQueue.millisToNext()).isEmpty();
  }

  @Test
  void valuesMayComeAsFractionsOrAsText() throws IOException {
    start(
        "gar.set('gap_inner', 100 / 7) gar.set('gap_outer', '8\\n') gar.set('mod_key', ' alt\\n') gar.set('smart_gaps', 'true')");
    assertThat(List.of(Setting.GAP_INNER, Setting.GAP_OUTER, Setting.MOD_KEY, Setting.SMART_GAPS))
        .map(gar.state().settings()::plain)
        .containsExactly(14, 8, "alt", true);
  }

  @Test
  void actionThatACallbackCallsDoesNotRunAtLoad() throws IOException {
    Config config =
        start(
                "local term, go = gar.exec('xterm'), gar.workspace(2) gar.bind('mod+t', function() go() term() end)")
            .config();
    assertThat(config.autostart()).isEmpty();
    assertThat(configs.warnings).isEmpty();
    configs.run(config.bindings().get(0).action());
    assertThat(configs.effects).containsExactly("exec xterm");
  }

  @Test
  void ruleOfFunctionsActsAndItsCommandsWaitForTheWindow() throws IOException {
    Config config =
        start(
                "gar.rule(function(w) return w.id == 1 end, function(w) gar.mark('late', w) return { floating = true, center = true, above = true, mark = w.class } end)")
            .config();
    gar.open(
        1,
        configs.effectsOf(config, 1, TestState.hints(1, WindowType.NORMAL, 0)).actions().toPlain());
    runTasks();
    assertThat(gar.frame(1).centre()).isEqualTo(new Point(960, 540));
    assertThat(gar.client(1).is(WindowState.ABOVE)).isTrue();
    assertThat(gar.state().links().marksOf(new WindowId(1))).containsExactly("Class1", "late");
  }

  @Test
  void ruleThatFailsIsReportedAndTheOthersApply() throws IOException {
    Config config =
        start(
                "gar.rule({ class = 'C' }, function() return { flaoting = true } end)\ngar.rule({ class = 'C' }, { scratchpad = 'pad' })")
            .config();
    gar.open(
        1,
        configs.effectsOf(config, 1, TestState.hints(1, WindowType.NORMAL, 0)).actions().toPlain());
    assertThat(configs.failures)
        .singleElement()
        .asString()
        .contains("init.lua:1: ", "did you mean floating");
    assertThat(gar.focus()).isZero();
    assertThat(gar.run("scratchpad_toggle pad").focus()).isEqualTo(1);
  }

  @Test
  void layoutPlacesTheTilesAndIsAskedOnlyWhenItsArgumentsChange() throws IOException {
    LuaConfig lua = start(COLUMNS);
    gar.run("layout columns").open(1, 2);
    assertThat(gar.frame(2)).isEqualTo(new Rect(1440, 0, 480, 1080));
    assertThat(gar.run("focus left").focus()).isEqualTo(1);
    assertThat(gar.run("swap right", "swap left", "workspace 2", "workspace 1").frame(1).width())
        .isEqualTo(960);
    assertThat(lua.eval("calls")).isEqualTo(2L);
    assertThat(gar.run("resize left 0.25").frame(1).width()).isEqualTo(480);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      while true do end                                  ¦ 50 ms
      gar.close()                                        ¦ may run no command
      return { kind = 'row', children = { 1, 1 } }       ¦ window 1 twice
      return 1                                           ¦ leaves out window 2
      return { kind = 'rows', children = { 1, 2 } }      ¦ kind must be
      return { kind = 'row', children = { 1, 2 }, weights = { 1, 0 } } ¦ a weight must be
      return nil                                         ¦ each part of its tree
      """)
  void layoutThatFailsShowsBspAndSaysWhyOnce(String body, String cause) throws IOException {
    LuaConfig lua = start("gar.add_layout('bad', function() " + body + " end)");
    gar.open(1, 2);
    assertThat(lua.eval("gar.layout('bad') return 'went on'")).isEqualTo("went on");
    assertThat(gar.open(3).frame(3)).isEqualTo(new Rect(960, 540, 960, 540));
    assertThat(configs.failures).singleElement().asString().contains("init.lua:1: ", cause);
  }

  @Test
  void standardInputIsEmptyAndCannotBeClosed() throws IOException {
    assertThat(start("").eval("io.stdin:close() return io.read('*a')")).isEqualTo("");
  }
}
