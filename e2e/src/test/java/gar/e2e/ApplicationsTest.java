package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real applications do that only shows on a real X server. */
class ApplicationsTest extends E2eTest {
  private void splitInTwoMonitors() {
    session.output("xrandr", "--setmonitor", "A", "960/1x1080/1+0+0", "screen");
    session.output("xrandr", "--setmonitor", "B", "960/1x1080/1+960+0", "none");
  }

  private Window withoutInput(Window window) {
    return app.set(window, "WM_HINTS", "WM_HINTS", 1, 0, 0, 0, 0, 0, 0, 0, 0);
  }

  private Window withStates(Window window, Object... states) {
    return app.set(window, "_NET_WM_STATE", "ATOM", states);
  }

  private int pointerX() {
    return app.x.ask(new QueryPointer(app.root)).get().rootX();
  }

  @Test
  void gameThatIconifiesItselfOnLosingTheFocusIsThereWhenTheUserReturns() {
    start();
    Window game =
        show(
            withStates(
                app.hint(app.create("Game"), 48, 5, 400, 6, 300, 7, 400, 8, 300),
                "_NET_WM_STATE_FULLSCREEN"));
    user.press("super+2");
    message(game, "_NET_WM_STATE", 0, "_NET_WM_STATE_FULLSCREEN");
    message(game, "WM_CHANGE_STATE", 3);
    user.press("super+1");
    assertThat(app.focus()).isEqualTo(game);
  }

  @Test
  void tileThatMaximizesItselfAsItOpensIsRefusedAndToldSo() {
    start();
    open();
    Window window = open();
    message(
        window,
        "_NET_WM_STATE",
        1,
        "_NET_WM_STATE_MAXIMIZED_VERT",
        "_NET_WM_STATE_MAXIMIZED_HORZ",
        1);
    assertThat(app.outer(window)).isEqualTo(RIGHT);
    assertThat(app.hasState(window, "MAXIMIZED_VERT")).isFalse();
  }

  @Test
  void programThatTheUserStartsComesInFrontOfAFullscreenWindow() {
    session.environment.put("TERMINAL", "xterm");
    start();
    Window game = show(withStates(app.create("Game"), "_NET_WM_STATE_FULLSCREEN"));
    assertThat(app.hasState(open(), "DEMANDS_ATTENTION")).isTrue();
    assertThat(app.focus()).isEqualTo(game);
    user.press("super+Return");
    Window terminal = awaitClients(3);
    assertThat(app.focus()).isEqualTo(terminal);
    assertThat(app.stacked(terminal, game)).containsExactly(game, terminal);
  }

  @Test
  void fullscreenWindowSpansTheMonitorsThatItNames() {
    splitInTwoMonitors();
    start();
    Window window = open();
    message(window, "_NET_WM_FULLSCREEN_MONITORS", 0, 0, 0, 1, 1);
    message(window, "_NET_WM_STATE", 1, "_NET_WM_STATE_FULLSCREEN");
    assertThat(app.outer(window)).isEqualTo(SCREEN);
    assertThat(app.get(window, "_NET_WM_FULLSCREEN_MONITORS")).containsExactly(0, 0, 0, 1);
  }

  @Test
  void lateTitleAppliesOnlyTheRulesThatDidNotMatchBefore() {
    start(
        "gar.rule({ class = 'App' }, { floating = true }) gar.rule({ title = 'Mail' }, { workspace = 3 })");
    Window window = open();
    run("toggle_floating");
    app.setText(window, "_NET_WM_NAME", "Mail");
    JsonNode now = run("get_windows").get(0);
    assertThat(now.get("workspace").asInt()).isEqualTo(3);
    assertThat(now.get("floating").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"WM_DELETE_WINDOW", "WM_TAKE_FOCUS"})
  void onScreenKeyboardLeavesTheKeysWhereTheyWere(String protocol) {
    start("gar.set('focus_follows_mouse', true)");
    Window editor = open();
    Window keyboard = app.set(withoutInput(app.typed("UTILITY")), "WM_PROTOCOLS", "ATOM", protocol);
    assertThat(app.viewable(show(keyboard))).isTrue();
    assertThat(app.focus()).isEqualTo(editor);
    user.point(10, 10);
    user.click(960, 540, 1);
    assertThat(app.focus()).isEqualTo(editor);
    assertThat(app.events(ButtonEvent.class))
        .extracting(ButtonEvent::event)
        .containsExactly(keyboard);
    eventually(() -> app.get(app.root, "_NET_ACTIVE_WINDOW"), List.of(editor.id()));
  }

  @Test
  void dockThatAsksGetsTheKeysUntilAWindowIsClicked() {
    start();
    Window window = open();
    Window dock = show(app.typed("DOCK"));
    message(dock, "_NET_ACTIVE_WINDOW", 1);
    assertThat(app.focus()).isEqualTo(dock);
    user.click(1000, 800, 1);
    assertThat(app.focus()).isEqualTo(window);
  }

