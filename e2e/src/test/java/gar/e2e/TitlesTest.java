package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Title bars, tabs, and what else gar draws. */
class TitlesTest extends E2eTest {
  private static final String TITLED = "gar.set('titlebar_enabled', true)";

  private void awaitText(Rectangle area) {
    eventually(() -> assertThat(app.colours(area)).as("antialiased text").hasSizeGreaterThan(8));
  }

  @Test
  void titleBarFocusesMovesAndMaximizes() {
    start(TITLED);
    Window window = app.setText(dialog(), "_NET_WM_NAME", "שלום\0\n\u202e😀 " + "W".repeat(4000));
    open();
    awaitText(new Rectangle(800, 402, 90, 20));
    user.drag(false, 1, 600, 410, 650, 430);
    assertThat(List.of(app.focus(), app.inner(window)))
        .containsExactly(window, new Rectangle(552, 442, 400, 300));
    user.click(700, 430, 2);
    assertThat(app.outer(window)).isEqualTo(SCREEN);
  }

  @Test
  void barsFollowXftDpiAndSpareAWindowThatDrawsItsOwn() {
    start(TITLED);
    Window titled = open();
    Window bare =
        show(app.set(app.create("App"), "_MOTIF_WM_HINTS", "_MOTIF_WM_HINTS", 2, 0, 0, 0, 0));
    app.setText(app.root, "RESOURCE_MANAGER", "Xft.dpi:\t192\n");
    sync();
    assertThat(Stream.of(titled, bare).map(window -> app.get(window, "_NET_FRAME_EXTENTS")))
        .containsExactly(List.of(2, 2, 42, 2), List.of(2, 2, 2, 2));
  }

  @Test
  void tabIsChosenByAClickAndTheLastOfManyTitlesIsDrawn() {
    start();
    Window first = open();
    Window second = open();
    user.press("super+g", "h");
    user.drag(false, 1, 300, 10, 306, 13); // A hand slips.
    assertThat(List.of(app.focus(), app.viewable(second), app.outer(first)))
        .containsExactly(first, false, SCREEN);
    for (int i = 0; i < 1000; i++) {
      app.setText(second, "_NET_WM_NAME", i < 999 ? "" + i : "W".repeat(50));
      app.x.sync();
    }
    awaitText(new Rectangle(1200, 4, 100, 14));
  }

  @Test
  void listOfBindingsGreetsANewUserAndGoesAtTheFirstWindowOrKey() {
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("picom"));
    launch();
    eventually(() -> assertThat(app.overlays()).hasSize(1));
    Window window = open();
    assertThat(app.overlays()).isEmpty();

    user.press("super+F1");
    eventually(() -> assertThat(app.overlays()).hasSize(1));
    user.click(960, 540, 1);
    assertThat(List.of(app.focus(), app.events(ButtonEvent.class).size()))
        .containsExactly(window, 1);
    user.press("super+e");
    assertThat(app.overlays()).isEmpty();
  }

  @Test
  void withNoFontsGarWorksAndSaysWhyTheBarsAreBlank() {
    session.environment.put(
        "FONTCONFIG_FILE", session.write("fonts.conf", "<fontconfig/>").toString());
    session.environment.put("GAR_JAVA_OPTIONS", "-Duser.home=" + session.home);
    start(TITLED);
    show(app.setText(app.create("App"), "_NET_WM_NAME", "title"));
    eventually(() -> assertThat(log()).contains("no font"));
    assertThat(app.colours(new Rectangle(2, 2, 200, 20))).containsExactly(0x3d3d3d);
  }

  @Test
  void preselectionIsShownAndASavedLayoutOutlivesTheLogin() {
    start();
    Window editor = show(app.create("Editor"));
    run("preselect", "direction", "up");
    assertThat(app.overlays()).containsExactly(new Rectangle(0, 0, 1920, 540));
    Window shell = show(app.create("Shell"));
    List<Rectangle> before = frames(editor, shell);
    run("save_layout", "name", "work");
    Stream.of(editor, shell).forEach(this::destroy);
    restart();
    run("load_layout", "name", "work");
    assertThat(frames(show(app.create("Editor")), show(app.create("Shell")))).isEqualTo(before);
  }
}
