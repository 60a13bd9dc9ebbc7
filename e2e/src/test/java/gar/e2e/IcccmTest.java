package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.x11.DisplayException;
import gar.x11.extension.Shape;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcccmTest extends E2eTest {
  @BeforeEach
  void startGar() {
    start();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "1, true", "0, true", "0, false"})
  void focusIsGivenByTheFourInputModels(int input, boolean takesFocus) {
    Window window =
        app.set(app.create("App"), "WM_HINTS", "WM_HINTS", 1, input, 0, 0, 0, 0, 0, 0, 0);
    show(
        app.set(window, "WM_PROTOCOLS", "ATOM", takesFocus ? "WM_TAKE_FOCUS" : "WM_DELETE_WINDOW"));
    assertThat(app.focus().equals(window)).isEqualTo(input == 1);
    assertThat(app.protocolMessages("WM_TAKE_FOCUS"))
        .hasSize(takesFocus ? 1 : 0)
        .noneMatch(data -> data.get(1) == 0);
  }

  @Test
  void hiddenWindowIsIconicAndMayWithdrawAndReturn() {
    Window window = open();
    user.press("super+2");
    assertThat(app.get(window, "WM_STATE")).startsWith(3);

    app.toManager(new UnmapNotify(app.root, window));
    sync();
    assertThat(app.clients()).isEmpty();
    assertThat(app.topLevel(window)).isEqualTo(window);
    assertThat(app.get(window, "WM_STATE").get(0)).isEqualTo(0);
    assertThat(app.get(window, "_NET_WM_DESKTOP")).isEmpty();
    assertThat(app.outer(show(window))).isEqualTo(SCREEN);
  }

  @Test
  void windowThatIsUnmappedAndMappedAtOnceStaysManaged() {
    Window window = dialog();
    for (int i = 0; i < 5; i++) {
      app.x.send(new UnmapWindow(window));
      show(window);
    }
    assertThat(app.focus()).isEqualTo(window);
    assertThat(app.outer(window)).isEqualTo(new Rectangle(500, 400, 404, 304));
  }

  @Test
  void tileIsToldItsRealGeometryAndNothingTwice() {
    open();
    Window window = open();
    app.clearEvents();
    app.hint(app.place(window, 1, 2, 30, 40), 16, 5, 100, 6, 100);
    sync();
    assertThat(app.events(ConfigureNotify.class))
        .containsExactly(new ConfigureNotify(window, window, 962, 2, 956, 1076, 0));
    assertThat(app.events(PropertyNotify.class))
        .extracting(PropertyNotify::atom)
        .containsExactly(app.atom("WM_NORMAL_HINTS"));
  }

  @Test
  void floatHidesOnRequestUntilItIsMappedAndATileStays() {
    Window tile = open();
    Window window = dialog();
    app.clearEvents();
    message(tile, "WM_CHANGE_STATE", 3);
    assertThat(app.events(PropertyNotify.class))
        .extracting(PropertyNotify::atom)
        .containsExactly(app.atom("WM_STATE"));
    message(window, "WM_CHANGE_STATE", 3);
    assertThat(app.viewable(window)).isFalse();
    assertThat(app.hasState(window, "HIDDEN")).isTrue();
    assertThat(app.focus()).isEqualTo(tile);
    assertThat(show(window)).isEqualTo(app.focus());
  }

  @Test
  void closeAsksThenKillsAClientThatDoesNotAnswer() {
    try (TestClient other = new TestClient(session)) {
      Window window =
          other.set(
              other.create("App"), "WM_PROTOCOLS", "ATOM", "WM_DELETE_WINDOW", "_NET_WM_PING");
      other.x.send(new MapWindow(window));
      other.x.sync();
      run("close");
      assertThat(other.protocolMessages("WM_DELETE_WINDOW"))
          .singleElement()
          .matches(data -> data.get(1) != 0);
      assertThat(other.protocolMessages("_NET_WM_PING"))
          .singleElement()
          .matches(data -> data.get(2) == window.id());
      eventually(() -> assertThat(log()).contains("does not answer"));
      run("close");
      assertThatThrownBy(other.x::sync).isInstanceOf(DisplayException.class);
    }
  }

  @Test
  void windowThatTakesTheFocusIsFollowedAndALostFocusComesBack() {
    Window first = open();
    open();
    app.x.send(new SetInputFocus(SetInputFocus.PARENT, first, 0));
    assertThat(run("get_focused").get("id").asInt()).isEqualTo(first.id());
    app.x.send(new SetInputFocus(SetInputFocus.PARENT, SetInputFocus.POINTER_ROOT, 0));
    sync();
    assertThat(app.focus()).isEqualTo(first);
  }

  @Test
  void frameTakesItsClientsShape() {
    Window window = dialog();
    List<Rectangle> shape = List.of(new Rectangle(10, 10, 50, 60));
    for (int kind : List.of(Shape.BOUNDING, Shape.INPUT)) {
      app.x.send(new Shape.Rectangles(Shape.SET, kind, window, shape));
      sync();
      assertThat(app.x.ask(new Shape.GetRectangles(app.topLevel(window), kind)).get())
          .isEqualTo(shape);
    }
  }

  @Test
  void trayIconIsNeverTiledAndAnEmbeddedWindowIsLetGo() {
    Window tray = open();
    show(app.set(app.create("Icon"), "_XEMBED_INFO", "_XEMBED_INFO", 0, 1));
    Window plug = open();
    app.x.send(new ReparentWindow(plug, tray, 5, 5));
    sync();
    assertThat(app.clients()).containsExactly(tray);
    assertThat(app.x.ask(new QueryTree(plug)).get().parent()).isEqualTo(tray);
    assertThat(app.viewable(plug)).isTrue();
  }

  @Test
  void longTitleIsCutAtACharacter() {
    show(app.setText(app.create("App"), "_NET_WM_NAME", "a" + "😀".repeat(2000)));
    assertThat(run("get_focused").get("title").asText()).isEqualTo("a" + "😀".repeat(1023));
  }
}
