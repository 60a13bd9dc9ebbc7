package gar.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StackTest {
  @Test
  void raisingOrLoweringOneWindowMovesOnlyThatOne() {
    assertThat(Stack.longestRise(new int[] {1, 2, 3, 0})).containsExactly(true, true, true, false);
    assertThat(Stack.longestRise(new int[] {3, 0, -1, 1, 2}))
        .containsExactly(false, true, false, true, true);
  }
}
