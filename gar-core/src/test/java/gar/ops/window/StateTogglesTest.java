package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The states of a window. */
class StateTogglesTest {
  private final TestState gar = new TestState();

  @Test
  void newCommandsActOnTheSelectionAndOldOnesOnTheFocusedWindow() {
    gar.play("open 1 2 3; focus_parent; toggle_above; set_sticky true");
    assertThat(Stream.of(1, 2, 3).map(id -> gar.client(id).isSticky()))
        .containsExactly(false, true, true);
    assertThat(Stream.of(1, 2, 3).map(id -> gar.client(id).is(WindowState.ABOVE)))
        .containsExactly(false, false, true);
    assertThat(gar.run("minimize " + gar.parentOf(3)).root()).isEqualTo("row[1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FULLSCREEN      | TILE_FULLSCREEN
          TILE_FULLSCREEN | FULLSCREEN
          ABOVE           | BELOW
          BELOW           | ABOVE
          """)
  void stateClearsItsOpposite(WindowState first, WindowState second) {
    gar.dialog(1, 0)
        .dispatch(new Change.StateRequested(new WindowId(1), first, true))
        .dispatch(new Change.StateRequested(new WindowId(1), second, true));
    assertThat(List.of(gar.client(1).is(first), gar.client(1).is(second)))
        .containsExactly(false, true);
  }

  @Test
  void maximizedTileTakesTheFocusAndOneAxisLeavesTheOther() {
    assertThat(gar.play("open 1 2 3; toggle_maximize 1").focus()).isEqualTo(1);
    assertThat(
            gar.run("toggle_maximize", "focus_window 3")
                .dispatch(
                    new Change.StateRequested(new WindowId(3), WindowState.MAXIMIZED_HORZ, true))
                .place(3))
        .isEqualTo("0,540 1920x540");
  }

  @Test
  void fullscreenWindowGoesToTheMonitorsThatItNames() {
    gar.withTwoMonitors().open(1, new TestHints().fullscreenArea(TestState.RIGHT.area()));
    assertThat(gar.workspaceOf(1)).isEqualTo("1");
    assertThat(gar.run("toggle_fullscreen").frame(1)).isEqualTo(TestState.RIGHT.area());
    assertThat(gar.state().current().name()).isEqualTo("6");
    Rect both = new Rect(0, 0, 3200, 1080);
    assertThat(
            gar.dispatch(
                    new Change.HintsChanged(
                        new WindowId(1), new TestHints().fullscreenArea(both).build()))
                .frame(1))
        .isEqualTo(both);
    assertThat(gar.run("focus_monitor next").frame(1)).isEqualTo(TestState.RIGHT.area());
  }

  @Test
  void monitorsThatHaveGoneAreNotHeeded() {
    assertThat(
            gar.open(
                    1,
                    new TestHints().fullscreenArea(TestState.RIGHT.area()),
                    WindowState.FULLSCREEN)
                .frame(1))
        .isEqualTo(TestState.LEFT.area());
  }
}
