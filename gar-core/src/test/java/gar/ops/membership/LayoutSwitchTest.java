package gar.ops.membership;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutSwitchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "open 1 2 3 4; group left; layout scrolling                  | row[1, 2, tabbed[3, 4]]",
        "open 1 2 3; layout scrolling; move left; move left; layout bsp | row[1, column[2, 3]]",
        "open 1 2 3; layout scrolling; gone 2; layout bsp            | row[1, 3]",
        "open 1 2; layout scrolling; gone 1; open 1; layout bsp      | row[2, 1]",
        "open 1 2; layout scrolling; open 3; layout bsp              | row[1, column[2, 3]]",
        "open 1 2; layout scrolling; toggle_floating; layout bsp     | row[1]",
        "layout scrolling; open 1 2 3; group left; layout bsp        | row[1, tabbed[2, 3]]",
        "open 1 2 3; layout scrolling; swap left; layout bsp; undo   | row[1, 3, 2]",
        "open 1 2 3; set default_layout scrolling                    | row[1, 2, 3]"
      })
  void stripHasATreeOfItsOwnAndTheOtherComesBack(String script, String tree) {
    assertThat(new TestState().play(script).root()).isEqualTo(tree);
  }
}
