package gar.layout.manual;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.model.Tiling;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * I3AnswersTest holds this layout to i3 under its default settings. These are the other settings.
 */
class ManualLayoutTest {
  private final TestState gar = new TestState().run("layout manual");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set workspace_layout column; open 1 2                     | column[1, 2]
          set workspace_layout tabbed; open 1 2                     | row[tabbed[1, 2]]
          set workspace_layout stacked; open 1 2; move right        | row[stacked[1], stacked[2]]
          set workspace_layout tabbed; split column; open 1 2       | column[1, 2]
          container_layout tabbed; split row; open 1                | row[1]
          set workspace_layout tabbed; open 1; focus_parent; open 2 | row[tabbed[1], tabbed[2]]
          """)
  void workspaceBeginsAsItsSettingSays(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set focus_wrap true; open 1 2; focus right                   | 0
          set focus_wrap true; set focus_wrap_within workspace; open 1 2; focus right | 1
          set focus_wrap true; set focus_wrap_within workspace; open 1 2; split row; open 3; focus left; focus left | 1
          set focus_wrap true; set focus_wrap_within container; open 1 2; split row; open 3; focus left; focus left | 3
          set focus_wrap_within container; open 1 2; focus left; focus left | 1
          """)
  void focusWrapsWithinWhatItsSettingNames(String steps, int focus) {
    assertThat(gar.withTwoMonitors().play(steps).focus()).isEqualTo(focus);
  }

  @Test
  void uprightMonitorBeginsWithAColumn() {
    assertThat(
            gar.plug(new Monitor(List.of("L"), true, new Rect(0, 0, 1000, 1001))).open(1, 2).root())
        .isEqualTo("column[1, 2]");
    assertThat(
            new TestState()
                .plug(new Monitor(List.of("L"), true, new Rect(0, 0, 1000, 1000)))
                .play("layout manual; open 1 2")
                .root())
        .isEqualTo("row[1, 2]");
  }

  @Test
  void groupForNewTilesIsSavedAndDoesNotOutlastTheLayout() {
    Tiling tiling = gar.play("container_layout stacked; open 1").state().current().tiling();
    assertThat(tiling.layoutState()).isEqualTo(Map.of("workspace_layout", "stacked"));
    assertThat(new ManualLayout().withState(tiling.layoutState())).isEqualTo(tiling.layout());
    assertThat(gar.run("layout bsp", "layout manual").state().current().layout().groupForNewTiles())
        .isEmpty();
  }

  @Test
  void stickyTileStaysUntilItFloats() {
    assertThat(gar.play("open 1; toggle_sticky; workspace 2").workspaceOf(1)).isEqualTo("1");
    assertThat(gar.run("toggle_floating 1").workspaceOf(1)).isEqualTo("2");
  }
}
