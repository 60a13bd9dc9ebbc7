package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.Test;

class DockTest {

  private static final Rect MONITOR = new Rect(1920, 100, 1280, 800);
  private static final Rect ROOT = new Rect(0, 0, 3200, 1080);

  private static Dock bar(int y, Direction side, int depth) {
    return new Dock(
        new WindowId(1),
        Dock.Kind.BAR,
        new Rect(1920, y, 1280, 30),
        List.of(new Dock.Strut(side, depth, 1920, 3199)));
  }

  @Test
  void barWhoseStrutIsOnlyItsHeightGoesToThatEdgeOfItsMonitor() {
    assertThat(bar(0, Direction.UP, 30).atItsEdge(MONITOR, ROOT))
        .isEqualTo(bar(100, Direction.UP, 130));
    assertThat(bar(100, Direction.UP, 30).atItsEdge(MONITOR, ROOT))
        .isEqualTo(bar(100, Direction.UP, 130));
    assertThat(bar(0, Direction.DOWN, 30).atItsEdge(MONITOR, ROOT))
        .isEqualTo(bar(870, Direction.DOWN, 210));
  }

  @Test
  void anyOtherDockStaysWhereItIs() {
    for (Dock dock :
        List.of(
            bar(0, Direction.UP, 31),
            bar(0, Direction.LEFT, 30),
            bar(0, Direction.UP, 30).withKind(Dock.Kind.BELOW),
            new Dock(new WindowId(1), Dock.Kind.BAR, MONITOR, List.of()))) {
      assertThat(dock.atItsEdge(MONITOR, ROOT)).isSameAs(dock);
    }
  }
}
