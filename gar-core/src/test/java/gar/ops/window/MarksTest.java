package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;

/** Marks on windows and containers. */
class MarksTest {
  private final TestState gar = new TestState();

  @Test
  void unknownNameIsRefusedWithTheKnownOnes() {
    gar.open(1).run("mark a", "scratchpad_move notes");
    assertThatThrownBy(() -> gar.run("focus_mark b")).hasMessage("Unknown mark: b (known: a)");
    assertThatThrownBy(() -> gar.run("scratchpad_toggle b"))
        .hasMessage("Unknown scratchpad: b (known: notes)");
    assertThatThrownBy(() -> gar.run("workspace 11")).hasMessageContaining("from 1 to 10");
  }
}
