package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestHints;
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

  @Test
  void floatThatKeepsBelowRisesOnlyIfTilesWouldCoverItsFocus() {
    gar.open(1)
        .open(2, new TestHints().type(WindowType.UTILITY), WindowState.BELOW)
        .run("focus_window 2");
    assertThat(gar.stack()).containsExactly(2, 1);
    assertThat(gar.run("layout monocle").stack()).containsExactly(1, 2);
    assertThat(gar.run("focus_window 1").stack()).containsExactly(2, 1);
  }

  @Test
  void notificationLiesAboveAFullscreenWindow() {
    assertThat(
            gar.open(1, new TestHints().type(WindowType.NOTIFICATION))
                .play("open 2; toggle_fullscreen")
                .stack())
        .containsExactly(2, 1);
  }

  @Test
  void tilesAreRestackedOnlyIfOneIsEnlarged() {
    assertThat(gar.play("open 1 2; focus left").stack()).containsExactly(1, 2);
    assertThat(gar.run("toggle_maximize").stack()).containsExactly(2, 1);
  }

  @Test
  void fullscreenWindowOfTheFocusedWorkspaceLiesAboveThatOfAnother() {
    assertThat(
            gar.withTwoMonitors()
                .play(
                    "open 1; toggle_fullscreen; workspace 6; open 2; toggle_fullscreen; workspace 1")
                .stack())
        .containsExactly(2, 1);
  }

  @Test
  void dialogsOfDialogsLieAboveAParentThatIsRaised() {
    assertThat(gar.play("dialog 3 2; dialog 2 1; dialog 1 0; dialog 4 0; focus_window 1").stack())
        .containsExactly(4, 1, 2, 3);
  }
}
