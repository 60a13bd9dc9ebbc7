package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.model.WindowState;
import gar.tree.WindowId;
import org.junit.jupiter.api.Test;

/** What {@code urgency_lingers} changes. */
class LingeringUrgencyTest {
  private final TestState gar = new TestState().run("set urgency_lingers 0.5");

  @Test
  void windowStaysUrgentWhenItsWorkspaceIsVisited() {
    gar.play("open 1; workspace 2");
    urge(1);
    assertThat(gar.play("workspace 1; mark a").client(1).isUrgent()).isTrue();
  }

  @Test
  void windowOnTheSameWorkspaceIsCalmAtOnce() {
    gar.open(1, 2);
    urge(1);
    assertThat(gar.close(2).client(1).isUrgent()).isFalse();
  }

  @Test
  void focusedWindowDoesNotTurnUrgent() {
    gar.open(1);
    urge(1);
    assertThat(gar.client(1).isUrgent()).isFalse();
  }

  private void urge(int window) {
    gar.dispatch(new Change.StateRequested(new WindowId(window), WindowState.URGENT, true));
  }

  @Test
  void borderHasTheUrgentColourMeanwhile() {
    gar.play("open 1; workspace 2");
    urge(1);
    assertThat(gar.run("workspace 1").scene(1).borderColor()).isEqualTo(0xff5555);
  }
}
