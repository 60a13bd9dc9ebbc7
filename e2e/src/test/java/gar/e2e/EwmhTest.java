package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Atom;
import gar.x11.protocol.PropertyRequests.GetAtomName;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EwmhTest extends E2eTest {
  @BeforeEach
  void startGar() {
    start();
  }

  @Test
  void rootDescribesTheDesktopsAndTheDocsListEverySupportedHint() throws IOException {
    run("set", "key", "workspaces", "value", List.of("é", "b"));
    assertThat(app.text(app.root, "_NET_DESKTOP_NAMES")).isEqualTo("é\0b\0");
    assertThat(app.get(app.root, "_NET_DESKTOP_GEOMETRY")).containsExactly(1920, 1080);
    assertThat(app.text(app.x.ask(new GetSelectionOwner(app.atom("WM_S0"))).get(), "_NET_WM_NAME"))
        .isEqualTo("gar");
    String docs = Files.readString(Installation.PROJECT.resolve("docs/hints.md"));
    for (int atom : app.get(app.root, "_NET_SUPPORTED")) {
      assertThat(docs)
          .contains(
              app.x
                      .ask(new GetAtomName(new Atom(atom)))
                      .get()
                      .replaceFirst("_NET_WM_(STATE|ACTION|WINDOW_TYPE)_", "")
                  + "`");
    }
  }

  @Test
  void layersStackInTheirOrder() {
    Window notification = show(app.typed("NOTIFICATION"));
    Window above =
        show(app.set(app.typed("UTILITY"), "_NET_WM_STATE", "ATOM", "_NET_WM_STATE_ABOVE"));
    Window dock = show(app.typed("DOCK"));
    Window floating = dialog();
    Window tile = open();
    Window desktop = show(app.typed("DESKTOP"));
    Window game =
        show(app.set(app.create("Game"), "_NET_WM_STATE", "ATOM", "_NET_WM_STATE_FULLSCREEN"));
    Window[] order = {desktop, tile, floating, dock, above, game, notification};
    assertThat(app.stacked(order)).containsExactly(order);
    assertThat(app.inner(game)).isEqualTo(SCREEN);

    message(tile, "_NET_ACTIVE_WINDOW", 2);
    assertThat(app.stacked(order))
        .containsExactly(desktop, game, tile, floating, dock, above, notification);
    assertThat(app.get(app.root, "_NET_CLIENT_LIST_STACKING"))
        .containsExactly(game.id(), tile.id(), floating.id(), above.id(), notification.id());
  }

  @Test
  void theseFloatByThemselves() {
    Window parent = open();
    Stream.of("DIALOG", "SPLASH", "UTILITY", "TOOLBAR", "TOOLTIP", "MENU", "NOTIFICATION")
        .forEach(type -> show(app.typed(type)));
    show(app.set(app.create("App"), "WM_TRANSIENT_FOR", "WINDOW", parent));
    show(app.set(app.create("App"), "_NET_WM_STATE", "ATOM", "_NET_WM_STATE_MODAL"));
    show(app.hint(app.create("App"), 48, 5, 400, 6, 300, 7, 400, 8, 300));
    assertThat(app.outer(parent)).isEqualTo(SCREEN);
    assertThat(run("explain").get("summary").asText()).contains("its minimum size is its maximum");
  }

  @Test
  void strutsShapeTheWorkAreaAndMaximizeKeepsToIt() {
    open();
    Window window = open();
    Window bar =
        show(
            app.set(
                app.place(app.typed("DOCK"), 0, 0, 1920, 30),
                "_NET_WM_STRUT",
                "CARDINAL",
                0,
                0,
                30,
                0));
    app.set(bar, "_NET_WM_STRUT_PARTIAL", "CARDINAL", 0, 0, 40, 0, 0, 0, 0, 0, 0, 1919, 0, 0);
    message(
        window,
        "_NET_WM_STATE",
        1,
        "_NET_WM_STATE_MAXIMIZED_VERT",
        "_NET_WM_STATE_MAXIMIZED_HORZ",
        2);
    assertThat(app.outer(window)).isEqualTo(new Rectangle(0, 40, 1920, 1040));
    assertThat(app.get(app.root, "_NET_WORKAREA")).startsWith(0, 40, 1920, 1040);
    destroy(bar);
    assertThat(app.outer(window)).isEqualTo(SCREEN);
  }

  @Test
  void urgencyIsMirroredFlashesAndEndsOnFocus() {
    Window window = open();
    open();
    message(window, "_NET_WM_STATE", 1, "_NET_WM_STATE_DEMANDS_ATTENTION");
    assertThat(app.get(window, "WM_HINTS")).startsWith(256);
    for (int colour : List.of(0xff5555, 0x2d2d2d, 0xff5555)) {
      eventually(() -> app.pixel(0, 500), colour);
    }
    user.press("super+h");
    assertThat(app.get(window, "WM_HINTS")).startsWith(0);

    user.press("super+2");
    app.set(window, "WM_HINTS", "WM_HINTS", 256, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(run("get_workspaces").get(0).get("urgent").asBoolean()).isTrue();
    assertThat(app.hasState(window, "DEMANDS_ATTENTION")).isTrue();
  }

  @Test
  void onlyAPagerMayPullTheUserToAnotherWorkspace() {
    Window window = open();
    message(window, "_NET_WM_DESKTOP", 4);
    message(window, "_NET_ACTIVE_WINDOW", 1);
    assertThat(desktop()).isEqualTo(0);
    assertThat(app.hasState(window, "DEMANDS_ATTENTION")).isTrue();
    message(window, "_NET_ACTIVE_WINDOW", 2);
    assertThat(desktop()).isEqualTo(4);
    show(app.set(app.create("App"), "_NET_WM_USER_TIME", "CARDINAL", 0));
    assertThat(app.focus()).isEqualTo(window);
  }

  @Test
  void pagerMovesAndRestacksFloats() {
    Window lower = dialog();
    Window upper = dialog();
    message(lower, "_NET_MOVERESIZE_WINDOW", 0xF01, 100, 120, 640, 480);
    message(lower, "_NET_RESTACK_WINDOW", 2, upper, 0);
    assertThat(app.outer(lower)).isEqualTo(new Rectangle(100, 120, 644, 484));
    assertThat(app.stacked(lower, upper)).containsExactly(upper, lower);
  }

  @Test
  void applicationGoesFullscreenWithinItsTile() {
    open();
    Window window = open();
    run("toggle_tile_fullscreen");
    assertThat(app.hasState(window, "FULLSCREEN")).isTrue();
    assertThat(app.outer(window)).isEqualTo(RIGHT);
    message(window, "_NET_WM_STATE", 0, "_NET_WM_STATE_FULLSCREEN");
    assertThat(app.hasState(window, "FULLSCREEN")).isFalse();
  }

  @Test
  void compositorsHintsReachTheFrame() {
    Window window = show(app.set(app.create("App"), "_NET_WM_BYPASS_COMPOSITOR", "CARDINAL", 1));
    app.set(window, "_NET_WM_WINDOW_OPACITY", "CARDINAL", 77);
    sync();
    assertThat(
            Stream.of("_NET_WM_BYPASS_COMPOSITOR", "_NET_WM_WINDOW_OPACITY")
                .map(name -> app.get(app.topLevel(window), name)))
        .containsExactly(List.of(1), List.of(77));
  }
}
