package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.XResource;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody sees a restart or a crash. */
class RestartTest extends E2eTest {
  private void recover(String how) {
    awaitSaving();
    if (how.equals("restart")) {
      restart();
    } else {
      crash();
    }
    sync();
  }

  private Window lock() {
    return show(app.unmanaged(SCREEN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"restart", "crash"})
  void noWindowFrameOrRootPropertyChanges(String how) {
    start();
    Window hidden = open();
    user.press("super+2");
    List<Window> windows =
        List.of(hidden, open(), open(), dialog(), dialog(), show(app.typed("DOCK")));
    app.clearEvents();
    try (Witness witness = new Witness(session)) {
      windows.forEach(window -> witness.watch(window, app.topLevel(window)));
      recover(how);
      assertThat(witness.changes()).isEmpty();
    }
    assertThat(app.events(FocusIn.class)).isEmpty();
    assertScreenMatchesGar();
  }

  @ParameterizedTest
  @ValueSource(strings = {"restart", "crash"})
  void nothingOfGarsRisesOverALocker(String how) {
    start("gar.on('window_new', function() error('a notice') end)");
    open();
    Window locker = lock();
    try (Witness witness = new Witness(session)) {
      witness.watch(locker);
      recover(how);
      show(app.set(app.create("Game"), "_NET_WM_STATE", "ATOM", "_NET_WM_STATE_FULLSCREEN"));
      run("toggle_fullscreen");
      run("preselect", "direction", "up");
      run("show_bindings");
      eventually(
          () ->
              assertThat(app.overlays())
                  .as("the locker, a notice, an outline and the keys")
                  .hasSize(4));
      assertThat(witness.changes()).isEmpty();
    }
  }

  @Test
  void lockerThatWasThereFirstStaysOnTop() {
    Window locker = app.unmanaged(SCREEN);
    app.x.send(new MapWindow(locker));
    start();
    Window window = open();
    assertThat(app.stacked(locker, window)).containsExactly(window, locker);
  }

  @Test
  void i3lockUnderPicomStaysOnTopThroughARestartAndACrash() {
    session.write(".config/picom.conf", "backend = \"xrender\";\n");
    start("gar.set('compositor', 'auto')");
    eventually(
        () ->
            assertThat(app.x.ask(new GetSelectionOwner(app.atom("_NET_WM_CM_S0"))).get().isNone())
                .isFalse());
    open();
    session.spawn("i3lock", "--nofork", "--color", "aa00aa");
    eventually(() -> app.pixel(500, 500), 0xaa00aa);
    recover("restart");
    betweenTwoJvms(() -> assertThat(app.pixel(500, 500)).isEqualTo(0xaa00aa));
    sync();
    assertThat(app.pixel(500, 500)).isEqualTo(0xaa00aa);
  }

  @Test
  void betweenTwoJvmsTitlesAndRootPropertiesStayAndKeysReachTheFocusedWindow() {
    start("gar.set('titlebar_enabled', true)");
    open();
    user.press("super+2");
    Window shown = app.setText(open(), "_NET_WM_NAME", "a title");
    Rectangle title = new Rectangle(2, 2, 1900, 20);
    eventually(() -> assertThat(app.colours(title)).hasSizeGreaterThan(8));
    Set<Integer> colours = app.colours(title);
    app.clearEvents();
    betweenTwoJvms(
        () -> {
          user.type("a");
          assertThat(app.events(KeyEvent.class)).hasSize(1);
          assertThat(app.focus()).isEqualTo(shown);
          assertThat(app.colours(title)).isEqualTo(colours);
          assertThat(app.clients()).hasSize(2);
          assertThat(desktop()).isEqualTo(1);
        });
  }

  @Test
  void whatApplicationsDoBetweenTwoJvmsIsTakenUp() {
    start();
    user.press("super+3");
    Window withdrawn = open();
    Window destroyed = open();
    Window resized = open();
    Window opened = app.create("App");
    awaitSaving();
    betweenTwoJvms(
        () -> {
          app.x.send(new UnmapWindow(withdrawn));
          app.x.send(new DestroyWindow(destroyed));
          app.place(resized, 5, 5, 50, 50);
          app.x.send(new MapWindow(opened));
        });
    assertThat(app.clients()).containsExactly(resized, opened);
    assertThat(app.focus()).isEqualTo(opened);
    assertThat(desktop()).isEqualTo(2);
    assertThat(app.topLevel(withdrawn)).isEqualTo(withdrawn);
    assertThat(app.overlays()).as("frames with no client").isEmpty();
    assertScreenMatchesGar();
  }

  @Test
  void killingAllOfGarPutsEveryWindowBackOnTheRootUnderALocker() {
    start();
    Window hidden = open();
    restart();
    user.press("super+2");
    Window shown = open();
    Window locker = lock();
    session.signal(-gar.pid(), "KILL");
    eventually(
        () ->
            assertThat(List.of(hidden, shown))
                .allMatch(window -> app.viewable(window) && app.topLevel(window).equals(window)));
    assertThat(app.stacked(locker, hidden, shown)).endsWith(locker);
    int serverAndTest = 2;
    eventually(() -> app.x.ask(new XResource.QueryClients()).get(), serverAndTest);
    eventually(() -> assertThat(socket()).doesNotExist());
  }

  @Test
  void restartRepliesOnceTheNextGarAnswersOnBothSockets() {
    start();
    long first = jvm();
    session.output("sh", "-c", "garctl restart && i3-msg workspace 2 && garctl sync");
    long second = jvm();
    assertThat(desktop()).isEqualTo(1);
    session.output("sh", "-c", "i3-msg restart && garctl workspace 3 && garctl sync");
    assertThat(desktop()).isEqualTo(2);
    assertThat(List.of(first, second, jvm())).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin/garctl", "lib/gar/garctl"})
  void garctlTurnsToNoOtherDisplaysGarBetweenTwoJvms(String program) {
    try (Session outer = new Session()) {
      outer.startServer(Session.XVFB);
      outer.environment.put("XDG_RUNTIME_DIR", session.home.toString());
      outer.spawn("gar", "-c", "/dev/null");
      eventually(() -> assertThat(session.home.resolve("gar.sock")).exists());
      start();
      betweenTwoJvms(
          () ->
              assertThat(session.run(Installation.PREFIX + "/" + program, "get-version").status())
                  .isEqualTo(3));
    }
  }

  @Test
  void garctlWaitsForAGarThatIsRecovering() {
    start();
    List<Process> garctl = new ArrayList<>();
    betweenTwoJvms(
        () -> {
          garctl.add(session.spawn("garctl", "workspace", "4"));
          // Held still between two of its tries, so that a slow start does not use them up.
          String id = "" + garctl.get(0).pid();
          eventually(() -> session.output("ps", "-o", "state=,comm=", "-p", id), "S garctl");
          session.signal(garctl.get(0).pid(), "STOP");
        });
    session.signal(garctl.get(0).pid(), "CONT");
    assertThat(Session.statusOf(garctl.get(0))).isZero();
    sync();
    assertThat(desktop()).isEqualTo(3);
  }

  @Test
  void whatSetChangedSurvivesACrashButNotARestart() {
    start("gar.set('gap_outer', 5)");
    Window window = open();
    run("set", "key", "gap_outer", "value", 33);
    recover("crash");
    assertThat(app.outer(window).x()).isEqualTo(33);
    recover("restart");
    assertThat(app.outer(window).x()).isEqualTo(5);
  }

  @Test
  void typoInTheConfigLosesNoWorkspace() {
    String many =
        "local names = {} for i = 1, 12 do names[i] = 'w' .. i end gar.set('workspaces', names)";
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("picom"));
    start(many);
    for (int number = 10; number <= 12; number++) {
      run("workspace", "number", number);
      open();
    }
    configure(many + " typo(");
    restart();
    restart();
    configure(many);
    run("reload");
    assertThat(run("get_windows").findValuesAsText("workspace")).containsExactly("10", "11", "12");
  }
}
