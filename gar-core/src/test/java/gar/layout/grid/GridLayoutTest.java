package gar.layout.grid;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridLayoutTest {
  private final TestState gar = new TestState().run("layout grid");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1                     | 1 | 0,0 1920x1080
          open 1 2                   | 2 | 960,0 960x1080
          open 1 2 3                 | 3 | 0,540 1920x540
          open 1 2 3 4 5             | 3 | 1280,0 640x540
          open 1 2 3 4 5             | 5 | 960,540 960x540
          open 1 2 3 4; resize right | 4 | 960,540 960x540
          """)
  void tilesFillRowsFromTheTop(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3 4; move up           | row[1, column[4, row[3, 2]]]
          open 1 2 3 4; move right        | row[1, column[2, row[3, 4]]]
          open 1 2 3; group up; swap left | row[tabbed[2, 3], 1]
          """)
  void moveTradesPlacesWithTheNeighbourOnTheScreen(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }
}
