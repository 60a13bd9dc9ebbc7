package gar.ops.arrange;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tabs;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups of tabs. */
class TabsTest {
  private final TestState gar = new TestState();

  @Test
  void tabsShareATileAndWrap() {
    assertThat(gar.open(1, 2, 3).run("group up").tree()).isEqualTo(row(1, tabs(2, 3)));
    assertThat(gar.run("tab next").focus()).isEqualTo(2);
    assertThat(gar.scene(2).visible()).isTrue();
    assertThat(gar.scene(3).visible()).isFalse();
    assertThat(gar.run("tab_style stacked").scene(2).extents().titleHeight()).isEqualTo(40);
    assertThat(gar.run("toggle_fullscreen").scene(2).client()).isEqualTo(TestState.LEFT.area());
    assertThat(gar.run("ungroup").tree()).isEqualTo(row(1, column(3, 2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2; group right                                  | row[1, 2]
          open 1 2 3; group up; focus left; group right          | tabbed[2, 3, 1]
          open 1 2 3; focus_parent; group left                   | row[tabbed[1, 3], 2]
          open 1 2 3; group up; focus left; group right; ungroup | row[tabbed[2, 3], 1]
          open 1; container_layout tabbed; ungroup               | row[1]
          open 1 2; split row; container_layout tabbed; ungroup  | row[1, 2]
          open 1 2; ungroup                                      | row[1, 2]
          """)
  void groupsAreMadeAndTakenApart(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @Test
  void namedContainerBecomesOneTab() {
    assertThat(gar.open(1, 2, 3).run("group left " + gar.parentOf(3)).root())
        .isEqualTo("tabbed[1, column[2, 3]]");
  }

  @Test
  void stepPassesOverAGroupOfOneAndAModalDialog() {
    assertThat(gar.play("open 1 2; group left; split row; modal 3 2; tab prev").focus())
        .isEqualTo(1);
  }
}
