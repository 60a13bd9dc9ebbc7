package gar.ops.membership;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A window that has opened since a step of undo stays beside its neighbour. */
class TilingRestoreTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2; swap left; preselect up; open 3; undo              | row[1, column[3, 2]]
          open 1 2; swap left; preselect right; open 3; undo           | row[1, row[2, 3]]
          open 1; split row; open 2; resize right; open 3; undo        | row[1, 2, 3]
          set open_in_tabs true; open 1 2; group left; tab_style stacked; open 3; undo | tabbed[1, 2, 3]
          open 1 2; swap left; open 3 4; gone 2; undo                  | row[row[3, 4], 1]
          """)
  void newWindowStaysBesideItsNeighbour(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }
}
