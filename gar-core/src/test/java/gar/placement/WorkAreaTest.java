package gar.placement;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.command.Change;
import gar.fixtures.TestBars;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.Screen;
import gar.model.State;
import gar.tree.WindowId;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkAreaTest {
  private final TestState gar = new TestState().withTwoMonitors();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UP    | 30   | 1920 | 3199 | 1920,30 1280x994
          UP    | 30   | 0    | 1920 | 1920,30 1280x994
          UP    | 30   | 0    | 1919 | 1920,0 1280x1024
          UP    | 30   | 3200 | 3999 | 1920,0 1280x1024
          UP    | 30   | 5    | 5    | 1920,30 1280x994
          DOWN  | 86   | 0    | 0    | 1920,0 1280x994
          LEFT  | 1950 | 0    | 1023 | 1950,0 1250x1024
          LEFT  | 1950 | 1024 | 1079 | 1920,0 1280x1024
          LEFT  | 1950 | -9   | 0    | 1950,0 1250x1024
          RIGHT | 830  | 0    | 1023 | 1920,0 1250x1024
          UP    | 1024 | 0    | 0    | 1920,0 1280x1024
          """)
  void strutCountsOnlyWhereItsRangeRunsAlongTheMonitor(
      Direction side, int depth, int start, int end, String area) {
    gar.dispatch(
        new Change.DockChanged(
            new Dock(
                new WindowId(9),
                Dock.Kind.BAR,
                TestState.RIGHT.area(),
                List.of(new Dock.Strut(side, depth, start, end)))));
    assertThat(gar.play("workspace 6; open 1").place(1)).isEqualTo(area);
    assertThat(WorkArea.of(gar.state(), TestState.LEFT)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void windowWithAStrutKeepsItsRoomOnItsOwnWorkspaceWhileItShows() {
    gar.open(1).open(2, new TestHints().struts(List.of(new Dock.Strut(Direction.LEFT, 100, 0, 0))));
    assertThat(gar.place(1)).isEqualTo("100,0 1820x1080");
    assertThat(gar.run("minimize 2").frame(1)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void ownBarTakesItsEdgeUnlessItIsHiddenOrForAnotherMonitor() {
    TestBars.add(gar.open(1), true, 0, "L");
    assertThat(gar.place(1)).isEqualTo("0,0 1920x1050");
    assertThat(WorkArea.of(gar.state(), TestState.RIGHT)).isEqualTo(TestState.RIGHT.area());
    assertThat(TestBars.add(gar, false, 0).place(1)).isEqualTo("0,30 1920x1050");
    assertThat(gar.run("toggle_bar").frame(1)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void ownBarGivesWayToADockAtTheSameEdge() {
    TestBars.add(gar, false, 0)
        .dispatch(
            new Change.DockChanged(
                new Dock(
                    new WindowId(9),
                    Dock.Kind.BAR,
                    new Rect(0, 0, 1920, 20),
                    List.of(new Dock.Strut(Direction.UP, 20, 0, 0)))));
    assertThat(BarArea.of(gar.state(), TestState.LEFT)).isEmpty();
    assertThat(BarArea.of(gar.state(), TestState.RIGHT)).isPresent();
    assertThat(BarArea.of(TestBars.add(gar, true, 0).state(), TestState.LEFT))
        .contains(new Rect(0, 1050, 1920, 30));
  }

  @Test
  void barAndTitlesGrowWithTheDpiUpToHalfTheMonitor() {
    State state = TestBars.add(gar, false, 0).state();
    Function<Double, State> scaled =
        scale -> state.with(new Screen(state.screen().root(), scale, state.monitors(), List.of()));
    assertThat(BarArea.of(scaled.apply(1.5), state.monitors().get(0)).orElseThrow().height())
        .isEqualTo(45);
    assertThat(BarArea.of(scaled.apply(99.0), state.monitors().get(0)).orElseThrow().height())
        .isEqualTo(540);
    assertThat(FrameExtents.rowHeight(scaled.apply(1.5))).isEqualTo(30);
  }

  @Test
  void barWithAMarginKeepsItsDistanceAndTheTilesKeepTheirs() {
    TestBars.add(gar.open(1), true, 10);
    assertThat(BarArea.of(gar.state(), TestState.LEFT)).contains(new Rect(10, 1040, 1900, 30));
    assertThat(gar.place(1)).isEqualTo("0,0 1920x1040");
  }
}
