package gar.ops.arrange;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Moving to another workspace. */
class SendToWorkspaceTest {
  private final TestState gar = new TestState();

  @Test
  void selectedWorkspaceMovesAndClosesWithItsFloats() {
    gar.play("dialog 4 0; dialog 5 0; toggle_sticky; open 1 2; focus_parent; close");
    assertThat(gar.effects.done).containsExactly("close 1", "close 2", "close 4");
    gar.run("move_to_workspace 2");
    assertThat(Stream.of(1, 2, 4, 5).map(gar::workspaceOf)).containsExactly("2", "2", "2", "1");
    assertThat(gar.run("workspace 2").focus()).isEqualTo(2);
  }

  @Test
  void namedContainerMovesAndTheFocusStays() {
    gar.play("open 1 2 3; focus_window 1").run("move_to_workspace 2 " + gar.parentOf(3));
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.run("workspace 2").root()).isEqualTo("column[2, 3]");
  }

  @Test
  void stickyWindowThatIsSentOutOfSightCeasesToBeSticky() {
    assertThat(
            gar.withTwoMonitors()
                .play("dialog 1 0; toggle_sticky; move_to_workspace 6")
                .client(1)
                .isSticky())
        .isTrue();
    assertThat(gar.run("move_to_workspace 2 1").client(1).isSticky()).isFalse();
  }

  @Test
  void windowGoesBehindAFullscreenOneAndOnlyInManualReplacesIt() {
    gar.play(
        "open 1; toggle_fullscreen; workspace 2; open 2; toggle_fullscreen; move_to_workspace 1");
    assertThat(gar.run("workspace 1").focusOrder()).containsExactly(1, 2);
    gar.play("layout manual; workspace 2; open 3; toggle_fullscreen; move_to_workspace 1");
    assertThat(gar.client(1).isFullscreen()).isFalse();
  }

  @Test
  void fullscreenWindowMovesStraightToTheNextMonitor() {
    assertThat(
            gar.withTwoMonitors()
                .play("open 1 2; focus left; toggle_fullscreen; move right")
                .workspaceOf(1))
        .isEqualTo("6");
    assertThat(gar.play("dialog 3 0; toggle_fullscreen 3; move left").workspaceOf(3))
        .isEqualTo("1");
  }
}
