package gar.display.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RestackerTest {
  @Test
  void raisingOrLoweringOneWindowMovesOnlyThatOne() {
    assertThat(Restacker.longestIncreasing(new int[] {1, 2, 3, 0}))
        .containsExactly(true, true, true, false);
    assertThat(Restacker.longestIncreasing(new int[] {3, 0, -1, 1, 2}))
        .containsExactly(false, true, false, true, true);
  }
}
