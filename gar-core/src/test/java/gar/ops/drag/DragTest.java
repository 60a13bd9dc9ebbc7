package gar.ops.drag;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.Step;
import gar.fixtures.TestState;
import gar.geometry.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the pointer does to windows. */
class DragTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource({
    "tabbed, 100, 10, '[3, 1, 2]'",
    "tabbed, 900, 10, '[1, 3, 2]'",
    "tabbed, 1500, 10, '[1, 2, 3]'",
    "stacked, 1500, 30, '[1, 3, 2]'"
  })
  void tabCanBeDraggedAlongItsRow(String kind, int x, int y, String order) {
    gar.run("set open_in_tabs true").open(1, 2).run("container_layout " + kind).open(3);
    new Step.DragTo(3, false, new Point(x, y)).applyTo(gar);
    assertThat(gar.state().current().tiling().windows()).hasToString(order);
  }
}
