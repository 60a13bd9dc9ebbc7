package gar.layout.masterstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestState;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MasterStackLayoutTest {
  private final TestState gar = new TestState().run("layout master_stack");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1                                                       | 1 | 0,0 1920x1080
          open 1 2 3 4                                                 | 3 | 960,360 960x360
          open 1 2 3; resize right 0.25                                | 1 | 0,0 480x1080
          open 1 2 3; resize down 0.25                                 | 3 | 960,540 960x540
          open 1 2 3; resize_to 25%                                    | 1 | 0,0 1440x1080
          open 1 2 3; resize right 0.25; equalize                      | 1 | 0,0 960x1080
          open 1 2 3; resize right 0.25; layout grid; layout master_stack | 1 | 0,0 480x1080
          open 1 2 3; resize right 0.25; layout bsp; layout master_stack; equalize; layout bsp; layout master_stack | 1 | 0,0 960x1080
          """)
  void onlyTheLineBesideTheMasterMoves(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @Test
  void ratioIsSavedOnlyOnceItHasChanged() {
    assertThat(gar.open(1, 2).state().current().tiling().layoutState()).isEmpty();
    assertThat(gar.run("resize left 0.2").state().current().tiling().layoutState())
        .isEqualTo(Map.of("master_ratio", 0.7));
    assertThatThrownBy(() -> new MasterStackLayout().withState(Map.of("master_ratio", 1)))
        .hasMessageContaining("master_ratio must be");
  }
}
