package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Settings;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TitleStripTest {
  private final TestState gar =
      new TestState().play("set open_in_tabs true; container_layout tabbed");

  @Test
  void titlesShareTheStripAndAreFoundByAPoint() {
    TitleStrip strip = gar.play("open 1 2 3").scene(3).strip();
    assertThat(strip.areaOf(1)).isEqualTo(new Rect(638, 0, 639, 20));
    assertThat(strip.titleAt(new Point(638, 19)).orElseThrow().window()).isEqualTo(new WindowId(2));
    assertThat(strip.titleAt(new Point(638, 20))).isEmpty();
    assertThat(TitleStrip.slot(new Rect(5, 6, 100, 60), true, 3, 1))
        .isEqualTo(new Rect(5, 26, 100, 20));
    assertThat(TitleStrip.slot(new Rect(5, 6, 90, 20), false, 3, 2))
        .isEqualTo(new Rect(65, 6, 30, 20));
    assertThat(TitleStrip.iconSide(20)).isEqualTo(16);
  }

  @Test
  void closeButtonNeedsItsSettingAndRoom() {
    TitleStrip strip = gar.open(1, 2).scene(2).strip();
    assertThat(strip.buttonOf(0).width()).isZero();
    TitleStrip.Style style = TitleStrip.Style.of(gar.run("set titlebar_buttons true").state());
    assertThat(new TitleStrip(strip.titles(), false, 160, 20, style).buttonOf(1))
        .isEqualTo(new Rect(140, 0, 20, 20));
    assertThat(new TitleStrip(strip.titles(), false, 158, 20, style).buttonOf(1).width()).isZero();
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
    TitleStrip.Style style = TitleStrip.Style.of(gar.run("set titlebar_align center").state());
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
}
