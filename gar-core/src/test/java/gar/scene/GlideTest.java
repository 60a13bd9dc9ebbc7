package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlideTest {
  private static final long SECOND = 1_000_000_000;
  private static final WindowId FIRST = new WindowId(1);

  private final TestState gar =
      new TestState().play("layout scrolling; set scroll_duration 1; open 1 2 3");
  private Scene shown = Scene.of(gar.state(), null);
  private Glide glide = Glide.AT_REST;

  private void at(long now, String script) {
    Scene next = Scene.of(gar.play(script).state(), shown);
    glide = glide.toward(shown, next, now);
    shown = next;
  }

  private int leftOf(int window, long now) {
    return gar.frame(window).x() + glide.lagOf(new WindowId(window), now);
  }

  @Test
  void columnsSetOffFromWhereTheyWereAndSlowDown() {
    at(5 * SECOND, "focus_window 1");
    assertThat(LongStream.of(10, 11, 12).mapToObj(halves -> leftOf(1, halves * SECOND / 2)))
        .containsExactly(-960, -120, 0);
    assertThat(List.of(glide.isOverAt(6 * SECOND - 1), glide.isOverAt(6 * SECOND)))
        .containsExactly(false, true);
  }

  @Test
  void keyDuringAGlideTurnsItWithoutAJump() {
    at(0, "focus_window 1");
    at(SECOND / 2, "focus_window 3");
    assertThat(List.of(leftOf(1, SECOND / 2), leftOf(1, SECOND * 3 / 2)))
        .containsExactly(-120, -960);
  }

  @Test
  void changeThatMovesNoColumnDoesNotProlongIt() {
    at(0, "focus_window 1");
    at(SECOND / 2, "focus right");
    assertThat(glide.isOverAt(SECOND)).isTrue();
  }

  @Test
  void newWindowComesAlongWithItsNeighbour() {
    at(0, "open 4");
    assertThat(List.of(leftOf(3, 0), leftOf(4, 0))).containsExactly(960, 1920);
  }

  @Test
  void pauseKeepsTheLag() {
    at(0, "focus_window 1");
    assertThat(glide.pausedBetween(0, 3 * SECOND).lagOf(FIRST, 3 * SECOND)).isEqualTo(-960);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"focus left", "workspace 2", "layout bsp", "workspace 2; open 4 5; swap left"})
  void nothingElseGlides(String script) {
    at(0, script);
    assertThat(glide.isAtRest()).isTrue();
  }

  @Test
  void switchOfWorkspaceEndsIt() {
    at(0, "focus_window 1");
    at(1, "workspace 2");
    assertThat(glide.isAtRest()).isTrue();
  }

  @Test
  void columnIsCutWhileItPassesAndParkedOnceItHasGone() {
    WindowScene passing = gar.scene(1).lagging(100);
    assertThat(passing.cutFrame()).isEqualTo(new Rect(0, 0, 100, 1080));
    assertThat(
            List.of(passing.visible(), passing.is(WindowState.HIDDEN), passing.clip().isGliding()))
        .containsExactly(true, false, true);
    WindowScene parked = gar.scene(2).lagging(5000);
    assertThat(parked.cutFrame()).isEqualTo(new Rect(960, -WindowScene.PARKING_HEIGHT, 960, 1080));
    assertThat(List.of(parked.visible(), parked.is(WindowState.HIDDEN), parked.clip().isGliding()))
        .containsExactly(false, true, false);
    assertThat(parked.frameInView()).isEqualTo(new Rect(960, 0, 960, 1080));
  }
}
