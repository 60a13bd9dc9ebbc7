package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConfigTest extends E2eTest {
  @Test
  void failedReloadChangesNothingAndSaysWhyEverywhere() {
    start("gar.set('gap_outer', 30)");
    Window window = open();
    configure("gar.set('gap_outer', 5) gar.exec('touch ~/ran') gar.unbind('mod+f')\nerror('boom')");

    Session.Result reload = session.run("garctl", "reload");
    assertThat(reload.status()).isEqualTo(1);
    assertThat(reload.err()).contains("init.lua:3: boom");
    eventually(() -> assertThat(log()).contains("init.lua:3: boom"));
    eventually(() -> assertThat(app.overlays()).hasSize(1));
    assertThat(app.outer(window).x()).isEqualTo(30);
    user.press("super+f");
    assertThat(app.outer(window)).isEqualTo(SCREEN);

    configure("gar.exec('touch ~/second')");
    user.press("super+shift+r");
    eventually(() -> assertThat(session.home.resolve("second")).exists());
    assertThat(session.home.resolve("ran")).doesNotExist();
    assertThat(app.overlays()).isEmpty();
  }

  @Test
  void replyWaitsForTheReloadThatLuaAskedFor() {
    start();
    configure("for _ = 1, 1e6 do end io.open(os.getenv('HOME') .. '/loaded', 'w'):close()");
    ipc.call("eval", "code", "gar.reload()");
    assertThat(session.home.resolve("loaded")).exists();
  }

  @Test
  void brokenConfigAtTheStartGivesTheDefaultKeys() {
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("picom"));
    session.write(CONFIG, "this is not Lua");
    launch();
    user.press("super+3");
    assertThat(desktop()).isEqualTo(2);
    eventually(() -> assertThat(log()).contains("default config", "init.lua:1"));
  }

  @Test
  void checkNeedsNoDisplayAndStartsNothing() {
    session.environment.remove("DISPLAY");
    session.write("my config.lua", "gar.exec('touch ran') gar.set('gap_iner', #gar.get_windows())");
    assertThat(session.run("gar", "--check", "-c", "my config.lua"))
        .isEqualTo(
            new Session.Result(
                0,
                "my config.lua has no errors.",
                "warning: my config.lua:1: Unknown setting: gap_iner (did you mean gap_inner?)"));
    assertThat(session.run("gar", "--check", "-c", "none.lua"))
        .isEqualTo(
            new Session.Result(1, "", "error: cannot open none.lua: No such file or directory"));
    assertThat(session.home.resolve("ran")).doesNotExist();
  }

  @Test
  void rulesRunAtOpeningAndOnceMoreForALateClass() {
    start(
        "gar.rule({ class = 'player' }, { floating = true, geometry = { x = 40, y = 50, width = 640, height = 360 }, border = 0 })\ngar.rule({ class = 'late' }, { workspace = 3 })");
    assertThat(app.outer(show(app.create("Player")))).isEqualTo(new Rectangle(40, 50, 640, 360));
    assertThat(run("explain").get("rules").toString()).contains("init.lua:2");
    Window late = app.setText(show(app.create("")), "WM_CLASS", "late\0Late");
    sync();
    assertThat(app.get(late, "_NET_WM_DESKTOP")).containsExactly(2);
  }

  @Test
  void handlersAndTimersActAndAnEndlessChainOfThemIsCut() {
    start(
        """
        seen = {}
        gar.on("startup", function() gar.after(1, function() seen[#seen + 1] = "started" end) end)
        gar.on("window_new", function(window) seen[#seen + 1] = window.class gar.toggle_floating(window) end)
        gar.on("workspace_focus", function() gar.workspace_back() end)""");
    eventually(() -> run("eval", "code", "seen").toString(), "[\"started\"]");
    show(app.create("Editor"));
    assertThat(run("eval", "code", "seen[2]").asText()).isEqualTo("Editor");
    assertThat(run("get_focused").get("floating").asBoolean()).isTrue();
    user.press("super+2");
    eventually(() -> assertThat(log()).contains("keep causing events"));
  }

  @Test
  void runawayMemoryIsStoppedWithinTheShippedHeap() {
    start(
        "hoard = {} gar.bind('mod+t', function() while true do hoard[#hoard + 1] = ('x'):rep(1e5) end end)");
    long jvm = jvm();
    IntStream.range(0, 6).forEach(i -> user.press("super+t"));
    assertThat(app.viewable(open())).isTrue();
    run("reload");
    assertThat(jvm()).isEqualTo(jvm);
    eventually(() -> assertThat(log()).contains("init.lua:2: stopped"));
  }

  @Test
  void execOnceHoldsAcrossReloadsAndCrashesAndSparesWhatRuns() {
    Process running = session.spawn("tail", "-f", "/dev/null");
    eventually(() -> assertThat(running.info().command().orElse("")).endsWith("tail"));
    start(
        "gar.exec_once('tail -f /dev/null') gar.exec_once('echo once >> ~/log') gar.exec('echo load >> ~/loads')");
    eventually(() -> session.read("loads"), "load\n");
    eventually(() -> session.read("log"), "once\n");
    run("reload");
    eventually(() -> session.read("loads"), "load\nload\n");
    eventually(() -> assertThat(log()).contains("already runs: tail"));
    crash();
    eventually(() -> session.read("loads"), "load\nload\nload\n");
    assertThat(session.read("log")).isEqualTo("once\n");
  }
}
