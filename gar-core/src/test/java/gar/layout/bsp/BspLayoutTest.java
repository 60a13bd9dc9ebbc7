package gar.layout.bsp;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where bsp puts windows, and how it finds and resizes them. */
class BspLayoutTest {
  private final TestState gar = new TestState();

  @Test
  void tileSplitsAcrossItsLongerSide() {
    assertThat(gar.open(1, 2, 3, 4).tree()).isEqualTo(row(1, column(2, row(3, 4))));
    assertThat(gar.focus()).isEqualTo(4);
  }

  @Test
  void splitBiasStacksSooner() {
    assertThat(gar.run("set split_bias 2").open(1, 2).tree()).isEqualTo(column(1, 2));
  }

  @Test
  void largestTileIsSplitWhenTheFocusedOneIsTooSmall() {
    assertThat(gar.run("set min_tile_size 500").open(1, 2, 3, 4).tree())
        .isEqualTo(row(column(1, 4), column(2, 3)));
  }

  @Test
  void focusGoesToTheLastUsedOfTheTilesThatShareTheEdge() {
    assertThat(gar.open(1, 2, 3).run("focus up", "focus left", "focus left", "focus right").focus())
        .isEqualTo(2);
  }

  @Test
  void swapKeepsTheShapeAndTheFocus() {
    assertThat(gar.open(1, 2, 3).run("swap left", "swap left").tree())
        .isEqualTo(row(3, column(2, 1)));
    assertThat(gar.focus()).isEqualTo(3);
  }

  @Test
  void resizeGrowsRightAndDownWithinItsLimits() {
    assertThat(gar.open(1, 2, 3).run("resize right").frame(3).width()).isEqualTo(1056);
    assertThat(gar.run("resize up 1").frame(3).height()).isEqualTo(108);
    assertThat(gar.run("equalize").frame(3)).isEqualTo(new Rect(960, 540, 960, 540));
  }

  @Test
  void balanceGivesEqualAreas() {
    gar.open(1, 2, 3).run("balance");
    assertThat(Stream.of(1, 2, 3).map(id -> gar.frame(id).area())).containsOnly(640L * 1080);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2; focus_parent; open 3                       | row[row[1, 2], 3]
          open 1; split column; open 2; focus_parent; open 3   | column[1, 2, 3]
          open 1 2; group left; open 3                         | row[tabbed[1, 2], 3]
          set open_in_tabs true; open 1 2; group left; open 3  | tabbed[1, 2, 3]
          set gap_inner 100; set min_tile_size 491; open 1 2 3 | row[column[1, 3], 2]
          set gap_inner 100; set min_tile_size 490; open 1 2 3 | row[1, column[2, 3]]
          set bar_height 120; open 1 2 3                       | row[1, column[2, 3]]
          set bar_height 121; open 1 2 3                       | row[1, row[2, 3]]
          """)
  void newWindowJoinsOnlyWhatTheUserHasMade(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2; workspace 6; open 3; move left               | row[1, 2, 3]
          open 1 2; toggle_split; workspace 6; open 3; move left | row[column[1, 2], 3]
          workspace 6; open 3; move left                         | row[3]
          """)
  void tileFromTheNextMonitorTakesTheEdgeThatItComesTo(String steps, String tree) {
    assertThat(gar.withTwoMonitors().play(steps).root()).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; focus_window 1; open 4; focus right              | 3
          open 1 2 3; focus_window 1; open 4; focus up; focus right    | 2
          open 1 2 3; focus_parent; focus up                           | 3
          open 1 2 3; focus_parent; focus left                         | 1
          set focus_wrap true; open 1 2 3; focus down                  | 2
          set focus_wrap true; open 1 2; focus down                    | 2
          set focus_wrap true; open 1 2; group left; focus right       | 2
          set focus_wrap true; set open_in_tabs true; open 1 2; group left; focus right | 1
          set focus_wrap true; set open_in_tabs true; open 1 2; group left; toggle_fullscreen; focus right | 2
          open 1 2 3; group up; focus left                             | 1
          """)
  void focusFindsItsWayByTheScreen(String steps, int focus) {
    assertThat(gar.play(steps).focus()).isEqualTo(focus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1; split row; open 2 3; resize right 0.1 | 1 | 0,0 544x1080
          open 1; split row; open 2 3; resize right 1   | 1 | 0,0 128x1080
          open 1; split row; open 2 3; resize left 1    | 3 | 1792,0 128x1080
          open 1 2; resize down                         | 2 | 960,0 960x1080
          """)
  void resizingTakesEvenlyFromTheOtherChildren(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @Test
  void groupOfOneTabTakesTheKindOfItsOnlyChild() {
    gar.play("open 1; container_layout tabbed; split row; container_layout stacked");
    assertThat(gar.root()).isEqualTo("stacked[1]");
    assertThat(gar.play("split row; container_layout column").root())
        .isEqualTo("stacked[column[1]]");
  }
}
