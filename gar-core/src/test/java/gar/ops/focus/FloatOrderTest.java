package gar.ops.focus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.tree.WindowId;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The height of floats. */
class FloatOrderTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 |   | true  | [4, 2, 3, 1]
          3 |   | false | [4, 3, 1, 2]
          3 | 1 | true  | [4, 1, 3, 2]
          3 | 2 | false | [4, 1, 3, 2]
          2 | 1 | false | [4, 2, 1, 3]
          4 |   | true  | [4, 1, 2, 3]
          """)
  void floatGoesAboveOrBelowItsSibling(int window, Integer sibling, boolean above, String stack) {
    gar.play("dialog 1 0; dialog 2 0; dialog 3 0; open 4")
        .dispatch(
            new Change.RestackRequested(
                new WindowId(window), Optional.ofNullable(sibling).map(WindowId::new), above));
    assertThat(gar.stack()).hasToString(stack);
  }
}