  @Test
  void clickTakesTheKeysBackFromAPopupThatGarNeverSaw() {
    start();
    Window window = open();
    app.x.send(
        new SetInputFocus(
            SetInputFocus.PARENT, show(app.unmanaged(new Rectangle(0, 0, 40, 40))), 0));
    sync();
    user.click(1000, 800, 1);
    assertThat(app.focus()).isEqualTo(window);
  }

  @Test
  void clickOnADesktopWindowFocusesItsMonitor() {
    splitInTwoMonitors();
    start();
    show(app.place(app.typed("DESKTOP"), 0, 0, 1920, 1080));
    user.click(1500, 500, 1);
    assertThat(desktop()).isEqualTo(5);
  }

  @Test
  void keyRightAfterAClickLeavesThePointerFree() {
    start();
    open();
    Window right = open();
    user.point(400, 400);
    whileStopped(
        () -> {
          FakeInput hurried = new FakeInput(app.x, () -> {});
          hurried.click(400, 400, 1);
          int clickedAt = app.serverTime();
          eventually(() -> assertThat(app.serverTime()).isGreaterThan(clickedAt));
          hurried.type("super+e");
        });
    sync();
    user.click(1500, 400, 1);
    assertThat(app.focus()).isEqualTo(right);
  }

  @Test
  void qtPopupAndStickyWindowFloatAndQtsXembedInfoHidesNothing() {
    start();
    Window tile = show(app.set(app.typed("NORMAL"), "_XEMBED_INFO", "_XEMBED_INFO", 0, 1));
    show(
        withStates(
            app.set(
                app.create("Qt"),
                "_NET_WM_WINDOW_TYPE",
                "ATOM",
                "_KDE_NET_WM_WINDOW_TYPE_OVERRIDE",
                "_NET_WM_WINDOW_TYPE_NORMAL"),
            "_NET_WM_STATE_ABOVE"));
    show(withStates(app.create("Conky"), "_NET_WM_STATE_STICKY"));
    assertThat(app.clients()).hasSize(3);
    assertThat(app.outer(tile)).isEqualTo(SCREEN);
  }

  @Test
  void strutOfAnyMappedWindowCounts() {
    start();
    Window tile = open();
    show(
        app.set(
            app.unmanaged(new Rectangle(0, 0, 1920, 30)),
            "_NET_WM_STRUT",
            "CARDINAL",
            0,
            0,
            30,
            0));
    Window panel =
        show(
            app.set(
                app.place(app.create("Panel"), 0, 1040, 1920, 40),
                "_NET_WM_STRUT",
                "CARDINAL",
                0,
                0,
                0,
                40));
    assertThat(app.outer(tile)).isEqualTo(new Rectangle(0, 30, 1920, 1010));
    destroy(panel);
    assertThat(app.outer(tile)).isEqualTo(new Rectangle(0, 30, 1920, 1050));
  }

  @Test
  void dockThatKeepsBelowLiesUnderTheTiles() {
    start();
    Window tile = open();
    Window dock = show(withStates(app.typed("DOCK"), "_NET_WM_STATE_BELOW"));
    assertThat(app.stacked(tile, dock)).containsExactly(dock, tile);
  }

  @Test
  void pointerGoesAlongToAnotherMonitorAndStaysWithinOne() {
    splitInTwoMonitors();
    start();
    open();
    open();
    user.point(100, 1000);
    user.press("super+k");
    assertThat(pointerX()).isEqualTo(100);
    user.press("super+period");
    assertThat(pointerX()).isEqualTo(1440);
  }

  @Test
  void programThatTheUserHasLeftTurnsUrgentEvenIfItAsksForTheFocus() {
    start();
    run("exec", "command", "echo $DESKTOP_STARTUP_ID > ~/id");
    eventually(() -> assertThat(session.read("id")).endsWith("\n"));
    user.press("super+2");
    Window working = open();
    Window late =
        show(app.setText(app.create("Slow"), "_NET_STARTUP_ID", session.read("id").strip()));
    message(late, "_NET_ACTIVE_WINDOW", 1, app.serverTime(), 0);
    assertThat(app.focus()).isEqualTo(working);
    assertThat(app.hasState(late, "DEMANDS_ATTENTION")).isTrue();

    app.set(late, "WM_HINTS", "WM_HINTS", 1, 1, 0, 0, 0, 0, 0, 0, 0);
    sync();
    assertThat(app.hasState(late, "DEMANDS_ATTENTION")).as("after it rewrote its hints").isTrue();
    user.press("super+1");
    assertThat(app.hasState(late, "DEMANDS_ATTENTION")).as("after it had the focus").isFalse();
  }

  @Test
  void startupIdOnTheGroupLeaderPlacesAWindow() {
    start();
    run("exec", "command", "printf %s $DESKTOP_STARTUP_ID > ~/id");
    eventually(() -> assertThat(session.read("id")).isNotEmpty());
    user.press("super+2");
    Window leader = app.setText(app.create("App"), "_NET_STARTUP_ID", session.read("id"));
    Window window =
        show(app.set(app.create("App"), "WM_HINTS", "WM_HINTS", 65, 1, 0, 0, 0, 0, 0, 0, leader));
    assertThat(app.get(window, "_NET_WM_DESKTOP")).containsExactly(0);
  }
}
