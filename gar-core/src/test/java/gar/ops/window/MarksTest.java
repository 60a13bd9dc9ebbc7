package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestState;
import gar.tree.WindowId;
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

  @Test
  void markSelectsItsContainerAndTheSelectionGivesItToTheFocusedWindow() {
    gar.play("open 1 2 3; focus_parent; mark one")
        .run("mark pair " + gar.parentOf(3), "focus_window 1");
    assertThat(gar.run("focus_mark pair").state().input().selected()).isEqualTo(gar.parentOf(3));
    assertThat(gar.state().links().marksOf(new WindowId(3))).containsExactly("one");
  }

  @Test
  void markIsOnOneNodeAndGoesWithIt() {
    gar.open(1, 2, 3).run("mark a", "mark a " + gar.parentOf(3));
    assertThat(gar.state().links().marksOf(new WindowId(3))).isEmpty();
    assertThatThrownBy(() -> gar.play("gone 2; focus_mark a"))
        .hasMessage("Unknown mark: a (there are none)");
    assertThat(gar.run("mark b").state().links().marks()).containsOnlyKeys("b");
    assertThat(gar.run("unmark b").state().links().marks()).isEmpty();
    assertThatThrownBy(() -> gar.run("unmark b")).hasMessageContaining("Unknown mark");
  }
}
