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

  @Test
  void newChangeEndsWhatCouldBeRedone() {
    assertThat(gar.play("open 1 2; swap left; undo; toggle_split; redo").root())
        .isEqualTo("column[1, 2]");
  }

  @Test
  void undoTakesBackFloatingAndAPlace() {
    gar.play("open 1 2; toggle_floating; float_geometry 5 6 70 80");
    assertThat(gar.run("undo").place(2)).isEqualTo("960,0 960x1080");
    assertThat(gar.run("undo").root()).isEqualTo("row[1, 2]");
    assertThat(gar.run("redo", "redo").place(2)).isEqualTo("5,6 74x84");
  }

  @Test
  void dialogThatOpenedSinceGoesBackWithItsParent() {
    assertThat(gar.play("open 1; move_to_workspace 2; dialog 2 1; undo").workspaceOf(2))
        .isEqualTo("1");
  }

  @Test
  void stickyWindowStaysWithTheUser() {
    assertThat(
            gar.play("dialog 1 0; toggle_sticky; float_geometry 5 6; workspace 2; undo")
                .workspaceOf(1))
        .isEqualTo("2");
  }

  @Test
  void requestOfAPagerCanBeUndone() {
    gar.open(1)
        .dispatch(
            new Change.DesktopRequested(new WindowId(1), gar.state().workspaces().get(4).id()));
    assertThat(gar.run("undo").workspaceOf(1)).isEqualTo("1");
  }

  @Test
  void emptyRootGetsItsSplitBackWithItsLastFloat() {
    gar.play("split column; dialog 1 0; workspace 2; move_to_workspace 2 1; undo");
    assertThat(gar.run("workspace 1").root()).isEqualTo("column[]");
  }
}
