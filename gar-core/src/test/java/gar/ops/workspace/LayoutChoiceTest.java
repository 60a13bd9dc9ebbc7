package gar.ops.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.tree.Node;
import org.junit.jupiter.api.Test;

/** The choice of a workspace's layout. */
class LayoutChoiceTest {
  private final TestState gar = new TestState();

  @Test
  void otherLayoutsLeaveTheTreeAsItWas() {
    Node before = gar.open(1, 2, 3, 4).run("resize right").state().current().root();
    assertThat(gar.run("layout master_stack", "resize left 0.1").frame(4))
        .isEqualTo(new Rect(1152, 720, 768, 360));
    assertThat(gar.run("layout grid").frame(2)).isEqualTo(new Rect(960, 0, 960, 540));
    assertThat(gar.run("layout monocle", "toggle_split", "focus left").stack()).endsWith(3);
    assertThat(gar.run("layout bsp").state().current().root()).isEqualTo(before);
  }
}
