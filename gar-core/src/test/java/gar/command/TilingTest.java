package gar.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.model.Blueprint;
import gar.model.Rect;
import gar.model.Tree;
import gar.model.WindowId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TilingTest {
  private final TestDesk desk = new TestDesk();

  @Test
  void tileSplitsAcrossItsLongerSide() {
    assertThat(desk.open(1, 2, 3, 4).tree()).isEqualTo("(1 | (2 / (3 | 4)))");
    assertThat(desk.focus()).isEqualTo(4);
  }

  @Test
  void splitBiasStacksSooner() {
    assertThat(desk.run("set split_bias 2").open(1, 2).tree()).isEqualTo("(1 / 2)");
  }

  @Test
  void largestTileIsSplitWhenTheFocusedOneIsTooSmall() {
    assertThat(desk.run("set min_tile_size 500").open(1, 2, 3, 4).tree())
        .isEqualTo("((1 / 4) | (2 / 3))");
  }

  @Test
  void closedWindowLeavesItsSpaceToItsSiblingAndTheFocusToTheLastUsed() {
    desk.open(1, 2, 3).run("focus left", "focus right").close(3);
    assertThat(desk.tree() + desk.focus()).isEqualTo("(1 | 2)1");
  }

  @Test
  void gapsAreExactAndGiveWayBeforeATileVanishes() {
    desk.run("set gap_inner 11", "set gap_outer 20").open(1, 2);
    assertThat(List.of(desk.frame(1), desk.frame(2)))
        .containsExactly(new Rect(20, 20, 935, 1040), new Rect(966, 20, 934, 1040));
    assertThat(desk.run("set gap_outer 1000").frame(1).height()).isEqualTo(80);
    assertThat(desk.run("set smart_gaps true").close(2).frame(1)).isEqualTo(TestDesk.LEFT.area());
  }

  @Test
  void focusGoesToTheLastUsedOfTheTilesThatShareTheEdge() {
    assertThat(
            desk.open(1, 2, 3).run("focus up", "focus left", "focus left", "focus right").focus())
        .isEqualTo(2);
  }

  @Test
  void swapKeepsTheShapeAndTheFocus() {
    assertThat(desk.open(1, 2, 3).run("swap left", "swap left").tree() + desk.focus())
        .isEqualTo("(3 | (2 / 1))3");
  }

  @Test
  void resizeGrowsRightAndDownWithinItsLimits() {
    assertThat(desk.open(1, 2, 3).run("resize right").frame(3).width()).isEqualTo(1056);
    assertThat(desk.run("resize up 1").frame(3).height()).isEqualTo(108);
    assertThat(desk.run("equalize").frame(3)).isEqualTo(new Rect(960, 540, 960, 540));
  }

  @Test
  void balanceGivesEqualAreas() {
    desk.open(1, 2, 3).run("balance");
    assertThat(Stream.of(1, 2, 3).map(id -> desk.frame(id).area())).containsOnly(640L * 1080);
  }

  @Test
  void otherLayoutsLeaveTheTreeAsItWas() {
    Tree before = desk.open(1, 2, 3, 4).run("resize right").state.current().tree();
    assertThat(desk.run("layout master_stack", "resize left 0.1").frame(4))
        .isEqualTo(new Rect(1152, 720, 768, 360));
    assertThat(desk.run("layout grid").frame(2)).isEqualTo(new Rect(960, 0, 960, 540));
    assertThat(desk.run("layout monocle", "toggle_split", "focus left").stack()).endsWith(3);
    assertThat(desk.run("layout bsp").state.current().tree()).isEqualTo(before);
  }

  @Test
  void preselectionServesOneWindow() {
    assertThat(desk.open(1).run("preselect up").open(2, 3).tree()).isEqualTo("((2 | 3) / 1)");
    assertThat(desk.run("toggle_split", "preselect left", "preselect cancel").open(4).tree())
        .isEqualTo("((2 / (3 | 4)) / 1)");
  }

  @Test
  void tabsShareATileAndWrap() {
    assertThat(desk.open(1, 2, 3).run("group up").tree()).isEqualTo("(1 | [2, 3])");
    assertThat(desk.run("tab next").focus()).isEqualTo(2);
    assertThat(List.of(desk.look(2).visible(), desk.look(3).visible()))
        .containsExactly(true, false);
    assertThat(desk.run("tab_style stacked").look(2).trim().bar()).isEqualTo(40);
    assertThat(desk.run("toggle_fullscreen").look(2).client()).isEqualTo(TestDesk.LEFT.area());
    assertThat(desk.run("ungroup").tree()).isEqualTo("(1 | (3 / 2))");
  }

  @Test
  void undoLeavesOpenedAndClosedWindowsSo() {
    desk.open(1, 2, 3).run("swap left").close(2).open(4).run("undo");
    assertThat(desk.state.current().tiling().windows())
        .extracting(WindowId::value)
        .containsExactly(1, 3, 4);
  }

  @Test
  void undoKnowsNothingOfANewWindowWithAnOldId() {
    assertThat(
            desk.run("workspace 3")
                .open(1)
                .run("move_to_workspace 2")
                .close(1)
                .run("workspace 1")
                .open(1)
                .run("undo")
                .tree())
        .isEqualTo("1");
  }

  @Test
  void undoPassesOverStepsOfClosedWindowsAndMovesNoNewOnes() {
    desk.open(1, 2)
        .run("resize right", "focus left", "preselect up")
        .open(3)
        .dialog(4, 0)
        .run("resize right")
        .close(4)
        .run("focus_window 2", "undo");
    assertThat(desk.tree() + desk.frame(2).width()).isEqualTo("((3 / 1) | 2)960");
  }

  @Test
  void undoLeavesASwallowerInItsTerminalsTile() {
    assertThat(
            desk.open(1, Map.of("swallow", true))
                .open(2, 3)
                .run("swap up")
                .startFrom(1, 4)
                .run("undo")
                .tree())
        .isEqualTo("(4 | (2 / 3))");
  }

  @Test
  void undoReachesBackAHundredChanges() {
    desk.open(1, 2);
    IntStream.range(0, 101).forEach(i -> desk.run("toggle_split"));
    IntStream.range(0, 101).forEach(i -> desk.run("undo"));
    assertThat(desk.tree()).isEqualTo("(1 / 2)");
  }

  @Test
  void layoutPlacesWindowsOpenNowAndLaterWhereverTheUserIs() {
    Blueprint saved = Blueprints.draw(desk.open(1, 2, 3).run("swap left").state);
    desk.run("workspace 2")
        .open(4)
        .apply(state -> Blueprints.load(state, saved))
        .run("workspace 3")
        .open(5, 6, 7);
    assertThat(desk.tree()).isEqualTo("7");
    assertThat(desk.run("workspace 2").tree()).isEqualTo("(6 | (5 / 4))");
  }

  @Test
  void swallowedTerminalGetsItsTileBack() {
    assertThat(desk.open(1, Map.of("swallow", true)).open(2).startFrom(1, 3).tree())
        .isEqualTo("(3 | 2)");
    assertThat(desk.run("swap right").close(3).tree() + desk.focus()).isEqualTo("(2 | 1)1");
    assertThat(desk.startFrom(1, 4).close(1).close(4).tree()).isEqualTo("2");
  }

  @Test
  void walkByLastUseCountsOnlyWhereItEnds() {
    desk.open(1, 2, 3).run("focus_recent next", "focus_recent next").apply(RecentWindows::endWalk);
    assertThat(desk.focus()).isEqualTo(1);
    assertThat(desk.run("focus_recent next").focus()).isEqualTo(3);
  }

  @Test
  void unknownNameIsRefusedWithTheKnownOnes() {
    desk.open(1).run("mark a", "scratchpad_move notes");
    assertThatThrownBy(() -> desk.run("focus_mark b")).hasMessage("Unknown mark: b (known: a)");
    assertThatThrownBy(() -> desk.run("scratchpad_toggle b"))
        .hasMessage("Unknown scratchpad: b (known: notes)");
    assertThatThrownBy(() -> desk.run("workspace 11")).hasMessageContaining("from 1 to 10");
  }
}
