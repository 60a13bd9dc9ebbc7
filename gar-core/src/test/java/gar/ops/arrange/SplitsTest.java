package gar.ops.arrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.fixtures.TestState;
import gar.model.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resizing to a size, and by a length. */
class SplitsTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; resize_to 25% 300                               | 3 | 1440,780 480x300
          open 1 2; resize_to 500 300                                 | 2 | 1420,0 500x1080
          set gap_inner 10; set gap_outer 10; open 1 2; resize_to 500 | 2 | 1410,10 500x1060
          open 1 2 3; resize_to 5000 300                              | 3 | 960,780 960x300
          open 1 2 3 4; resize_to 600                                 | 4 | 1320,540 600x540
          open 1 2; split row; open 3; resize_to 959                  | 3 | 961,0 959x1080
          open 1; resize_to 500                                       | 1 | 0,0 1920x1080
          open 1 2 3; focus_parent; resize_to 25%                     | 2 | 1440,0 480x540
          """)
  void resizeToGivesTheFrameThatSize(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1; split row; open 2 3; focus left; resize_by right 60  | 3 | 1340,0 580x1080
          open 1; split row; open 2 3; focus left; resize_by left -60  | 2 | 700,0 580x1080
          open 1; split row; open 2 3; focus left; resize_by width 10% | 2 | 544,0 832x1080
          open 1 2 3; resize_by left 40                                | 3 | 920,540 1000x540
          """)
  void resizeByMovesOneLineOrBoth(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 | resize_to 100%      | less than 1px
          open 1 2 | resize_by width 960 | less than 1px
          open 1 2 | resize_by right 10  | No second container
          open 1 2 | resize_by height 10 | No second container
          """)
  void whatLeavesATileNoPixelIsRefused(String steps, String command, String reason) {
    State before = gar.play(steps).state();
    assertThatThrownBy(() -> gar.play(command))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining(reason);
    assertThat(gar.state()).isSameAs(before);
  }

  @Test
  void outerSplitGivesWayIfTheNearestHasNoRoom() {
    assertThat(
            gar.play("open 1 2; resize left 0.25; split row; open 3; resize_to 600")
                .widths(1, 2, 3))
        .containsExactly(720, 600, 600);
  }

  @Test
  void balanceCountsAGroupAsItsFullestTab() {
    assertThat(gar.play("open 1 2 3; group up; split row; open 4; balance").widths(1, 3, 4))
        .containsExactly(640, 640, 640);
  }
}
