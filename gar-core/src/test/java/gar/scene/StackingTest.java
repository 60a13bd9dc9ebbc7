package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.model.NewWindow;
import gar.model.WindowState;
import gar.model.WindowType;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The order in which windows are stacked. */
class StackingTest {
  private final TestState gar = new TestState();

  @Test
  void fullscreenTransientStaysAboveItsFullscreenParentAndBothCoverOtherFloats() {
    gar.dialog(3, 0).run("toggle_above").open(1).run("toggle_fullscreen");
    gar.open(
        2,
        TestState.hints(2, WindowType.UTILITY, 1),
        Map.of(),
        NewWindow.Origin.NEW,
        WindowState.FULLSCREEN);
    assertThat(gar.stack()).containsExactly(3, 1, 2);
    assertThat(gar.run("focus_window 1").stack()).containsExactly(3, 1, 2);
  }
}
