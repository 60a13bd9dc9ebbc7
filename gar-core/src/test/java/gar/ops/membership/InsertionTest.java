package gar.ops.membership;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;

/** Where a window goes in the tree. */
class InsertionTest {
  private final TestState gar = new TestState();

  @Test
  void preselectionServesOneWindow() {
    assertThat(gar.open(1).run("preselect up").open(2, 3).tree()).isEqualTo(column(row(2, 3), 1));
    assertThat(gar.run("toggle_split", "preselect left", "preselect cancel").open(4).tree())
        .isEqualTo(column(column(2, row(3, 4)), 1));
  }
}
