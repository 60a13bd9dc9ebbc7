package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.awt.font.FontRenderContext;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Title bars, tabs, and what else gar draws. */
class TitlesTest extends E2eTest {
  private static final Rectangle DIALOG_TITLE = new Rectangle(502, 402, 400, 20);
  private static final String TITLED = "gar.set('titlebar_enabled', true)";

  /**
   * Waits until the text in an area is as wide as a title is in the default font, give or take its
   * hinting.
   */
  private void awaitText(Rectangle area, String title) {
    java.awt.Font font = new java.awt.Font("DejaVu Sans", 0, 1).deriveFont(40f / 3);
    int width =
        font.createGlyphVector(new FontRenderContext(null, true, true), title)
            .getPixelBounds(null, 0, 0)
            .width;
    eventually(
        () ->
            assertThat(inkWidth(area))
                .as("the width of %s", title)
                .isBetween(width * 97 / 100 - 2, width * 103 / 100 + 2));
    assertThat(app.colours(area)).as("antialiased").hasSizeGreaterThan(8);
  }

  /** From the first to the last column of an area that is not all of its background. */
  private int inkWidth(Rectangle area) {
    IntSummaryStatistics columns =
        IntStream.range(area.x(), area.x() + area.width())
            .filter(x -> app.colours(new Rectangle(x, area.y(), 1, area.height())).size() > 1)
            .summaryStatistics();
    return columns.getCount() == 0 ? 0 : columns.getMax() - columns.getMin() + 1;
  }

  @Test
  void titleIsDrawnAndFollowsTheWindow() {
    start(TITLED);
    Window window = app.setText(dialog(), "_NET_WM_NAME", "Grüße");
    awaitText(DIALOG_TITLE, "Grüße");
    app.setText(window, "_NET_WM_NAME", "Привет, мир");
    awaitText(DIALOG_TITLE, "Привет, мир");
  }

  @Test
  void titleBarFocusesMovesAndMaximizes() {
    start(TITLED);
    Window window = app.setText(dialog(), "_NET_WM_NAME", "שלום\0\n\u202e😀 " + "W".repeat(4000));
    open();
    eventually(() -> assertThat(inkWidth(DIALOG_TITLE)).isBetween(360, 384));
    user.drag(false, 1, 600, 410, 650, 430);
    assertThat(app.focus()).isEqualTo(window);
    assertThat(app.inner(window)).isEqualTo(new Rectangle(552, 442, 400, 300));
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
        .containsExactly(List.of(4, 4, 44, 4), List.of(4, 4, 4, 4));
  }

  @Test
  void tabIsChosenByAClickAndTheLastOfManyTitlesIsDrawn() {
    start();
    Window first = open();
    Window second = open();
    user.press("super+g", "h");
    user.drag(false, 1, 300, 10, 306, 13); // A hand slips.
    assertThat(app.focus()).isEqualTo(first);
    assertThat(app.viewable(second)).isFalse();
    assertThat(app.outer(first)).isEqualTo(SCREEN);
    for (int i = 0; i < 1000; i++) {
      app.setText(second, "_NET_WM_NAME", i < 999 ? "" + i : "W".repeat(50));
      app.x.sync();
    }
    awaitText(new Rectangle(964, 3, 950, 16), "W".repeat(50));
  }

  @Test
  void listOfBindingsGreetsANewUserAndGoesAtTheFirstWindowOrKey() {
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("picom"));
    launch();
    Rectangle bar = new Rectangle(0, 0, 1920, 28);
    eventually(() -> assertThat(app.overlays()).hasSize(2));
    Window window = open();
    assertThat(app.overlays()).containsExactly(bar);

    user.press("super+F1");
    eventually(() -> assertThat(app.overlays()).hasSize(2));
    user.press("super+e");
    assertThat(app.overlays()).containsExactly(bar);

    user.press("super+F1");
    eventually(() -> assertThat(app.overlays()).hasSize(2));
    user.click(960, 540, 1);
    assertThat(app.focus()).isEqualTo(window);
    assertThat(app.events(ButtonEvent.class)).hasSize(1);
  }

  @Test
  void withNoFontsGarWorksAndSaysSo() {
    session.environment.put(
        "FONTCONFIG_FILE", session.write("fonts.conf", "<fontconfig/>").toString());

    start(TITLED);
    show(app.setText(app.create("App"), "_NET_WM_NAME", "title"));
    eventually(() -> assertThat(log()).contains("is not installed"));
    assertThat(app.colours(new Rectangle(2, 2, 200, 20))).contains(0x3d3d3d);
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
