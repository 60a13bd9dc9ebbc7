package gar.placement;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.WindowType;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrameExtentsTest {
  private final TestState gar = new TestState();

  @Test
  void dialogsHaveTheirOwnSettingsOnceThoseAreSet() {
    gar.play("set titlebar_enabled true; set border_width 4; open 1; dialog 2 0");
    assertThat(gar.scene(2).extents())
        .isEqualTo(new FrameExtents(4, 20))
        .isEqualTo(FrameExtents.usual(gar.state()));
    gar.run("set dialog_border_width 1", "set dialog_titlebar false", "toggle_floating 1");
    assertThat(Stream.of(1, 2).map(id -> gar.scene(id).extents()))
        .containsExactly(new FrameExtents(4, 20), new FrameExtents(1, 0));
  }

  @Test
  void windowThatDrawsItsOwnTitleOrOnlyInformsGetsNone() {
    gar.run("set titlebar_enabled true")
        .open(1, new TestHints().decorated(false))
        .open(2, new TestHints().type(WindowType.SPLASH))
        .open(3, new TestHints().type(WindowType.TOOLTIP));
    assertThat(Stream.of(1, 2, 3).map(id -> gar.scene(id).extents().titleHeight())).containsOnly(0);
  }

  @Test
  void frameLeavesItsClientAPixel() {
    FrameExtents extents = new FrameExtents(10, 20);
    assertThat(extents.inside(new Rect(5, 6, 100, 100))).isEqualTo(new Rect(15, 36, 80, 60));
    assertThat(extents.within(new Rect(0, 0, 100, 30))).isEqualTo(new FrameExtents(10, 9));
    assertThat(extents.within(new Rect(0, 0, 8, 100))).isEqualTo(new FrameExtents(3, 20));
  }

  @Test
  void floatShrinksIntoASmallerMonitor() {
    gar.plug(TestState.LEFT, TestState.FAR)
        .play("dialog 1 0; float_geometry 0 0 1000 100; move_to_monitor next");
    assertThat(gar.place(1)).isEqualTo("3200,0 800x104");
    assertThat(gar.run("move_to_monitor next 1").place(1)).isEqualTo("0,0 1004x104");
  }
}
