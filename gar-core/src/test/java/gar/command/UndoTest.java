package gar.command;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.tree.WindowId;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UndoTest {
  private final TestState gar = new TestState();

  @Test
  void undoLeavesOpenedAndClosedWindowsSo() {
    gar.open(1, 2, 3).run("swap left").close(2).open(4).run("undo");
    assertThat(gar.state().current().tiling().windows())
        .extracting(WindowId::value)
        .containsExactly(1, 3, 4);
  }

  @Test
  void undoKnowsNothingOfANewWindowWithAnOldId() {
    assertThat(
            gar.run("workspace 3")
                .open(1)
                .run("move_to_workspace 2")
                .close(1)
                .run("workspace 1")
                .open(1)
                .run("undo")
                .tree())
        .isEqualTo(tile(1));
  }

  @Test
  void undoPassesOverStepsOfClosedWindowsAndMovesNoNewOnes() {
    gar.open(1, 2)
        .run("resize right", "focus left", "preselect up")
        .open(3)
        .dialog(4, 0)
        .run("resize right")
        .close(4)
        .run("focus_window 2", "undo");
    assertThat(gar.tree()).isEqualTo(row(column(3, 1), 2));
    assertThat(gar.frame(2).width()).isEqualTo(960);
  }

  @Test
  void undoLeavesASwallowerInItsTerminalsTile() {
    assertThat(
            gar.open(1, Map.of("swallow", true))
                .open(2, 3)
                .run("swap up")
                .startFrom(1, 4)
                .run("undo")
                .tree())
        .isEqualTo(row(4, column(2, 3)));
  }

  @Test
  void undoReachesBackAHundredChanges() {
    gar.open(1, 2);
    IntStream.range(0, 101).forEach(i -> gar.run("toggle_split"));
    IntStream.range(0, 101).forEach(i -> gar.run("undo"));
    assertThat(gar.tree()).isEqualTo(column(1, 2));
  }
}
