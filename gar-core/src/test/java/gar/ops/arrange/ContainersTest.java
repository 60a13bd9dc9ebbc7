package gar.ops.arrange;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tabs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.Step;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.State;
import gar.scene.Scene;
import gar.scene.Surface;
import gar.tree.Container;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on containers in bsp. I3TwinTest holds manual to i3. */
class ContainersTest {
  private final TestState gar = new TestState();

  @Test
  void splitLastsWithOneChildAndNewWindowsJoinIt() {
    assertThat(gar.open(1, 2).run("split row").tree()).isEqualTo(row(1, row(2)));
    assertThat(gar.open(3, 4).tree()).isEqualTo(row(1, row(2, 3, 4)));
    assertThat(gar.frame(3)).isEqualTo(new Rect(1280, 0, 320, 1080));
  }

  @Test
  void smartSplitsOfOneAxisStayApart() {
    assertThat(gar.open(1, 2).run("preselect right").open(3).tree()).isEqualTo(row(1, row(2, 3)));
  }

  @Test
  void moveLeavesItsContainerAndThenTheRow() {
    assertThat(gar.open(1, 2, 3).run("move left").tree()).isEqualTo(row(1, 3, 2));
    assertThat(gar.run("move down").tree()).isEqualTo(column(row(1, 2), 3));
    assertThat(gar.run("undo", "undo").tree()).isEqualTo(row(1, column(2, 3)));
  }

  @Test
  void moveGoesOnToTheNextMonitorAndTheFocusFollows() {
    gar.plug(TestState.LEFT, TestState.RIGHT)
        .run("workspace 6")
        .open(1)
        .run("workspace 1")
        .open(2, 3)
        .run("move right");
    assertThat(gar.tree()).isEqualTo(row(3, 1));
    assertThat(gar.focus()).isEqualTo(3);
  }

  @Test
  void floatMovesByTwentyPixels() {
    Rect before = gar.dialog(1, 0).frame(1);
    assertThat(gar.run("move up").frame(1)).isEqualTo(before.at(before.x(), before.y() - 20));
  }

  @Test
  void selectionActsAsAWholeUntilAWindowIsFocused() {
    gar.open(1, 2, 3).run("focus_parent");
    assertThat(gar.scene(2).borderColor())
        .isEqualTo(gar.scene(3).borderColor())
        .isNotEqualTo(gar.scene(1).borderColor());
    assertThat(gar.run("swap left").tree()).isEqualTo(row(column(2, 3), 1));
    assertThat(gar.run("resize right 0.25").frame(2).width()).isEqualTo(1440);
    assertThat(gar.run("focus_window 3").state().selected()).isEmpty();
  }

  @Test
  void closeAsksEveryWindowOfTheSelection() {
    gar.open(1, 2, 3).run("focus_parent", "close");
    assertThat(gar.effects.done).containsExactly("close 2", "close 3");
  }

  @Test
  void namedWindowActsAloneDespiteASelection() {
    assertThat(gar.open(1, 2, 3).run("focus_parent", "move_to_workspace 2 3").tree())
        .isEqualTo(row(1, 2));
  }

  @Test
  void rotateTurnsClockwiseAndFlipMirrors() {
    assertThat(gar.open(1, 2, 3).run("rotate").tree()).isEqualTo(column(1, row(3, 2)));
    assertThat(gar.run("flip column").tree()).isEqualTo(column(row(3, 2), 1));
    assertThat(gar.run("focus_parent", "rotate -90").tree()).isEqualTo(column(column(2, 3), 1));
    assertThatThrownBy(() -> gar.run("rotate 45")).hasMessageContaining("a multiple of 90");
  }

  @Test
  void tabThatHoldsASplitGetsAStripAboveIt() {
    gar.open(1, 2).run("group left", "split row").open(3);
    assertThat(gar.tree()).isEqualTo(tabs(1, row(2, 3)));
    assertThat(gar.frame(3)).isEqualTo(new Rect(960, 20, 960, 1060));
    assertThat(gar.scene(1).visible()).isFalse();
    assertThat(Scene.of(gar.state(), null).surfaces())
        .extracting(Surface::rect)
        .containsExactly(new Rect(0, 0, 1920, 20));
  }

  @Test
  void openInTabsJoinsTheGroupAndFocusStepsThroughIt() {
    assertThat(gar.run("set open_in_tabs true").open(1, 2, 3).run("group up").open(4).tree())
        .isEqualTo(row(1, tabs(2, 3, 4)));
    assertThat(gar.run("focus left", "focus left").focus()).isEqualTo(2);
    assertThat(gar.run("focus left").focus()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"set focus_wrap false,3", "set focus_wrap true,1", "layout monocle,1"})
  void focusWrapsOnlyWhereItIsMeantTo(String command, int focused) {
    assertThat(gar.open(1, 2, 3).run(command, "focus right").focus()).isEqualTo(focused);
  }

  @Test
  void tileDroppedOnATitleJoinsItAsATab() {
    gar.run("set titlebar_enabled true").open(1, 2, 3);
    new Step.DragTo(3, false, new Point(400, 10)).applyTo(gar);
    assertThat(gar.tree()).isEqualTo(row(tabs(1, 3), 2));
  }

  @Test
  void minimizedWindowReturnsToTheMiddleOfItsRow() {
    gar.run("layout manual").open(1, 2, 3).run("minimize 2", "unminimize");
    assertThat(gar.frame(2)).isEqualTo(new Rect(640, 0, 640, 1080));
  }

  @Test
  void nestingPastTheLimitIsRefusedButANewWindowNeverIs() {
    gar.run("layout manual").open(1);
    while (gar.state().current().root().depth() < Container.MAX_DEPTH) {
      gar.run("container_layout tabbed", "split row");
    }
    State before = gar.run("container_layout tabbed").state();
    assertThatThrownBy(() -> gar.run("split row")).hasMessageContaining("limit of 64");
    assertThat(gar.state()).isSameAs(before);
    assertThat(gar.run("preselect down").open(2).state().current().root().depth())
        .isEqualTo(Container.MAX_DEPTH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2; split toggle                                       | row[1, column[2]]
          open 1 2; split row; split toggle                            | row[1, column[2]]
          open 1 2; focus_parent; split column                         | column[row[1, 2]]
          open 1 2; container_layout toggle                            | column[1, 2]
          open 1 2; toggle_split; container_layout tabbed; container_layout toggle | column[1, 2]
          open 1 2; dialog 3 0; split column; container_layout tabbed  | row[1, 2]
          open 1 2; layout grid; rotate; toggle_split                  | row[1, 2]
          open 1 2 3; group up; rotate 180                             | row[tabbed[2, 3], 1]
          rotate                                                       | row[]
          """)
  void splitAndLayoutChangeTheNearestContainer(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }
}
