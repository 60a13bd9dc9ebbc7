package gar.ops.membership;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.model.HiddenWindows;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Minimizing. */
class VisibilityTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; minimize 2; unminimize                           | row[1, column[2, 3]]
          open 1 2 3; minimize 1; unminimize                           | row[1, column[2, 3]]
          open 1 2 3; minimize 1; gone 2; unminimize                   | row[1, 3]
          open 1 2 3; minimize; gone 2; unminimize                     | row[1, 3]
          open 1 2; split column; minimize; unminimize                 | row[1, column[2]]
          open 1; split column; minimize; unminimize                   | column[1]
          open 1 2 3; group up; minimize 1; unminimize                 | row[1, tabbed[2, 3]]
          open 1 2 3; minimize; focus_window 1; group right; unminimize | column[tabbed[2, 1], 3]
          open 1; minimize; open 2; unminimize                         | row[2, 1]
          layout manual; open 1; split column; minimize; unminimize    | column[1]
          """)
  void minimizedTileReturnsToItsPlace(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @Test
  void dialogsGoAndComeWithTheirParentButOneInAScratchpadStays() {
    gar.play("open 1; dialog 2 1; dialog 3 1; scratchpad_move; minimize 1");
    assertThat(HiddenWindows.isMinimized(gar.state(), gar.client(2))).isFalse();
    gar.run("focus_window 2");
    assertThat(Stream.of(1, 2, 3).map(id -> gar.client(id).isHidden()))
        .containsExactly(false, false, true);
  }
}
