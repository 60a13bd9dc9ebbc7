package gar.config.lua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.api.Setting;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.Config;
import gar.fixtures.TestConfigs;
import gar.fixtures.TestState;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.WindowType;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LuaConfigTest {
  private final TestConfigs configs = new TestConfigs();
  @TempDir private Path folder;

  private LuaConfig load(byte[] content) throws IOException {
    return configs.load(Files.write(folder.resolve("init.lua"), content));
  }

  private LuaConfig load(String lua) throws IOException {
    return load(lua.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      gar.set( ¦ near <eof>
      if x = 1 then end ¦ 'then' expected near '='
      x = 1.2.3 ¦ malformed number
      error('boom') ¦ boom
      error({}) ¦ a table value
      error('bare', 0) ¦ bare
      gar.set('border_width', 'wide') ¦ border_width must be a whole number
      gar.bind('mod+h', gar.focus('lift')) ¦ one of left, right, up, down
      gar.bind('mod+h', gar.focus) ¦ direction must be
      gar.bind('mod+h', 'focus') ¦ the action must be
      gar.bnid('mod+h', gar.close) ¦ did you mean bind?
      gar.rule({ class = 'a' }, { floating = 'yes' }) ¦ floating must be true or false
      gar.rule({ class = 'a' }, { workspace = 'web' }) ¦ Unknown workspace: web
      gar.assign_workspace(11, 'DP-1') ¦ Unknown workspace: 11
      require('missing') ¦ module 'missing' not found
      os.exit(0) ¦ gar.exit
      x = 7 // 2 ¦ Lua 5.3
      x = 1 << 2 ¦ bit32
      x = '\\u{e9}' ¦ Lua 5.3
      local x <const> = 1 ¦ Lua 5.4
      x = utf8.len('a') ¦ Lua 5.3
      if a != b then end ¦ ~=
      gar.set(“gap_inner”, 1) ¦ curly quote
      gar.set("gap_inner”, 1) ¦ curly quote
      x\u00a0= 1 ¦ non-breaking space
      local function f() return 1 + f() end f() ¦ stack overflow
      local s = 'x' while true do s = s .. s end ¦ memory
      local t = {} for i = 1, 1e9 do t[i] = {} end ¦ memory
      x = ('x'):rep(2^31 - 1) ¦ memory
      local t = {} t.t = t gar.set('workspaces', t) ¦ holds itself
      """)
  void mistakeIsAnErrorWithItsFileLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> load("gar.exec('started')\n" + line))
        .isInstanceOf(CommandException.class)
        .hasMessageContainingAll("init.lua:2: ", cause)
        .hasMessageNotContaining("Exception");
    assertThat(configs.effects).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while true do pcall(function() while true do end end) end",
        "coroutine.resume(coroutine.create(function() while true do end end))",
        "load('while true do end', '=init.lua', 't', {})()",
        "os.execute('exec sleep 8 >&- 2>&-')",
        "io.popen('exec sleep 8 2>&-'):read('a')",
        "string.find(('a'):rep(99), ('a*'):rep(20) .. 'b')"
      })
  void endlessCallbackIsStoppedAndItsChangesTakenBack(String body) throws IOException {
    State before = configs.gar.open(1, 2).state();
    LuaConfig lua = load("gar.bind('mod+t', function() gar.swap('left') " + body + " end)");
    configs.run(lua.config().bindings().get(0).action());
    assertThat(configs.failures)
        .singleElement()
        .asString()
        .contains("init.lua:1: stopped after the limit of 1 s");
    assertThat(configs.gar.state()).isSameAs(before);
  }

  @Test
  void oversizedFileIsRefused() {
    assertThatThrownBy(() -> load(" ".repeat((4 << 20) + 1)))
        .hasMessageContaining("limit of 4 MiB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      gar.set('gap_iner', 1) ¦ did you mean gap_inner?
      gar.bind('mod+Retrun', gar.close) ¦ did you mean Return?
      gar.bind('supper+a', gar.close) ¦ did you mean super?
      gar.bind('mod+a', gar.close, { relase = true }) ¦ did you mean release?
      gar.rule({ clas = 'a' }, {}) ¦ did you mean class?
      gar.rule({ class = 'a' }, { float = true }) ¦ did you mean floating?
      gar.rule({}, { floating = true }) ¦ skipped
      gar.on('window_open', print) ¦ Unknown event
      gar.bind('mod+a', gar.workspace(11)) ¦ Unknown workspace: 11
      gar.bind('mod+a', gar.mode('nope')) ¦ Unknown mode: nope
      gar.workspace(2) ¦ does nothing while the config loads
      gar.bind('mod+a', gar.close) gar.bind('A + Super', gar.exit) ¦ bound again
      gar.set('blur_size', 3) gar.set('screen_timeout', 1) gar.bar = {} ¦ blur_size (set in picom.conf instead); screen_timeout (use xset
      """)
  void slipIsOneWarningAndTheRestLoads(String line, String advice) throws IOException {
    assertThat(load(line + "\ngar.set('gap_outer', 3)").config().settings().get(Setting.GAP_OUTER))
        .isEqualTo(3);
    assertThat(configs.warnings).singleElement().asString().contains("init.lua:1: ", advice);
  }

  @Test
  void eachLineThatCanNeverRunGetsOneWarning() throws IOException {
    load(
        "for i = 1, 2 do gar.bind('mod+' .. i, gar.workspace(30 + i)) end\ngar.bind('mod+a', gar.mode('no'))");
    assertThat(configs.warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("init.lua:1: ", "31"),
            second -> assertThat(second).contains("init.lua:2: ", "no"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "ISO-8859-1, false"
  })
  void fileAsAnEditorSavedItLoadsLikeACleanOne(String charset, boolean marked) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text =
          (marked ? "\uFEFF" : "")
              + String.join(
                  end,
                  "#!/usr/bin/env lua",
                  "-- é",
                  "gar.set('workspaces', { 'café', debug.getinfo(1).currentline })");
      assertThat(
              load(text.getBytes(Charset.forName(charset)))
                  .config()
                  .settings()
                  .get(Setting.WORKSPACES))
          .containsExactly("café", "3");
    }
  }

  @Test
  void requireFindsFilesBesideALinkAndBesideItsTarget() throws IOException {
    Path dotfiles = Files.createDirectories(folder.resolve("José's dot files"));
    Files.writeString(folder.resolve("near.lua"), "return 1");
    Files.writeString(dotfiles.resolve("far.lua"), "return 2");
    Path link =
        Files.createSymbolicLink(
            folder.resolve("init.lua"),
            Files.writeString(
                dotfiles.resolve("gar.lua"),
                "gar.set('gap_inner', require('near') + require('far'))"));
    assertThat(configs.load(link).config().settings().get(Setting.GAP_INNER)).isEqualTo(3);
  }

  @Test
  void modKeyHoldsForTheWholeFile() throws IOException {
    LuaConfig lua =
        load(
            "gar.bind('mod+a', gar.close) gar.bind('mod+b', gar.close) gar.unbind('alt+b') gar.set('mod_key', 'alt')");

    assertThat(lua.config().bindings())
        .singleElement()
        .extracting(binding -> binding.resolved(lua.config().settings()).chord().modifierNames())
        .isEqualTo(List.of("alt"));
  }

  @Test
  void onlyUnboundProgramsStartAndOnlyOnceTheConfigBegins() throws IOException {
    LuaConfig lua =
        load(
            "gar.bind('mod+a', gar.exec('bound')) gar.exec_once('free') gar.after(0, function() print(#gar.get_workspaces()) end)");
    assertThat(configs.effects).isEmpty();
    lua.config().autostart().forEach(configs::run);
    lua.start();
    configs.taskQueue.runDue(0, Runnable::run);
    assertThat(configs.effects).containsExactly("exec_once free", "lua: 10");
  }

  @Test
  void timersGoWithTheirConfig() throws IOException {
    LuaConfig lua = load("gar.after(0, gar.exit)");
    lua.start();
    lua.close();
    assertThat(configs.taskQueue.millisToNext()).isEmpty();
  }

  @Test
  void laterRulesOverrideFieldByField() throws IOException {
    LuaConfig lua =
        load(
            """
        gar.rule({ class = "^class1$", type = "normal" }, { floating = true, border = 1, size = { 30, 40 } })
        gar.rule({ title = "TITLE", instance = "nope" }, { floating = false })
        gar.rule({ title = "title [" }, { sticky = true })
        gar.rule({ title = "e 1|x{9}-y{99}-z{99}-(ab){12}" }, { geometry = { width = 50 } })""");
    RuleEffects ruleEffects =
        configs.effectsOf(lua.config(), 1, TestState.hints(1, WindowType.NORMAL, 0));
    assertThat(ruleEffects.actions().toPlain())
        .isEqualTo(Map.of("floating", true, "border_width", 1, "width", 50, "height", 40));
    assertThat(ruleEffects.sources())
        .containsExactly(folder + "/init.lua:1", folder + "/init.lua:4");
  }

  @Test
  void evalGivesPlainValues() throws IOException {
    LuaConfig lua = load("gar.mine = { '😀', 0.5 }");
    assertThat(lua.eval("gar.mine")).isEqualTo(List.of("😀", 0.5));
    assertThat(lua.eval("local n = gar.get('gap_inner') return { n = n }"))
        .isEqualTo(Map.of("n", 0L));
    assertThatThrownBy(() -> lua.eval("gar.workspace(99)"))
        .isInstanceOf(CommandException.class)
        .hasMessageStartingWith("eval:1: Unknown workspace");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "OFFER ¦ [close]",
        "OFFER gar.bind('mod+x', gar.undo) ¦ [undo]",
        "gar.bind('mod+x', gar.undo) OFFER ¦ [undo]",
        "OFFER gar.bind({ 'mod+x', 'u' }, gar.undo) ¦ [undo]",
        "gar.bind({ 'mod+x', 'u' }, gar.undo) OFFER ¦ [undo]"
      })
  void bindingThatGivesWayYieldsInSilenceToAnyOtherOfItsKey(String lua, String left)
      throws IOException {
    Config config =
        load(lua.replace(
                    "OFFER",
                    "gar.bind('mod+x', gar.close, { give_way = true, description = 'close' })")
                .replace("gar.undo", "gar.undo, { description = 'undo' }"))
            .config();
    assertThat(Lists.map(config.bindings(), Binding::description)).hasToString(left);
    assertThat(configs.warnings).isEmpty();
  }
}
