package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScreenTest {

  private static final Monitor BELOW =
      new Monitor(List.of("B"), false, new Rect(1300, 1080, 1920, 1080));
  private static final Screen SCREEN =
      new Screen(
          new Rect(0, 0, 4000, 2160),
          1,
          List.of(TestState.RIGHT, TestState.LEFT, TestState.FAR, BELOW),
          List.of());

  @Test
  void monitorIsFoundByAnOutputOrAsThePrimaryOne() {
    assertThat(
            Stream.of("f", "primary", "nonprimary")
                .map(name -> SCREEN.find(name).orElseThrow().name()))
        .containsExactly("F", "L", "R");
    assertThat(SCREEN.find("other")).isEmpty();
  }

  @Test
  void rectangleBelongsToTheMonitorThatShowsMostOfItOrIsTheNearest() {
    assertThat(SCREEN.monitorAt(new Rect(1800, 0, 200, 10))).isEqualTo(TestState.LEFT);
    assertThat(SCREEN.monitorAt(new Rect(1820, 0, 200, 10)))
        .as("the first of equals")
        .isEqualTo(TestState.RIGHT);
    assertThat(SCREEN.monitorAt(new Point(3900, 700))).isEqualTo(TestState.FAR);
  }

  @Test
  void neighbourIsTheNearestMonitorInLine() {
    assertThat(SCREEN.beside(TestState.LEFT, Direction.RIGHT)).contains(TestState.RIGHT);
    assertThat(SCREEN.beside(TestState.FAR, Direction.LEFT)).contains(TestState.RIGHT);
    assertThat(SCREEN.beside(TestState.LEFT, Direction.DOWN)).contains(BELOW);
    assertThat(SCREEN.beside(TestState.FAR, Direction.DOWN)).contains(BELOW);
    assertThat(SCREEN.beside(TestState.RIGHT, Direction.UP)).isEmpty();
  }

  @Test
  void dockThatChangesReplacesItself() {
    Dock dock = new Dock(new WindowId(1), Dock.Kind.BAR, new Rect(0, 0, 1, 1), List.of());
    Dock other = new Dock(new WindowId(2), Dock.Kind.BAR, dock.rect(), List.of());
    Screen screen = SCREEN.with(dock).with(other).with(dock.withKind(Dock.Kind.BELOW));
    assertThat(screen.docks()).containsExactly(other, dock.withKind(Dock.Kind.BELOW));
    assertThat(screen.findDock(new WindowId(2))).contains(other);
  }
}
