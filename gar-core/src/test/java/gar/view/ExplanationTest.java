package gar.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.NewWindow;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1                      | It is tiled by default, on workspace 1
          open 1; toggle_floating     | It floats by a command, on workspace 1
          dialog 1 7                  | It floats because its type is dialog and it is transient for window 7, on workspace 1
          dialog 1 0; toggle_floating | It is tiled by a command, on workspace 1
          """)
  void summaryNamesTheCause(String steps, String summary) {
    assertThat(explain(gar.play(steps)).summary()).isEqualTo(summary);
  }

  @Test
  void rulesAndHintsAreListed() {
    gar.open(
        1,
        new TestHints().decorated(false).takesInput(false).build(),
        Map.of("floating", true, "monitor", "L"),
        NewWindow.Origin.NEW);
    assertThat(explain(gar))
        .isEqualTo(
            new Explanation(
                1,
                "It floats by a rule, on workspace 1; a rule chose where it opened",
                List.of(),
                Map.of("floating", true, "monitor", "L"),
                List.of("it asks for no title bar", "it takes no keyboard input")));
    assertThatThrownBy(() -> Explanation.of(gar.state(), Optional.empty()))
        .hasMessageContaining("--window");
  }

  private static Explanation explain(TestState gar) {
    return Explanation.of(gar.state(), Optional.of(gar.client(1)));
  }
}
