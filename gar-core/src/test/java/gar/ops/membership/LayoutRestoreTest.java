package gar.ops.membership;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;

/** Saved layouts, and the empty places of i3. */
class LayoutRestoreTest {
  private final TestState gar = new TestState();

  @Test
  void layoutPlacesWindowsOpenNowAndLaterWhereverTheUserIs() {
    gar.open(1, 2, 3).run("swap left");
    gar.run("save_layout work", "workspace 2")
        .open(4)
        .run("load_layout work")
        .run("workspace 3")
        .open(5, 6, 7);
    assertThat(gar.tree()).isEqualTo(tile(7));
    assertThat(gar.run("workspace 2").tree()).isEqualTo(row(6, column(5, 4)));
  }
}
