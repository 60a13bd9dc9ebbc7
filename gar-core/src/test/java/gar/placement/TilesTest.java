package gar.placement;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gaps around tiles. */
class TilesTest {
  private final TestState gar = new TestState();

  @Test
  void gapsAreExactAndGiveWayBeforeATileVanishes() {
    gar.run("set gap_inner 11", "set gap_outer 20").open(1, 2);
    assertThat(gar.frame(1)).isEqualTo(new Rect(20, 20, 935, 1040));
    assertThat(gar.frame(2)).isEqualTo(new Rect(966, 20, 934, 1040));
    assertThat(gar.run("set gap_outer 1000").frame(1).height()).isEqualTo(80);
    assertThat(gar.run("set smart_gaps true").close(2).frame(1)).isEqualTo(TestState.LEFT.area());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set gap_outer 10; set gap_left 0; set gap_bottom 40; open 1  | 1 | 0,10 1910x1030
          set gap_right 7; set gap_top 9; open 1                       | 1 | 0,9 1913x1071
          set gap_left 1000; set gap_right 920; set gap_top 8; set gap_bottom 8; open 1 | 1 | 500,4 960x1072
          set gap_top 1000; set gap_bottom 76; open 1                  | 1 | 0,500 1920x542
          set gap_top 1000; set gap_bottom 75; open 1                  | 1 | 0,1000 1920x5
          set gap_left 1000; set gap_right 916; open 1                 | 1 | 500,0 962x1080
          open 1 2 3 4; set gap_inner 1000                             | 4 | 1815,790 105x290
          set smart_gaps true; set gap_outer 9; open 1 2; group left   | 2 | 0,0 1920x1080
          set smart_gaps true; set gap_outer 9; open 1 2; layout monocle | 2 | 0,0 1920x1080
          set smart_gaps true; set gap_outer 9; open 1 2; group left; split column; open 3 | 3 | 9,550 1902x521
          """)
  void eachSideMayHaveItsOwnGap(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }
}
