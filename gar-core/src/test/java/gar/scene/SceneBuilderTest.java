package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneBuilderTest {
  private final TestState gar = new TestState();

  @Test
  void borderShowsTheFocusAndUrgency() {
    gar.open(1, 2, 3)
        .dispatch(new Change.StateRequested(new WindowId(1), WindowState.URGENT, true));
    assertThat(Stream.of(1, 2, 3).map(id -> gar.scene(id).borderColor()))
        .containsExactly(0xff5555, 0x2d2d2d, 0x5294e2);
    assertThat(gar.run("set border_gradient_enabled true").scene(1).gradient()).isNull();
    assertThat(gar.scene(2).gradient()).isEqualTo(new Gradient(0x3d3d3d, 0x1d1d1d, false, true));
    assertThat(gar.run("set border_gradient_direction horizontal").scene(3).gradient())
        .isEqualTo(new Gradient(0x5294e2, 0x1a5fb4, true, false));
  }

  @Test
  void gradientRunsAcrossDownOrBoth() {
    Rect frame = new Rect(0, 0, 100, 200);
    assertThat(
            Stream.of(
                    new Gradient(0, 200, true, false),
                    new Gradient(0, 200, false, true),
                    new Gradient(0, 200, true, true))
                .map(gradient -> gradient.at(50, 50, frame)))
        .containsExactly(100, 50, 75);
  }

  @Test
  void clickIsWantedWheneverItWouldChangeSomething() {
    assertThat(gar.open(1, 2).scene(2).wantsClicks()).isFalse();
    assertThat(gar.run("focus_parent").scene(2).wantsClicks()).isTrue();
    assertThat(gar.play("dialog 3 0; dialog 4 0").scene(4).wantsClicks()).isFalse();
    assertThat(gar.dispatch(new Change.WindowHovered(new WindowId(3))).scene(3).wantsClicks())
        .isTrue();
  }

  @Test
  void stickyAndStowedWindowsAreOnEveryDesktop() {
    gar.play("workspace 3; open 1 2 3 4; toggle_sticky 2; minimize 3; scratchpad_move");
    assertThat(Stream.of(1, 2, 3, 4).map(id -> gar.scene(id).desktop()))
        .containsExactly(2, -1, 2, -1);
  }

  @Test
  void onlyALoneTileLosesItsBorder() {
    assertThat(gar.play("set smart_borders true; open 1; dialog 2 0").scene(1).extents().border())
        .isZero();
    assertThat(gar.scene(2).extents().border()).isEqualTo(2);
    assertThat(gar.open(3).scene(1).extents().border()).isEqualTo(2);
  }

  @Test
  void windowUnderAStripHasNoTitleOfItsOwn() {
    gar.play("set titlebar_enabled true; open 1 2; group left; split row; open 3");
    assertThat(Stream.of(1, 3).map(id -> gar.scene(id).extents().titleHeight()))
        .containsExactly(0, 20);
    assertThat(gar.scene(1).is(WindowState.HIDDEN)).isTrue();
    assertThat(Scene.of(gar.run("workspace 2").state(), null).surfaces()).isEmpty();
  }

  @Test
  void stripGoesWithAContainerThatFloatsOrIsFullscreen() {
    gar.play(
        "open 4 1 2; group up; split row; open 3; focus_parent; focus_parent; toggle_fullscreen");
    Scene scene = Scene.of(gar.state(), null);
    assertThat(scene.surfaces())
        .extracting(Surface::rect)
        .containsExactly(new Rect(0, 0, 1920, 20));
    assertThat(scene.stack().get(1)).isInstanceOf(Surface.class);
    scene = Scene.of(gar.run("toggle_fullscreen", "float_geometry 5 6 400 300").state(), null);
    assertThat(scene.surfaces()).extracting(Surface::rect).containsExactly(new Rect(5, 6, 400, 20));
    assertThat(scene.stack().get(1)).isInstanceOf(Surface.class);
    assertThat(Scene.of(gar.run("scratchpad_move").state(), null).surfaces()).isEmpty();
  }
}
