package gar.ops.floating;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatsTest {
  private final TestState gar = new TestState();

  @Test
  void tileFloatsInPlaceThenWhereItLastWas() {
    assertThat(gar.open(1, 2).run("toggle_floating").frame(2))
        .isEqualTo(new Rect(960, 0, 960, 1080));
    assertThat(
            gar.run("float_geometry 10 20 300 200", "toggle_floating", "toggle_floating").frame(2))
        .isEqualTo(new Rect(10, 20, 304, 204));
  }

  @Test
  void rulesGeometryAppliesOnceTheWindowFloats() {
    assertThat(
            gar.open(1, Map.of("x", 5, "y", 6, "width", 70, "height", 80))
                .run("toggle_floating")
                .frame(1))
        .isEqualTo(new Rect(5, 6, 74, 84));
  }

  @Test
  void floatIsNeverWhollyOffScreen() {
    assertThat(gar.dialog(1, 0).run("float_geometry 9000 -9000").frame(1))
        .isEqualTo(new Rect(1516, 0, 404, 304));
  }

  @Test
  void dialogIsCentredOnItsParentStaysAboveItAndGoesWithIt() {
    assertThat(gar.open(1, 2).dialog(3, 2).frame(3).centre()).isEqualTo(gar.frame(2).centre());
    assertThat(gar.run("focus_window 2", "toggle_fullscreen").stack()).containsExactly(1, 2, 3);
    assertThat(gar.run("move_to_workspace 2").state().current().clients()).hasSize(1);
  }

  @Test
  void fullscreenWindowNeverHidesTheFocusedOne() {
    assertThat(
            gar.open(1)
                .dialog(2, 0)
                .dialog(3, 0)
                .run("toggle_fullscreen", "focus_window 2")
                .stack())
        .containsExactly(1, 3, 2);
    assertThat(gar.run("focus_window 1").stack()).containsExactly(3, 1, 2);
  }

  @Test
  void stickyWindowComesAlongWithoutTakingTheFocus() {
    gar.open(1).run("workspace 2").dialog(2, 0).run("toggle_sticky", "workspace 1");
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.scene(2).visible()).isTrue();
  }

  @Test
  void focusMovesAmongFloatsByTheirCentres() {
    gar.open(9)
        .dialog(1, 0)
        .run("float_geometry 0 0")
        .dialog(2, 0)
        .run("float_geometry 900 0")
        .dialog(3, 0)
        .run("float_geometry 1500 0");
    assertThat(gar.run("focus left").focus()).isEqualTo(2);
    assertThat(gar.run("cycle_floating").focus()).isEqualTo(1);
    assertThat(gar.run("toggle_layer").focus()).isEqualTo(9);
  }

  @Test
  void dialogHidesAndReturnsWithItsParent() {
    assertThat(gar.open(1).dialog(2, 1).run("scratchpad_move s 1").focus()).isZero();
    assertThat(
            gar.run("workspace 2", "scratchpad_toggle s", "move_to_workspace 3", "undo")
                .scene(2)
                .visible())
        .isTrue();
  }

  @Test
  void floatThatKeepsItsCentreDoesNotDrift() {
    Rect before = gar.dialog(1, 0).frame(1);
    Stream.of(401, 402, 400)
        .forEach(
            width ->
                gar.apply(
                    state ->
                        new GeometryRequest(null, null, width, null, 5)
                            .applyTo(state, new WindowId(1))));
    assertThat(gar.frame(1)).isEqualTo(before);
  }

  @Test
  void userShrinksAFloatToFiftyPixels() {
    assertThat(gar.dialog(1, 0).run("resize left 1").scene(1).client().width()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"1, 500, 400", "5, 498, 388", "9, 496, 376", "10, 498, 378"})
  void gravitySaysWhichPointKeepsItsPlace(int gravity, int x, int y) {
    gar.run("set titlebar_enabled true")
        .dialog(1, 0)
        .apply(
            state ->
                new GeometryRequest(500, 400, null, null, gravity).applyTo(state, new WindowId(1)));
    assertThat(gar.frame(1)).isEqualTo(new Rect(x, y, 404, 324));
  }

  @Test
  void sizeKeepsToLimitsStepsAndAspect() {
    SizeHints terminal =
        new SizeHints(new SizeHints.Span(20, 500, 6, 4), new SizeHints.Span(30, 0, 13, 4), 0, 0, 1);
    SizeHints video = new SizeHints(SizeHints.NONE.width(), SizeHints.NONE.height(), 2, 2, 1);
    assertThat(terminal.fit(new Rect(0, 0, 900, 1))).isEqualTo(new Rect(0, 0, 496, 30));
    assertThat(video.fit(new Rect(0, 0, 900, 300))).isEqualTo(new Rect(0, 0, 600, 300));
  }

  @ParameterizedTest
  @CsvSource({"smart, 2, true", "focus, 1, false", "urgent, 2, true", "none, 2, false"})
  void activationOfAHiddenWindowFollowsItsSetting(String setting, int focus, boolean urgent) {
    gar.open(1)
        .run("workspace 2", "set focus_on_activation " + setting)
        .open(2)
        .dispatch(new Change.ActivationRequested(new WindowId(1)));
    assertThat(gar.focus()).isEqualTo(focus);
    assertThat(gar.scene(1).states().has(WindowState.URGENT)).isEqualTo(urgent);
  }

  @Test
  void undoLeavesADialogThatWasThereBeforeItsParent() {
    gar.dialog(2, 1).run("workspace 2").open(1).run("move_to_workspace 1", "undo");
    assertThat(gar.state().workspaceOf(new WindowId(2)).id().value()).isEqualTo(1);
  }
}
