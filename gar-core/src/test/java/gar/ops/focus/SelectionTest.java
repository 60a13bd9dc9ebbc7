package gar.ops.focus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.model.InputState;
import org.junit.jupiter.api.Test;

/** The container that focus_parent selects. */
class SelectionTest {
  private final TestState gar = new TestState();

  @Test
  void childNarrowsTheSelectionStepByStep() {
    gar.play("open 1 2 3; focus_parent; focus_parent; focus_parent");
    assertThat(gar.state().input().selected()).isEqualTo(gar.parentOf(1));
    assertThat(gar.run("focus_child").state().input().selected()).isEqualTo(gar.parentOf(3));
    assertThat(gar.run("focus_child").state().selected()).isEmpty();
  }

  @Test
  void selectionDoesNotLeaveWhatIsFullscreen() {
    assertThat(gar.play("open 1 2 3; toggle_fullscreen; focus_parent").state().selected())
        .isEmpty();
    assertThat(
            gar.play("toggle_fullscreen; focus_parent; toggle_fullscreen; focus_parent")
                .state()
                .input()
                .selected())
        .isEqualTo(gar.parentOf(3));
  }

  @Test
  void goingToAContainerSelectsIt() {
    gar.play("open 1 2 3; focus up; workspace 2").run("focus_window " + gar.parentOf(3));
    assertThat(gar.focus()).isEqualTo(2);
    assertThat(gar.state().input().selected()).isEqualTo(gar.parentOf(3));
  }

  @Test
  void selectionEndsWithItsContainer() {
    assertThat(gar.play("open 1 2 3; focus_parent; gone 2").state().input().selected())
        .isEqualTo(InputState.NO_SELECTION);
  }
}
