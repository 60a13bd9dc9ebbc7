package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.XTest;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.EventCode;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.PolyFillRectangle;
import gar.x11.protocol.Mask;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scrolling layout on the middle one of three monitors, each 640 pixels wide. */
class ScrollingTest extends E2eTest {
  private static final int RED = 0xff0000;

  @BeforeEach
  void plugThree() {
    for (int i = 0; i < 3; i++) {
      session.output(
          "xrandr",
          "--setmonitor",
          "M" + i,
          "640/100x1080/100+" + 640 * i + "+0",
          i == 0 ? "screen" : "none");
    }
  }

  private void startStrip(String lua) {
    start("gar.set('default_layout', 'scrolling') gar.set('default_column_width', 0.75) " + lua);
    run("focus_monitor", "target", "M1");
  }

  private Window openRed() {
    Window window = app.create("Red");
    app.x.setAttribute(window, Attribute.BACK_PIXEL, RED);
    return show(window);
  }

  private void assertNoRedOnTheOtherMonitors() {
    assertThat(app.colours(new Rectangle(0, 500, 640, 1))).doesNotContain(RED);
    assertThat(app.colours(new Rectangle(1280, 500, 640, 1))).doesNotContain(RED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void columnIsCutAtTheEdgeAndWaitsOutOfViewWithItsSize(boolean withPicom) {
    startStrip("");
    if (withPicom) {
      session.spawn("picom", "--config", "/dev/null", "--backend", "xrender");
    }
    Window parked = openRed();
    Window cut = openRed();
    open();
    assertThat(app.outer(cut)).isEqualTo(new Rectangle(640, 0, 160, 1080));
    assertThat(app.inner(cut)).isEqualTo(new Rectangle(322, 2, 476, 1076));
    eventually(() -> app.pixel(640, 500), RED);
    assertNoRedOnTheOtherMonitors();
    assertThat(
            List.of(
                app.viewable(parked), app.hasState(parked, "HIDDEN"), app.hasState(cut, "HIDDEN")))
        .containsExactly(true, true, false);
    run("focus_window", "id", parked);
    assertThat(app.outer(parked)).isEqualTo(new Rectangle(640, 0, 480, 1080));
    assertThat(app.hasState(parked, "HIDDEN")).isFalse();
    eventually(() -> app.pixel(1279, 500), RED);
    assertNoRedOnTheOtherMonitors();
  }

  @Test
  void columnComesIntoViewWithThePixelsThatItHad() {
    startStrip("");
    Window window = open();
    GraphicsContext pen = new GraphicsContext(app.x.newId());
    app.x.send(new CreateGC(pen, window, Values.of(Mask.Pen.FOREGROUND, RED)));
    app.x.send(new PolyFillRectangle(window, pen, List.of(new Rectangle(0, 0, 999, 1999))));
    open();
    open();
    run("focus_window", "id", window);
    eventually(() -> app.colours(new Rectangle(642, 2, 476, 1076)), Set.of(RED));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void clickInACutColumnLandsWhereItWasMadeAndThenScrolls(double seconds) {
    startStrip("gar.set('scroll_duration', " + seconds + ")");
    Window cut = open();
    app.x.setAttribute(
        cut, Attribute.EVENT_MASK, EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE);
    open();
    user.point(700, 500);
    app.x.send(new XTest.FakeInput(EventCode.BUTTON_PRESS, 1, 0, 0));
    eventually(() -> assertThat(app.events(ButtonEvent.class)).hasSize(1));
    assertThat(app.focus()).isEqualTo(cut);
    assertThat(app.inner(cut).x()).isEqualTo(322);
    app.x.send(new XTest.FakeInput(EventCode.BUTTON_RELEASE, 1, 0, 0));
    eventually(() -> app.inner(cut).x(), 642);
    assertThat(app.events(ButtonEvent.class))
        .extracting(ButtonEvent::event)
        .containsExactly(cut, cut);
  }

  @Test
  void queriesGiveTheEndOfAGlideAndSyncJumpsThere() {
    startStrip("gar.set('scroll_duration', 10)");
    Window first = open();
    open();
    ipc.call("focus", "direction", "left");
    assertThat(ipc.call("get_focused").at("/geometry/x").asInt()).isEqualTo(640);
    eventually(() -> assertThat(app.inner(first).x()).isStrictlyBetween(322, 642));
    sync();
    assertThat(app.inner(first).x()).isEqualTo(642);
    assertThat(app.events(ConfigureNotify.class))
        .filteredOn(event -> event.window().equals(first))
        .last()
        .extracting(ConfigureNotify::x)
        .isEqualTo(642);
  }

  @Test
  void wheelWithModStepsThroughTheColumnsAndHoveringScrollsNothing() {
    startStrip("gar.set('focus_follows_mouse', true)");
    Window first = open();
    Window second = open();
    user.point(1000, 500);
    user.point(700, 500);
    assertThat(app.focus()).isEqualTo(first);
    assertThat(app.inner(first).x()).isEqualTo(322);
    user.key("super", true);
    user.button(5, true);
    user.button(5, false);
    assertThat(app.focus()).isEqualTo(second);
  }

  @Test
  void draggingTheEdgeOfAColumnResizesItAlone() {
    startStrip("gar.set('default_column_width', 0.25)");
    Window first = open();
    Window second = open();
    user.drag(false, 1, 799, 500, 899, 500);
    assertThat(frames(first, second))
        .containsExactly(new Rectangle(640, 0, 260, 1080), new Rectangle(900, 0, 160, 1080));
  }

  @ParameterizedTest
  @ValueSource(strings = {"restart", "crash"})
  void stripComesBackUnseen(String how) {
    startStrip("");
    Window[] windows = {open(), open(), open(), open()};
    run("focus", "direction", "left");
    run("center");
    List<Rectangle> before = frames(windows);
    awaitSaving();
    try (Witness witness = new Witness(session)) {
      Stream.of(windows).forEach(window -> witness.watch(app.topLevel(window)));
      (how.equals("crash") ? (Runnable) this::crash : (Runnable) this::restart).run();
      sync();
      assertThat(witness.changes()).isEmpty();
    }
    assertThat(frames(windows)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyColumnIsOnItsMonitorWhenGarEnds(boolean isKilled) {
    startStrip("");
    Window[] windows = {open(), open(), open(), open(), open()};
    run("focus_window", "id", windows[2]);
    run("center");
    if (isKilled) {
      session.signal(-gar.pid(), "KILL");
    } else {
      ipc.call("exit");
    }
    for (Window window : windows) {
      eventually(
          () -> assertThat(app.topLevel(window).equals(window) && app.viewable(window)).isTrue());
      assertThat(app.inner(window).x()).isBetween(640, 1280 - 476);
      assertThat(app.inner(window).y()).isEqualTo(2);
      eventually(() -> app.hasState(window, "HIDDEN"), false);
    }
  }

  @Test
  void stripMayBeLongerThanXsCoordinates() {
    startStrip("gar.set('default_column_width', 1)");
    List<Window> windows = Stream.generate(() -> app.create("App")).limit(110).toList();
    windows.forEach(window -> app.x.send(new MapWindow(window)));
    awaitClients(110);
    assertThat(run("get_windows").at("/0/geometry/x").asInt()).isEqualTo(640 - 109 * 640);
    assertThat(windows)
        .filteredOn(window -> app.outer(window).y() == 0)
        .containsExactly(windows.get(109));
  }
}
