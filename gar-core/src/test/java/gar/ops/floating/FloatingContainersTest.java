package gar.ops.floating;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.tree.WindowId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A container that floats is one float. */
class FloatingContainersTest {
  private final TestState gar = new TestState().play("open 1 2 3; focus_parent");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_floating true                                            | 3 | 960,540 960x540
          float_geometry 100 50 400 300                                | 3 | 100,200 400x150
          float_geometry 100 50 400 300; focus_child; move right       | 2 | 120,50 400x150
          float_geometry 100 50 400 300; resize_to 500 50%             | 3 | 100,320 500x270
          float_geometry 100 50 400 300; resize_by left 40             | 2 | 60,50 440x150
          float_geometry 100 50 400 300; resize down 0.1               | 3 | 100,254 400x204
          float_geometry 100 50 400 300; focus_child; container_layout row | 3 | 300,50 200x300
          float_geometry 100 50 400 300; rotate                        | 3 | 100,50 200x300
          float_geometry 100 50 400 300; focus_child; toggle_split     | 3 | 300,50 200x300
          float_geometry 100 50 400 300; focus_child; toggle_maximize; focus up | 3 | 100,200 400x150
          i3 floating enable                                           | 2 | 660,440 600x100
          layout grid; set_floating true                               | 3 | 0,540 1920x540
          """)
  void itIsPlacedAndResizedAsOne(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          toggle_floating                                  | row[1]
          toggle_floating; toggle_floating                 | row[1, column[2, 3]]
          toggle_floating; focus_window 2; toggle_floating | row[1, column[2, 3]]
          toggle_floating; undo                            | row[1, column[2, 3]]
          toggle_floating; gone 2; toggle_floating 3       | row[1, 3]
          """)
  void itIsTiledAsOne(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @Test
  void itGoesToAnotherWorkspaceAsOneAndComesBackByUndo() {
    gar.play("toggle_floating; focus_child; move_to_workspace 2");
    assertThat(gar.state().workspaces().get(1).tiling().floating()).hasToString("[column[2, 3]]");
    assertThat(gar.run("undo").state().current().tiling().floating()).hasToString("[column[2, 3]]");
    assertThat(gar.state().workspaces().get(1).clients()).isEmpty();
  }

  @Test
  void itHidesAndIsRaisedAsOne() {
    gar.play("toggle_floating; dialog 4 0; focus_window 2");
    assertThat(gar.stack()).containsExactly(1, 4, 3, 2);
    assertThat(gar.run("minimize").client(3).isHidden()).isTrue();
    assertThat(gar.run("unminimize").scene(3).visible()).isTrue();
  }

  @Test
  void itWaitsInAScratchpadAndComesBackWithItsFocus() {
    gar.play("scratchpad_move notes; workspace 2");
    assertThat(gar.state().links().scratchpads())
        .containsOnlyKeys(new WindowId(2), new WindowId(3));
    assertThat(gar.run("scratchpad_toggle notes").focus()).isEqualTo(3);
    assertThat(gar.place(2)).isEqualTo("384,216 1152x324");
    assertThat(gar.run("scratchpad_toggle notes").scene(2).visible()).isFalse();
  }

  @Test
  void itsTabsCanBeStepped() {
    assertThat(gar.play("toggle_floating; focus_child; container_layout tabbed; tab next").focus())
        .isEqualTo(2);
    assertThat(gar.scene(3).visible()).isFalse();
    assertThat(gar.run("tab_style stacked").scene(2).extents().titleHeight()).isEqualTo(40);
  }

  @Test
  void itsWindowsCannotPlaceThemselves() {
    gar.run("toggle_floating")
        .dispatch(
            new Change.GeometryRequested(new WindowId(3), new GeometryRequest(0, 0, 50, 50, 0)));
    assertThat(gar.place(3)).isEqualTo("960,540 960x540");
  }

  @Test
  void itSurvivesALayoutThatIsLoaded() {
    gar.play("toggle_floating; focus_window 1; save_layout a; load_layout a");
    assertThat(gar.state().current().tiling().floating()).hasSize(1);
  }

  @Test
  void floatAndTileTradePlacesInIt() {
    gar.play("toggle_floating; swap_with 1 3");
    assertThat(gar.root()).isEqualTo("row[3]");
    assertThat(gar.state().current().tiling().floating()).hasToString("[column[2, 1]]");
  }

  @Test
  void containerOfOneWindowFloatsAsThatWindow() {
    gar.play("focus_window 1; split row; focus_parent; toggle_floating");
    assertThat(gar.client(1).isFloat()).isTrue();
    assertThat(gar.state().current().tiling().floating()).isEmpty();
  }

  @Test
  void lastWindowKeepsTheContainersSize() {
    assertThat(new TestState().play("open 1 2 3; focus_parent; set_floating true; gone 2").place(3))
        .isEqualTo("960,0 960x1080");
  }

  @Test
  void containerCannotShrinkToNothing() {
    assertThat(gar.play("set_floating true; resize_to 1 1").place(3)).endsWith(" 75x25");
  }

  @Test
  void undoLeavesAHiddenContainerAlone() {
    gar.play(
        "set_floating true; container_layout tabbed; scratchpad_move; undo; scratchpad_toggle");
    assertThat(gar.state().current().tiling().floating())
        .singleElement()
        .hasToString("tabbed[2, 3]");
  }

  @Test
  void floatKeepsToTheLeastSizeAndTheStep() {
    assertThat(
            new TestState()
                .play(
                    "set float_min_width 500; set float_move_step 7; dialog 1 0; float_geometry 0 0 10 10; move right")
                .place(1))
        .isEqualTo("7,0 504x14");
  }
}
