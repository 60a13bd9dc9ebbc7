package gar.layout.monocle;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.model.NewWindow;
import gar.model.WindowType;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonocleLayoutTest {
  private final TestState gar = new TestState().run("layout monocle");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; focus left                                   | 2
          open 1 2 3; focus up; focus up                           | 1
          open 1 2 3; focus down                                   | 1
          open 1 2 3; focus right; focus left                      | 3
          open 1 2 3; focus_window 1; focus right                  | 2
          open 1; focus left                                       | 1
          set open_in_tabs true; open 1 2; group left; focus right | 1
          """)
  void focusGoesRoundTheTilesInTheOrderOfTheTree(String steps, int focus) {
    assertThat(gar.play(steps).focus()).isEqualTo(focus);
  }

  @Test
  void everyTileHasTheWholeAreaAndTheFocusedOneIsOnTop() {
    assertThat(gar.play("open 1 2 3; focus left; resize right").frames(1, 2, 3))
        .containsOnly(TestState.LEFT.area());
    assertThat(gar.stack()).containsExactly(1, 3, 2);
  }

  @Test
  void windowThatOpensUnderAnotherIsUrgent() {
    assertThat(
            gar.open(1)
                .open(2, TestState.hints(2, WindowType.NORMAL, 0), Map.of(), NewWindow.Origin.QUIET)
                .client(2)
                .isUrgent())
        .isTrue();
  }
}
