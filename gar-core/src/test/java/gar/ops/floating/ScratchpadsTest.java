package gar.ops.floating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1; scratchpad_move; scratchpad_toggle                   | 1 | 382,214 1156x652
          open 1; scratchpad_move a 1 50% 200; scratchpad_toggle a     | 1 | 480,440 960x200
          dialog 1 0; float_geometry 5 6; scratchpad_move; scratchpad_toggle | 1 | 5,6 404x304
          """)
  void tileComesBackInTheMiddle(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2; scratchpad_move; scratchpad_move; scratchpad_toggle | 2
          open 1 2; scratchpad_move; scratchpad_move; scratchpad_toggle; scratchpad_toggle; scratchpad_toggle | 1
          open 1 2; scratchpad_move a; scratchpad_move b; scratchpad_toggle b | 1
          open 1 2; scratchpad_move; scratchpad_move; scratchpad_toggle default 1 | 1
          open 1; scratchpad_move; scratchpad_toggle; workspace 2; scratchpad_toggle | 1
          """)
  void windowsTakeTurns(String steps, int focus) {
    assertThat(gar.play(steps).focus()).isEqualTo(focus);
  }

  @Test
  void windowCanBeShownOnAnotherWorkspace() {
    gar.play(
        "workspace 2; open 1; workspace 1; open 2 3; scratchpad_move; scratchpad_toggle default 3 2");
    assertThat(gar.focus()).isEqualTo(2);
    assertThat(gar.run("workspace 2").focus()).isEqualTo(3);
  }

  @Test
  void windowThatIsInNoScratchpadIsRefused() {
    assertThatThrownBy(() -> gar.play("open 1; scratchpad_toggle default 1"))
        .hasMessage("Window 1 is in no scratchpad");
  }

  @Test
  void windowUnderItsOwnFullscreenDialogIsHiddenAgain() {
    assertThat(
            gar.play(
                    "open 1; modal 2 1; scratchpad_move; scratchpad_toggle; toggle_fullscreen; scratchpad_toggle")
                .client(1)
                .isHidden())
        .isTrue();
  }
}
