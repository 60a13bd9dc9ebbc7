package gar.ops.focus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command focus. */
class FocusStepsTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; focus prev                       | 2
          open 1 2 3; focus next                       | 1
          open 1 2; dialog 3 0; focus next             | 1
          open 1 2; dialog 3 0; focus next; focus prev | 3
          open 1 2; modal 3 2; focus next              | 1
          open 1 2; modal 3 2; focus next; focus prev  | 3
          open 1 2 3; minimize 1; focus next           | 2
          focus next                                   | 0
          """)
  void nextAndPrevGoRoundTheTilesAndThenTheFloats(String steps, int focus) {
    assertThat(gar.play(steps).focus()).isEqualTo(focus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workspace 6; open 1 2; workspace 1; open 3; focus right      | 1
          workspace 6; open 1 2; toggle_fullscreen; workspace 1; open 3; focus right | 2
          workspace 6; open 1 2; toggle_maximize; workspace 1; focus right | 2
          workspace 6; open 1 2; focus_parent; toggle_fullscreen; workspace 1; focus right | 2
          workspace 6; open 1; workspace 1; dialog 2 0; focus right    | 1
          set focus_wrap true; set focus_wrap_within workspace; open 1 2; focus right | 1
          set focus_wrap_within workspace; open 1 2; focus right       | 0
          """)
  void focusGoesOnToTheNextMonitor(String steps, int focus) {
    assertThat(gar.withTwoMonitors().play(steps).focus()).isEqualTo(focus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; focus_parent; set_floating true; focus_child; focus up | 2
          open 1 2 3; focus_parent; set_floating true; focus_child; focus left | 3
          open 1 2 3; focus_parent; set_fullscreen true; focus_child; focus up | 2
          open 1 2 3; focus_parent; set_fullscreen true; focus_child; focus left | 3
          set focus_wrap true; open 1 2 3; focus_parent; set_fullscreen true; focus_child; focus right | 3
          """)
  void focusKeepsInsideAContainerThatFloatsOrIsFullscreen(String steps, int focus) {
    assertThat(gar.play(steps).focus()).isEqualTo(focus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layout manual; dialog 1 0; dialog 2 0; dialog 3 0; focus right | 1
          layout manual; dialog 1 0; dialog 2 0; dialog 3 0; focus left; focus left | 1
          layout manual; dialog 1 0; dialog 2 0; focus up              | 2
          layout manual; dialog 1 0; dialog 2 0; toggle_fullscreen; focus right | 2
          layout manual; dialog 1 0; dialog 2 1; focus_window 1; focus right | 1
          """)
  void inManualTheFloatsFormARing(String steps, int focus) {
    assertThat(gar.play(steps).focus()).isEqualTo(focus);
  }
}
