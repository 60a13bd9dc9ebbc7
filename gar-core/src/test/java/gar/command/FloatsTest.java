package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.model.Flag;
import gar.model.Rect;
import gar.model.SizeHints;
import gar.model.WindowId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatsTest {
  private final TestDesk desk = new TestDesk();

  @Test
  void tileFloatsInPlaceThenWhereItLastWas() {
    assertThat(desk.open(1, 2).run("toggle_floating").frame(2))
        .isEqualTo(new Rect(960, 0, 960, 1080));
    assertThat(
            desk.run("float_geometry 10 20 300 200", "toggle_floating", "toggle_floating").frame(2))
        .isEqualTo(new Rect(10, 20, 304, 204));
  }

  @Test
  void rulesGeometryAppliesOnceTheWindowFloats() {
    assertThat(
            desk.open(1, Map.of("x", 5, "y", 6, "width", 70, "height", 80))
                .run("toggle_floating")
                .frame(1))
        .isEqualTo(new Rect(5, 6, 74, 84));
  }

  @Test
  void floatIsNeverWhollyOffScreen() {
    assertThat(desk.dialog(1, 0).run("float_geometry 9000 -9000").frame(1))
        .isEqualTo(new Rect(1516, 0, 404, 304));
  }

  @Test
  void dialogIsCentredOnItsParentStaysAboveItAndGoesWithIt() {
    assertThat(desk.open(1, 2).dialog(3, 2).frame(3).centre()).isEqualTo(desk.frame(2).centre());
    assertThat(desk.run("focus_window 2", "toggle_fullscreen").stack()).containsExactly(1, 2, 3);
    assertThat(desk.run("move_to_workspace 2").state.current().clients()).hasSize(1);
  }

  @Test
  void fullscreenWindowNeverHidesTheFocusedOne() {
    assertThat(
            desk.open(1)
                .dialog(2, 0)
                .dialog(3, 0)
                .run("toggle_fullscreen", "focus_window 2")
                .stack())
        .containsExactly(1, 3, 2);
    assertThat(desk.run("focus_window 1").stack()).containsExactly(3, 1, 2);
  }

  @Test
  void stickyWindowComesAlongWithoutTakingTheFocus() {
    desk.open(1).run("workspace 2").dialog(2, 0).run("toggle_sticky", "workspace 1");
    assertThat(List.of(desk.focus(), desk.look(2).visible())).containsExactly(1, true);
  }

  @Test
  void focusMovesAmongFloatsByTheirCentres() {
    desk.open(9)
        .dialog(1, 0)
        .run("float_geometry 0 0")
        .dialog(2, 0)
        .run("float_geometry 900 0")
        .dialog(3, 0)
        .run("float_geometry 1500 0");
    assertThat(desk.run("focus left").focus()).isEqualTo(2);
    assertThat(desk.run("cycle_floating").focus()).isEqualTo(1);
    assertThat(desk.run("toggle_layer").focus()).isEqualTo(9);
  }

  @Test
  void dialogHidesAndReturnsWithItsParent() {
    assertThat(desk.open(1).dialog(2, 1).run("scratchpad_move s 1").focus()).isZero();
    assertThat(
            desk.run("workspace 2", "scratchpad_toggle s", "move_to_workspace 3", "undo")
                .look(2)
                .visible())
        .isTrue();
  }

  @Test
  void floatThatKeepsItsCentreDoesNotDrift() {
    Rect before = desk.dialog(1, 0).frame(1);
    Stream.of(401, 402, 400)
        .forEach(
            width ->
                desk.apply(
                    state ->
                        new Reshape(null, null, width, null, 5).applyTo(state, new WindowId(1))));
    assertThat(desk.frame(1)).isEqualTo(before);
  }

  @Test
  void userShrinksAFloatToFiftyPixels() {
    assertThat(desk.dialog(1, 0).run("resize left 1").look(1).client().width()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"1, 500, 400", "5, 498, 388", "9, 496, 376", "10, 498, 378"})
  void gravitySaysWhichPointKeepsItsPlace(int gravity, int x, int y) {
    desk.run("set titlebar_enabled true")
        .dialog(1, 0)
        .apply(state -> new Reshape(500, 400, null, null, gravity).applyTo(state, new WindowId(1)));
    assertThat(desk.frame(1)).isEqualTo(new Rect(x, y, 404, 324));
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
    desk.open(1)
        .run("workspace 2", "set focus_on_activation " + setting)
        .open(2)
        .apply(state -> Focus.activate(state, new WindowId(1)));
    assertThat(List.of(desk.focus(), desk.look(1).flags().has(Flag.URGENT)))
        .containsExactly(focus, urgent);
  }
}
