package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.FixedMetrics;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Settings;
import gar.model.WindowState;
import gar.scene.Emphasis;
import gar.tree.WindowId;
import gar.ui.Icon;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TitleStripTest {
  private final TestState gar =
      new TestState().play("set open_in_tabs true; container_layout tabbed");

  @Test
  void titlesShareTheStripAndAreFoundByAPoint() {
    TitleStrip strip = gar.play("open 1 2 3").scene(3).strip();
    assertThat(
            Stream.of(637, 638, 1276, 1277)
                .map(x -> strip.tabAt(new Point(x, 19)).orElseThrow().title().window().value()))
        .containsExactly(1, 2, 2, 3);
    assertThat(strip.tabAt(new Point(638, 20))).isEmpty();
    assertThat(TitleStrip.slot(new Rect(5, 6, 100, 60), true, 3, 1))
        .isEqualTo(new Rect(5, 26, 100, 20));
    assertThat(TitleStrip.slot(new Rect(5, 6, 90, 20), false, 3, 2))
        .isEqualTo(new Rect(65, 6, 30, 20));
    assertThat(TitleStrip.iconSide(20)).isEqualTo(16);
  }

  @Test
  void closeButtonNeedsItsSettingAndRoom() {
    TitleStrip strip = gar.open(1, 2).scene(2).strip();
    assertThat(strip.tabAt(new Point(strip.width() - 1, 5)).orElseThrow().isCloseButton())
        .isFalse();
    TitleStrip.Style style = gar.run("set titlebar_buttons true").scene(2).strip().style();
    TitleStrip wide = new TitleStrip(strip.titles(), false, 160, 20, style);
    assertThat(
            Stream.of(139, 140).map(x -> wide.tabAt(new Point(x, 5)).orElseThrow().isCloseButton()))
        .containsExactly(false, true);
    assertThat(
            new TitleStrip(strip.titles(), false, 158, 20, style)
                .tabAt(new Point(150, 5))
                .orElseThrow()
                .isCloseButton())
        .isFalse();
  }

  @Test
  void titleStaysTextInAFormatWithMarkup() {
    gar.open(1, new TestHints().title("<i>&"))
        .call("set_window", "key", "title_format", "value", "<b>%title</b>");
    assertThat(gar.scene(1).strip().titles().get(0))
        .extracting(TitleStrip.Title::text, TitleStrip.Title::isMarkup)
        .containsExactly("<b>&lt;i&gt;&amp;</b>", true);
  }

  @Test
  void eachTabIsPaintedByItsState() {
    TitleStrip strip =
        gar.play("open 1 2 3")
            .dispatch(new Change.StateRequested(new WindowId(1), WindowState.URGENT, true))
            .scene(3)
            .strip();
    assertThat(strip.titles())
        .extracting(title -> title.paint().background())
        .containsExactly(0xab4545, 0x1f1f1f, 0x3d3d3d);
    assertThat(strip.background()).isEqualTo(0x3d3d3d);
    strip = gar.play("set titlebar_color_inactive red; dialog 4 0").scene(3).strip();
    assertThat(strip.titles().get(2).paint().background()).isEqualTo(0xff0000);
    assertThat(strip.background()).isEqualTo(0x2d2d2d);
    strip = gar.play("set titlebar_enabled true; focus_window 3").scene(4).strip();
    assertThat(strip.titles().get(0).paint().background()).isEqualTo(0x2d2d2d);
  }

  @Test
  void coloursThatAreNotSetFollowFromOthers() {
    TitleStrip.Style style = gar.play("set titlebar_align center; open 1").scene(1).strip().style();
    assertThat(style.align()).isEqualTo(0.5);
    assertThat(
            Stream.of(Emphasis.UNFOCUSED, Emphasis.HIDDEN, Emphasis.URGENT)
                .map(each -> each.title(Settings.DEFAULTS)))
        .containsExactly(
            new TitlePaint(0x2d2d2d, 0xb6b6b6, Optional.empty()),
            new TitlePaint(0x1f1f1f, 0xb1b1b1, Optional.empty()),
            new TitlePaint(0xab4545, 0xffffff, Optional.empty()));
    assertThat(
            Emphasis.HIDDEN
                .title(gar.run("set titlebar_color_inactive red").state().settings())
                .background())
        .isEqualTo(0x2d2d2d);
  }

  private static TitleStrip.Title title(
      String text, boolean isActive, Icon icon, Optional<Integer> outline) {
    return new TitleStrip.Title(
        new WindowId(1),
        List.of(),
        text,
        false,
        icon,
        3,
        isActive,
        false,
        new TitlePaint(0x202020, 0xe0e0e0, outline));
  }

  private static TitleStrip dense(boolean isStacked, TitleStrip.Title... titles) {
    return new TitleStrip(
        List.of(titles),
        isStacked,
        400,
        isStacked ? 80 : 40,
        new TitleStrip.Style("Sans", 2, 0, true, 0x404040, 0x0000ff));
  }

  @Test
  void shownTabIsUnderlinedAndALinePartsTheTabs() {
    TitleStrip strip =
        dense(
            false,
            title("a", true, Icon.disc(0, 4), Optional.empty()),
            title("b", false, null, Optional.empty()));

    assertThat(FixedMetrics.sketch(strip))
        .isEqualTo(
            """
            ground #202020 at 0,0 200x40
            border #808080 0+4 at 0,0 200x40
            icon at 15,0 32x40
            'a' at 62,0 98x40
            cross at 172,12 16x16
            ground #202020 at 200,0 200x40
            border #1a1a1a 2+0 at 200,0 200x40
            'b' at 216,0 144x40
            cross at 372,12 16x16
            """);
  }

  @Test
  void stackMarksItsShownTitleAtTheLeftUnlessThatHasAnOutline() {
    TitleStrip strip =
        dense(
            true,
            title("a", true, null, Optional.of(0xff0000)),
            title("b", true, null, Optional.empty()));

    assertThat(FixedMetrics.sketch(strip))
        .isEqualTo(
            """
            ground #202020 at 0,0 400x40
            border #ff0000 2+2 at 0,0 400x40
            'a' at 4,0 356x40
            cross at 372,12 16x16
            ground #202020 at 0,40 400x40
            border #1a1a1a 0+2 at 0,40 400x40
            border #808080 6+0 at 0,40 400x40
            'b' at 16,40 344x40
            cross at 372,52 16x16
            """);
  }
}
