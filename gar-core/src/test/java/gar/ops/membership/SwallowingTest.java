package gar.ops.membership;

import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A terminal gives its tile away. */
class SwallowingTest {
  private final TestState gar = new TestState();

  @Test
  void swallowedTerminalGetsItsTileBack() {
    assertThat(gar.open(1, Map.of("swallow", true)).open(2).startFrom(1, 3).tree())
        .isEqualTo(row(3, 2));
    assertThat(gar.run("swap right").close(3).tree()).isEqualTo(row(2, 1));
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.startFrom(1, 4).close(1).close(4).tree()).isEqualTo(tile(2));
  }

  @Test
  void swallowedTerminalGoesWhereverItsWindowDoes() {
    gar.open(1, Map.of("swallow", true)).startFrom(1, 2).run("move_to_workspace 4");
    assertThat(gar.state().workspaceOf(new WindowId(1)).name()).isEqualTo("4");
    assertThat(gar.run("undo").state().workspaceOf(new WindowId(1)).name()).isEqualTo("1");
  }

  @Test
  void onlyATileSwallowsAndNeverAnotherTerminal() {
    assertThat(Swallowing.isPossible(gar.open(1).state())).isFalse();
    assertThat(Swallowing.isPossible(gar.open(2, Map.of("swallow", true)).state())).isTrue();
    gar.dispatch(
            new Change.WindowMapped(
                TestState.newWindow(
                    3, new TestHints().build(), Map.of("swallow", true), List.of(1002))))
        .startFrom(1, 4);
    assertThat(gar.state().links().swallowed()).isEmpty();
  }

  @Test
  void terminalComesBackAsATileIfItsWindowHasFloated() {
    assertThat(
            gar.open(1, Map.of("swallow", true))
                .startFrom(1, 2)
                .play("toggle_floating; gone 2")
                .root())
        .isEqualTo("row[1]");
  }
}
