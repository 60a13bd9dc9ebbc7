package gar.placement;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import org.junit.jupiter.api.Test;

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
}
