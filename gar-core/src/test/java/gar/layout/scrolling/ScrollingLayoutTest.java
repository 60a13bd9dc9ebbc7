package gar.layout.scrolling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.Direction;
import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.ipc.Json;
import gar.model.ActionValues;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.SavedLayout;
import gar.model.WindowState;
import gar.ops.drag.Drag;
import gar.ops.membership.LayoutRestore;
import gar.scene.WindowScene;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.view.Queries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScrollingLayoutTest {
  private final TestState gar = new TestState().run("layout scrolling");

  private List<Integer> lefts(int... ids) {
    return Lists.map(gar.frames(ids), Rect::x);
  }

  private String columns() {
    return Lists.map(gar.state().current().root().nodes(), Node::windows).toString();
  }

  @Test
  void newWindowOpensRightOfTheFocusedColumnAndResizesNoOther() {
    gar.play("open 1 2; focus left; open 3");
    assertThat(columns()).isEqualTo("[[1], [3], [2]]");
    assertThat(gar.widths(1, 2, 3)).containsOnly(960);
  }

  @Test
  void loneColumnBeginsAtTheLeftAndKeepsItsGapsAndBorder() {
    gar.play(
        "set smart_gaps true; set smart_borders true; set gap_inner 10; set gap_outer 10; open 1");
    assertThat(gar.place(1)).isEqualTo("10,10 945x1060");
    assertThat(gar.scene(1).extents().border()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set default_column_width 0.3333333333333333; open 1 2 3",
        "open 1 2 3; column_width 0.3333333333333333 1; column_width 0.3333333333333333 2; column_width 0.3333333333333333 3",
        "open 1 2 3; column_width 0.3333333333333333 3; column_width 0.3333333333333333 2; column_width 0.3333333333333333 1"
      })
  void threeThirdsFillAnAreaThatThreeDoesNotDivide(String script) {
    gar.play("set gap_inner 10; set gap_outer 10").play(script);
    assertThat(gar.frame(1).x()).isEqualTo(10);
    assertThat(lefts(2, 3)).containsExactly(gar.frame(1).right() + 10, gar.frame(2).right() + 10);
    assertThat(gar.frame(3).right()).isEqualTo(1910);
  }

  @Test
  void ruleAndSettingGiveTheWidth() {
    gar.run("set default_column_width 0.25").open(1).open(2, Map.of("column_width", 0.75));
    assertThat(gar.widths(1, 2)).containsExactly(480, 1440);
    gar.dispatch(
        new Change.RulesMatched(
            new WindowId(1),
            new RuleEffects(ActionValues.parse(Map.of("column_width", 0.5)), List.of()),
            false));
    assertThat(gar.widths(1)).containsExactly(960);
  }

  @Test
  void leastWidthOfAWindowIsKeptAndResizingStartsFromIt() {
    gar.open(
            1,
            new TestHints()
                .size(
                    new SizeHints(
                        new SizeHints.Span(1148, 0, 0, 0), SizeHints.NONE.height(), 0, 0, 1)))
        .open(2);
    assertThat(gar.widths(1, 2)).containsExactly(1152, 960);
    assertThat(gar.play("resize right 0.1 1").widths(1)).containsExactly(1344);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "open 1 2 3 4                                             | -1920 | 4",
        "open 1 2 3 4; focus left                                 | -1920 | 3",
        "open 1 2 3 4; focus left; focus left                     | -960  | 2",
        "open 1 2 3 4; gone 4                                     | -960  | 3",
        "open 1 2 3 4 5; focus_window 3; gone 2                   | -960  | 3",
        "open 1 2 3 4 5; focus_window 3; swap right               | -1920 | 3",
        "open 1 2 3; focus left; center                           | -480  | 2",
        "open 1 2 3; focus_window 1; center                       | 480   | 1",
        "open 1 2 3; focus_window 1; center; focus right          | 0     | 2",
        "open 1 2 3; center 1                                     | -960  | 3",
        "set center_column always; open 1 2                       | -480  | 2",
        "set center_column overflow; open 1 2 3                   | -960  | 3",
        "set center_column overflow; open 1; column_width; open 2 | -800  | 2",
        "set center_column overflow; open 1 2 3; focus_window 1   | 480   | 1",
        "open 1 2 3 4; focus left; refresh_layout                 | -1920 | 3",
        "open 1 2 3 4; focus left; swap right; undo               | -1920 | 3",
        "open 1 2 3; dialog 4 3                                   | -960  | 4",
        "open 1 2; focus right                                    | 0     | 2",
        "set focus_wrap true; open 1 2 3; focus right             | 0     | 1"
      })
  void viewMovesAsLittleAsItMust(String script, int leftOfFirst, int focus) {
    assertThat(gar.play(script).frame(1).x()).isEqualTo(leftOfFirst);
    assertThat(gar.focus()).isEqualTo(focus);
  }

  @Test
  void hoveringFocusesACutColumnAndLeavesTheViewUntilTheStripChanges() {
    gar.play("set default_column_width 0.75; open 1 2")
        .dispatch(new Change.WindowHovered(new WindowId(1)));
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(lefts(1)).containsExactly(-960);
    assertThat(gar.run("resize left").frame(1).x()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "move left                                                  | row[1, column[2, 3]]",
        "focus left; move right                                     | row[1, column[3, 2]]",
        "move right                                                 | row[1, 2, 3]",
        "move left; move left                                       | row[1, 3, 2]",
        "move left; focus up; move right                            | row[1, 3, 2]",
        "move left; move up                                         | row[1, column[3, 2]]",
        "move left; swap left                                       | row[column[2, 3], 1]",
        "move left; focus_parent; move left                         | row[column[1, 2, 3]]",
        "move left; container_layout tabbed                         | row[1, tabbed[2, 3]]",
        "move left; container_layout tabbed; container_layout toggle | row[1, column[2, 3]]",
        "move left; container_layout tabbed; open 4                 | row[1, tabbed[2, 3], 4]",
        "container_layout tabbed 2; move left                       | row[1, tabbed[2, 3]]",
        "container_layout row                                       | row[1, 2, 3]",
        "group left                                                 | row[1, tabbed[2, 3]]",
        "group left; ungroup                                        | row[1, 2, 3]",
        "preselect down; open 4                                     | row[1, 2, column[3, 4]]",
        "preselect left; open 4                                     | row[1, 2, 4, 3]",
        "move left; preselect up; open 4                            | row[1, column[2, 4, 3]]",
        "split column; rotate; toggle_split; open 4                 | row[1, 2, 3, 4]"
      })
  void commandsKeepTheShapeOfAStrip(String script, String tree) {
    assertThat(gar.open(1, 2, 3).play(script).root()).isEqualTo(tree);
  }

  @Test
  void focusComesBackToAColumnsLastUsedWindowAndStepsThroughItsTabs() {
    assertThat(gar.play("open 1 2 3; move left; focus up; focus left; focus right").focus())
        .isEqualTo(2);
    assertThat(gar.play("container_layout tabbed; focus down").focus()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "column_width                           | 1280",
        "column_width; column_width             | 1920",
        "column_width 1; column_width           | 640",
        "column_width 0.4; column_width         | 960",
        "set column_widths 0.25,0.2; column_width | 480",
        "resize right 0.25                      | 1440",
        "resize left 1                          | 192",
        "resize right 1                         | 1920",
        "column_width 0.05; resize left         | 96",
        "resize_by width 100                    | 1060",
        "resize_by left -10%                    | 768",
        "resize_to 700                          | 700",
        "column_width 0.2; equalize             | 960",
        "column_width 0.25; minimize; unminimize | 480",
        "column_width 0.25; swap left           | 480",
        "column_width 0.25; undo                | 960",
        "column_width 0.25; container_layout tabbed; ungroup | 480"
      })
  void widthChangesForOneColumnAlone(String script, int width) {
    assertThat(gar.open(1, 2).play(script).widths(1, 2)).containsExactly(960, width);
  }

  @Test
  void windowThatLeavesItsColumnKeepsThatWidthAndSharesItsHeightUntilThen() {
    gar.play("open 1; column_width 0.25; open 2; move left; resize down 0.25");
    assertThat(gar.place(2)).isEqualTo("0,270 480x810");
    assertThat(gar.run("move right").place(2)).isEqualTo("480,0 480x1080");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "column_width 0",
        "column_width 1.5",
        "set default_column_width 2",
        "set column_widths 0.5,7"
      })
  void widthOutOfRangeIsRefusedByName(String line) {
    assertThatThrownBy(() -> gar.open(1).run(line)).hasMessageContainingAll("column_width", "0.01");
  }

  @Test
  void columnOutOfViewIsHiddenButStaysMapped() {
    WindowScene scene = gar.open(1, 2, 3).scene(1);
    assertThat(List.of(scene.visible(), scene.mapped(), scene.is(WindowState.HIDDEN)))
        .containsExactly(false, true, true);
    assertThat(gar.run("toggle_fullscreen").scene(3).clip()).isNull();
  }

  @Test
  void windowThatOpensOutOfViewIsUrgentAndADialogOpensOnTheMonitor() {
    gar.withTwoMonitors().open(1, 2, 3, 4).run("focus_window 1").dialog(5, 4);
    assertThat(TestState.LEFT.area().union(gar.frame(5))).isEqualTo(TestState.LEFT.area());
    gar.run("focus_window 2").open(6, new TestHints().build(), Map.of(), NewWindow.Origin.QUIET);
    assertThat(gar.client(6).isUrgent()).isTrue();
  }

  @Test
  void modalDialogBringsItsParentIntoViewEvenIfThatTakesNoInput() {
    gar.open(1, 2, 3).noInput(4).run("focus_window 4", "toggle_floating").modal(5, 4);
    assertThat(gar.run("focus_window 1").scene(4).visible()).isFalse();
    assertThat(gar.run("focus_window 5").scene(4).visible()).isTrue();
  }

  @Test
  void pastTheEndIsTheNextMonitorAndComingBackLeavesTheView() {
    gar.withTwoMonitors()
        .play("open 1 2 3; focus right; open 4; focus_window 1; focus_window 4; focus left");
    assertThat(gar.focus()).isEqualTo(2);
    assertThat(gar.play("focus_window 4; move left").root()).isEqualTo("row[1, 2, 3, 4]");
  }

  @Test
  void wheelStepsThroughTheStripUnderThePointerAndStopsAtItsEnd() {
    Change right = new Change.StripScrolled(new Point(5, 5), Direction.RIGHT);
    gar.withTwoMonitors().play("open 1 2; focus left; focus_monitor right");
    assertThat(gar.dispatch(right).dispatch(right).focus()).isEqualTo(2);
  }

  @Test
  void draggingALeftEdgeLeavesTheRightOneInPlace() {
    gar.play("open 1 2 3 4; focus left");
    Drag drag =
        Drag.resizeAtEdge(gar.state(), Optional.of(gar.client(4)), new Point(960, 500))
            .orElseThrow();
    gar.run("focus right").dispatch(new Change.DragMoved(drag, new Point(760, 500)));
    assertThat(List.of(gar.place(3), gar.place(4)))
        .containsExactly("-200,0 960x1080", "760,0 1160x1080");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "720 | 500 | row[2, 1]",
        "700 | 1070 | row[column[2, 1]]",
        "950 | 500 | row[2, 1]",
        "1500 | 500 | row[2, 1]",
        "200 | 500 | row[1, 2]"
      })
  void droppingATileWorksAsElsewhere(int x, int y, String tree) {
    gar.play("set default_column_width 0.25; open 1 2");
    Drag drag = Drag.move(gar.state(), gar.client(1), new Point(9, 9)).orElseThrow();
    assertThat(gar.dispatch(new Change.DragDropped(drag, gar.state(), new Point(x, y))).root())
        .isEqualTo(tree);
  }

  @Test
  void savedLayoutKeepsTheWidths() {
    SavedLayout saved = LayoutRestore.capture(gar.play("open 1 2; column_width 0.25").state());
    gar.play("gone 1; gone 2; layout bsp")
        .apply(state -> LayoutRestore.load(state, saved))
        .open(2, 1);
    assertThat(List.of(gar.place(1), gar.place(2)))
        .containsExactly("0,0 960x1080", "960,0 480x1080");
  }

  @Test
  void swallowingWindowTakesTheColumn() {
    gar.open(1, Map.of("swallow", true, "column_width", 0.25)).startFrom(1, 2);
    assertThat(gar.place(2)).isEqualTo("0,0 480x1080");
  }

  @Test
  void centreMovesAFloatInAnyLayout() {
    gar.play("layout bsp; open 1; float_geometry 0 0 396 296; column_width; center");
    assertThat(gar.place(1)).isEqualTo("760,390 400x300");
  }

  @Test
  void treeListsTheColumns() {
    gar.play("open 1 2 3; move left; column_width 0.25");
    assertThat(new String(Json.write(Queries.tree(gar.state())), UTF_8))
        .contains(
            "\"columns\":[{\"width\":0.5,\"windows\":[1]},{\"width\":0.25,\"windows\":[2,3]}]");
  }

  @Test
  void i3sShareOfWidthIsOneOfTheWorkArea() {
    assertThat(gar.play("open 1 2 3 4; i3 resize set width 30 ppt").widths(4)).containsExactly(576);
  }

  @ParameterizedTest
  @ValueSource(ints = {955, 964})
  void eitherHalfOfAGapDragsTheEdgeOfTheLeftColumn(int x) {
    gar.play("set gap_inner 10; set gap_outer 10; open 1 2; focus left");
    Drag drag = Drag.resizeAtEdge(gar.state(), Optional.empty(), new Point(x, 500)).orElseThrow();
    assertThat(gar.apply(state -> drag.to(state, new Point(x - 200, 500))).widths(1, 2))
        .containsExactly(745, 945);
  }

  @Test
  void fullscreenWindowWaitsInItsColumnWhileAnotherHasTheFocus() {
    assertThat(gar.play("open 1 2; toggle_fullscreen; focus_window 1").place(2))
        .isEqualTo("960,0 960x1080");
    assertThat(gar.play("focus_window 2").place(2)).isEqualTo("0,0 1920x1080");
  }

  @Test
  void clickBringsAColumnIntoViewThatThePointerHasFocused() {
    gar.play("open 1 2; focus left; column_width 0.75")
        .dispatch(new Change.WindowHovered(new WindowId(2)));
    assertThat(lefts(2)).containsExactly(1440);
    assertThat(gar.scene(2).wantsClicks()).isTrue();
    gar.dispatch(new Change.WindowClicked(new WindowId(2)));
    assertThat(lefts(2)).containsExactly(960);
  }

  @Test
  void weightsFollowTheWidthsWhenAMinimizedColumnComesBack() {
    TestState strip =
        new TestState().play("layout scrolling; open 1 2; minimize; column_width 0.75; unminimize");

    assertThat(strip.state().current().root().children())
        .extracting(Container.Child::weight)
        .containsExactly(0.6, 0.4);
  }
}
