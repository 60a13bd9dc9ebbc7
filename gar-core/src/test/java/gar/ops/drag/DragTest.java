package gar.ops.drag;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.command.Change;
import gar.fixtures.Step;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.State;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          480  | 540  | row[3, column[2, 1]]
          239  | 540  | row[row[3, 1], 2]
          240  | 540  | row[3, column[2, 1]]
          900  | 540  | row[row[1, 3], 2]
          480  | 10   | row[column[3, 1], 2]
          480  | 1070 | row[column[1, 3], 2]
          1400 | 800  | row[1, column[2, 3]]
          """)
  void droppedTileTradesPlacesOrTakesASide(int x, int y, String tree) {
    gar.open(1, 2, 3);
    new Step.DragTo(3, false, new Point(x, y)).applyTo(gar);
    assertThat(gar.root()).isEqualTo(tree);
  }

  @Test
  void previewShowsWhereATileWouldLand() {
    State state = gar.withTwoMonitors().open(1, 2).state();
    Drag drag = Drag.move(state, gar.client(2), new Point(0, 0)).orElseThrow();
    assertThat(drag.preview(state, new Point(10, 540))).contains(new Rect(0, 0, 480, 1080));
    assertThat(drag.preview(state, new Point(2000, 540))).contains(TestState.RIGHT.area());
    assertThat(drag.preview(state, new Point(1400, 540))).isEmpty();
    assertThat(drag.sides()).isEmpty();
    assertThat(gar.dispatch(new Change.DragMoved(drag, new Point(10, 540))).state())
        .isSameAs(state);
    assertThat(
            gar.dispatch(new Change.DragDropped(drag, state, new Point(2000, 540)))
                .state()
                .current()
                .name())
        .isEqualTo("6");
  }

  @Test
  void inMonocleATileOnlyGoesToAnotherMonitor() {
    State state =
        gar.withTwoMonitors()
            .play("workspace 6; layout monocle; open 3; workspace 1; layout monocle; open 1 2")
            .state();
    Drag drag = Drag.move(state, gar.client(2), new Point(0, 0)).orElseThrow();
    assertThat(drag.preview(state, new Point(10, 540))).isEmpty();
    assertThat(drag.preview(state, new Point(1930, 540))).contains(TestState.RIGHT.area());
  }

  @Test
  void tileDroppedOnAStripJoinsThatGroup() {
    gar.play("open 4 1 2; group up; split column; open 3");
    new Step.DragTo(4, false, new Point(1000, 10)).applyTo(gar);
    assertThat(gar.root()).isEqualTo("tabbed[1, column[2, 3], 4]");
    new Step.DragTo(4, false, new Point(10, 10)).applyTo(gar);
    assertThat(gar.root()).isEqualTo("tabbed[4, 1, column[2, 3]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 2 1; toggle_fullscreen
          dialog 1 0; minimize
          open 2 1; focus_parent; toggle_fullscreen
          """)
  void nothingIsDraggedThatCannotMove(String steps) {
    State state = gar.play(steps).state();
    assertThat(Drag.move(state, gar.client(1), new Point(0, 0))).isEmpty();
    assertThat(Drag.resizeNearest(state, gar.client(1), new Point(0, 0))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          110 | 250 | 130,100 270x300
          390 | 250 | 100,100 330x300
          250 | 110 | 100,120 300x280
          250 | 390 | 100,100 300x320
          199 | 199 | 130,120 270x280
          200 | 260 | 130,100 270x320
          260 | 240 | 100,120 330x280
          """)
  void floatIsResizedByItsNearestSidesAndTheOthersKeepStill(int x, int y, String place) {
    gar.play("dialog 1 0; float_geometry 100 100 296 296");
    Point from = new Point(x, y);
    drop(Drag.resizeNearest(gar.state(), gar.client(1), from), new Point(x + 30, y + 20));
    assertThat(gar.place(1)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          970  | 550  | 772,436 1148x644
          970  | 800  | 772,545 1148x535
          1900 | 700  | 965,436 955x644
          1400 | 1070 | 772,545 1148x535
          """)
  void tileIsResizedByTheSplitsThatItHas(int x, int y, String place) {
    gar.play("set gap_inner 10; open 1 2 3");
    drop(
        Drag.resizeNearest(gar.state(), gar.client(3), new Point(x, y)),
        new Point(x - 193, y - 109));
    assertThat(gar.place(3)).isEqualTo(place);
  }

  @Test
  void gapAndBorderResizeTheTilesBesideThem() {
    gar.play("set gap_inner 10; open 1 2");
    assertThat(Drag.resizeAtEdge(gar.state(), Optional.empty(), new Point(400, 500))).isEmpty();
    Optional<Drag> drag = Drag.resizeAtEdge(gar.state(), Optional.empty(), new Point(957, 500));
    assertThat(drag.orElseThrow().sides()).containsExactly(Direction.RIGHT);
    drop(drag, new Point(5000, 500));
    assertThat(gar.place(2)).isEqualTo("1737,0 183x1080");
    drop(
        Drag.resizeAtEdge(gar.state(), Optional.empty(), new Point(1738, 500)),
        new Point(-5000, 500));
    assertThat(gar.place(1)).isEqualTo("0,0 183x1080");
  }

  @Test
  void floatFollowsThePointerAndACancelledDragLeavesNoTrace() {
    State start = gar.play("dialog 1 0; float_geometry 100 100").state();
    Drag drag = Drag.move(start, gar.client(1), new Point(110, 120)).orElseThrow();
    assertThat(gar.dispatch(new Change.DragMoved(drag, new Point(140, 170))).place(1))
        .isEqualTo("130,150 404x304");
    assertThat(gar.dispatch(new Change.DragCancelled(drag, start)).place(1))
        .isEqualTo("100,100 404x304");
    assertThat(drag.preview(start, new Point(0, 0))).isEmpty();
  }

  @Test
  void wholeDragIsOneStepOfUndo() {
    State start = gar.play("dialog 1 0; float_geometry 100 100").state();
    Drag drag =
        Drag.resizeAtEdge(start, Optional.of(gar.client(1)), new Point(503, 250)).orElseThrow();
    gar.dispatch(new Change.DragMoved(drag, new Point(513, 250)))
        .dispatch(new Change.DragDropped(drag, start, new Point(523, 250)));
    assertThat(gar.place(1)).isEqualTo("100,100 424x304");
    assertThat(gar.run("undo").place(1)).isEqualTo("100,100 404x304");
  }

  @Test
  void maximizedFloatShrinksBackUnderThePointer() {
    gar.play("set bar_height 80; dialog 1 0; toggle_maximize");
    drop(Drag.move(gar.state(), gar.client(1), new Point(958, 578)), new Point(968, 588));
    assertThat(gar.place(1)).isEqualTo("768,438 404x304");
  }

  @Test
  void floatingContainerIsDraggedByAnyOfItsWindows() {
    gar.play("open 1 2 3; focus_parent; float_geometry 100 100 300 300");
    drop(Drag.move(gar.state(), gar.client(3), new Point(200, 300)), new Point(210, 320));
    assertThat(gar.place(2)).isEqualTo("110,120 300x150");
    drop(Drag.resizeNearest(gar.state(), gar.client(3), new Point(400, 280)), new Point(450, 300));
    assertThat(gar.place(2)).isEqualTo("110,120 350x150");
  }

  private void drop(Optional<Drag> drag, Point pointer) {
    gar.dispatch(new Change.DragDropped(drag.orElseThrow(), gar.state(), pointer));
  }

  @Test
  void windowComesAlongToAnotherWorkspaceAndOneUndoTakesAllBack() {
    State start = gar.play("open 1 2").state();
    gar.run("workspace 3").dispatch(new Change.DragCarried(new WindowId(2)));
    gar.dispatch(
        new Change.DragDropped(
            Drag.move(start, gar.client(2), new Point(0, 0)).orElseThrow(),
            start,
            new Point(9, 9)));
    assertThat(List.of(gar.workspaceOf(2), gar.focus())).containsExactly("3", 2);
    assertThat(gar.run("undo").workspaceOf(2)).isEqualTo("1");
  }

  @Test
  void floatThatIsDroppedOnAButtonKeepsItsPlace() {
    State start = gar.play("dialog 1 0").state();
    Rect place = gar.frame(1);
    gar.dispatch(
        new Change.DragMoved(
            Drag.move(start, gar.client(1), new Point(900, 500)).orElseThrow(), new Point(9, 9)));
    gar.dispatch(new Change.DragSent(new WindowId(1), start, start.workspaces().get(1).id()));
    assertThat(List.of(gar.workspaceOf(1), gar.frame(1))).containsExactly("2", place);
    assertThat(gar.run("undo").workspaceOf(1)).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({"open 1, true", "open 1 2, false", "dialog 1 0, false"})
  void loneTileCanBeCarriedToo(String steps, boolean isLone) {
    State state = gar.play(steps).state();
    assertThat(Drag.move(state, gar.client(1), new Point(0, 0))).isPresent();
    assertThat(Drag.isLoneTile(state, gar.client(1))).isEqualTo(isLone);
  }
}
