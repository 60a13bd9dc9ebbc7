package gar.ops.floating;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;

/** Windows that wait out of sight. */
class ScratchpadsTest {
  private final TestState gar = new TestState();

  @Test
  void windowThatASwapTilesLeavesItsScratchpad() {
    gar.open(1, 2).run("scratchpad_move", "scratchpad_toggle");
    gar.run("swap_with 1 2");
    assertThat(gar.client(2).isTile()).isTrue();
    assertThat(gar.state().links().scratchpads()).isEmpty();
  }

  @Test
  void scratchpadBehindAFullscreenWindowIsShownAndNotHidden() {
    gar.open(1, 2)
        .run(
            "scratchpad_move",
            "scratchpad_toggle",
            "focus_window 1",
            "toggle_fullscreen",
            "scratchpad_toggle");
    assertThat(gar.focus()).isEqualTo(2);
  }
}
