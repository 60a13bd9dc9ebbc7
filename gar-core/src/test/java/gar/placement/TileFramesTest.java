package gar.placement;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileFramesTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set hide_edge_borders both; open 1 2                         | 1 | 0,0 958x1080
          set hide_edge_borders both; open 1 2 3                       | 3 | 962,542 958x538
          set hide_edge_borders vertical; open 1 2                     | 2 | 962,2 958x1076
          set hide_edge_borders horizontal; open 1 2                   | 2 | 962,0 956x1080
          set hide_edge_borders both; set gap_inner 10; open 1 2       | 1 | 2,2 951x1076
          set hide_edge_borders no_gaps; open 1 2                      | 1 | 0,0 960x1080
          set hide_edge_borders no_gaps; set gap_outer 10; open 1      | 1 | 12,12 1896x1056
          set hide_edge_borders lone_no_gaps; open 1                   | 1 | 0,0 1920x1080
          set hide_edge_borders lone_no_gaps; open 1 2                 | 1 | 2,2 956x1076
          set titlebar_enabled true; set titlebar_over_border true; open 1 | 1 | 2,20 1916x1058
          set hide_lone_tab true; open 1; container_layout tabbed      | 1 | 2,2 1916x1076
          set hide_lone_tab true; set titlebar_enabled true; open 1; container_layout tabbed | 1 | 2,22 1916x1056
          set hide_lone_tab true; open 1 2; container_layout tabbed    | 2 | 2,22 1916x1056
          set outer_gaps_when_alone true; set gap_outer 50; set gap_inner 4; open 1 | 1 | 52,52 1816x976
          set outer_gaps_when_alone true; set gap_outer 50; set gap_inner 4; open 1 2 | 1 | 6,6 950x1068
          """)
  void bordersAtTheEdgesCanBeHidden(String steps, int window, String client) {
    Rect rect = gar.play(steps).scene(window).client();
    assertThat(rect.x() + "," + rect.y() + " " + rect.width() + "x" + rect.height())
        .isEqualTo(client);
  }

  @Test
  void titleOverTheBorderIsAsWideAsTheFrame() {
    assertThat(gar.play("set titlebar_enabled true; open 1").scene(1).title())
        .isEqualTo(new Rect(2, 2, 1916, 20));
    assertThat(gar.run("set titlebar_over_border true").scene(1).title())
        .isEqualTo(new Rect(0, 0, 1920, 20));
  }

  @ParameterizedTest
  @CsvSource({"true, 2, 24", "true, 1.25, 16", "true, 1.2, 12", "false, 2, 12"})
  void gapsAndBordersGrowWithTheDpi(boolean on, double scale, int corner) {
    gar.dispatch(
            new Change.OutputsChanged(
                new Screen(TestState.LEFT.area(), scale, List.of(TestState.LEFT), List.of())))
        .play("set gap_outer 10; set scale_with_dpi " + on + "; open 1");
    assertThat(gar.scene(1).client().x()).isEqualTo(corner);
  }
}
