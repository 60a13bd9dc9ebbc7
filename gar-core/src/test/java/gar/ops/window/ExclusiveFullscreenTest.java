package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.Parameter;
import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.Client;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code fullscreen_exclusive} changes. */
class ExclusiveFullscreenTest {
  private final TestState gar = new TestState().run("set fullscreen_exclusive true");

  @Test
  void programThatGoesFullscreenTakesOverFromTheLast() {
    gar.play("open 1 2; toggle_fullscreen")
        .dispatch(new Change.StateRequested(new WindowId(1), WindowState.FULLSCREEN, true));
    assertThat(fullscreen()).containsExactly(1);
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void windowThatOpensFullscreenTakesOver() {
    gar.play("layout manual; open 1; toggle_fullscreen")
        .open(2, new TestHints(), WindowState.FULLSCREEN);
    assertThat(fullscreen()).containsExactly(2);
    assertThat(gar.focus()).isEqualTo(2);
  }

  @Test
  void windowsBehindAreUnmappedButItsDialogIsNot() {
    gar.play("open 1 2; toggle_fullscreen; dialog 3 2");
    assertThat(List.of(gar.scene(1).visible(), gar.scene(2).visible(), gar.scene(3).visible()))
        .containsExactly(false, true, true);
  }

  @Test
  void goingBehindEndsIt() {
    gar.play("open 1 2; toggle_fullscreen; focus_window 1");
    assertThat(fullscreen()).isEmpty();
  }

  @Test
  void leavingTheWorkspaceEndsOnlyWhatSpansAllMonitors() {
    gar.play("open 1; workspace 2; open 2; toggle_fullscreen; focus_window 1");
    assertThat(fullscreen()).containsExactly(2);
    gar.i3("fullscreen enable global").play("focus_window 2");
    assertThat(fullscreen()).containsExactly(2);
  }

  @Test
  void spanningWindowKeepsTheUserOnItsWorkspace() {
    gar.withTwoMonitors().play("open 1").i3("fullscreen enable global").play("focus right");
    assertThat(gar.focus()).isEqualTo(1);
    assertThatThrownBy(() -> gar.run("workspace 2")).hasMessageContaining("spans all monitors");
  }

  @Test
  void windowThatIsMadeToSpanIsVisited() {
    gar.play("open 1; workspace 2")
        .call("set_fullscreen", "on", true, Parameter.SPAN.name(), true, "window", 1);
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void swapLeavesFullscreenAndTheFocusInTheirPlace() {
    gar.play("open 1 2; toggle_fullscreen; swap_with 1");
    assertThat(fullscreen()).containsExactly(1);
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void windowMovesOnlyWithinItsFullscreenContainer() {
    gar.play("layout manual; open 1 2; split column; open 3; focus_parent")
        .i3("fullscreen enable global")
        .play("focus_child; move left; move down; move_to_workspace 2");
    assertThat(gar.root()).isEqualTo("row[1, column[2, 3]]");
    assertThat(gar.run("move up").root()).isEqualTo("row[1, column[3, 2]]");
  }

  private List<Integer> fullscreen() {
    return Lists.map(
        Lists.filter(gar.state().clients(), Client::isFullscreen), client -> client.id().value());
  }

  @Test
  void windowsBehindAContainerAreUnmappedAndTheirDialogsWait() {
    gar.play(
        "layout manual; open 1 2; split column; open 3; focus_parent; toggle_fullscreen; focus_child; dialog 4 1");
    assertThat(Stream.of(1, 2, 4).map(id -> gar.scene(id).visible()))
        .containsExactly(false, true, false);
    assertThat(gar.focus()).isEqualTo(3);
  }
}
