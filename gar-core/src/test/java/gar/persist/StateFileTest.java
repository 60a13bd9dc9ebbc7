package gar.persist;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.model.State;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateFileTest {
  @ParameterizedTest
  @CsvSource({
    "focus left, true",
    "swap left, false",
    "open 3, false",
    "gone 2, false",
    "workspace 2, false",
    "mark a, false",
    "toggle_fullscreen, false"
  })
  void onlyAMoveOfTheFocusWaitsForItsSaving(String step, boolean waits) {
    TestState gar = new TestState().open(1, 2);
    State before = gar.state();
    assertThat(StateFile.hasOnlyMovedTheFocus(before, gar.play(step).state())).isEqualTo(waits);
  }
}
