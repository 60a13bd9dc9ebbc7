package gar.ops.arrange;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tabs;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;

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
}
