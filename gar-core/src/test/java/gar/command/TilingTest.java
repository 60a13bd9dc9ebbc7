package gar.command;

import static gar.command.Trees.column;
import static gar.command.Trees.row;
import static gar.command.Trees.tabs;
import static gar.command.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.geometry.Rect;
import gar.ops.focus.RecentWindows;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TilingTest {
  private final TestState gar = new TestState();

  @Test
  void tileSplitsAcrossItsLongerSide() {
    assertThat(gar.open(1, 2, 3, 4).tree()).isEqualTo(row(1, column(2, row(3, 4))));
    assertThat(gar.focus()).isEqualTo(4);
  }

  @Test
  void splitBiasStacksSooner() {
    assertThat(gar.run("set split_bias 2").open(1, 2).tree()).isEqualTo(column(1, 2));
  }

  @Test
  void largestTileIsSplitWhenTheFocusedOneIsTooSmall() {
    assertThat(gar.run("set min_tile_size 500").open(1, 2, 3, 4).tree())
        .isEqualTo(row(column(1, 4), column(2, 3)));
  }

  @Test
  void closedWindowLeavesItsSpaceToItsSiblingAndTheFocusToTheLastUsed() {
    gar.open(1, 2, 3).run("focus left", "focus right").close(3);
    assertThat(gar.tree()).isEqualTo(row(1, 2));
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void gapsAreExactAndGiveWayBeforeATileVanishes() {
    gar.run("set gap_inner 11", "set gap_outer 20").open(1, 2);
    assertThat(gar.frame(1)).isEqualTo(new Rect(20, 20, 935, 1040));
    assertThat(gar.frame(2)).isEqualTo(new Rect(966, 20, 934, 1040));
    assertThat(gar.run("set gap_outer 1000").frame(1).height()).isEqualTo(80);
    assertThat(gar.run("set smart_gaps true").close(2).frame(1)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void focusGoesToTheLastUsedOfTheTilesThatShareTheEdge() {
    assertThat(gar.open(1, 2, 3).run("focus up", "focus left", "focus left", "focus right").focus())
        .isEqualTo(2);
  }

  @Test
  void swapKeepsTheShapeAndTheFocus() {
    assertThat(gar.open(1, 2, 3).run("swap left", "swap left").tree())
        .isEqualTo(row(3, column(2, 1)));
    assertThat(gar.focus()).isEqualTo(3);
  }

  @Test
  void resizeGrowsRightAndDownWithinItsLimits() {
    assertThat(gar.open(1, 2, 3).run("resize right").frame(3).width()).isEqualTo(1056);
    assertThat(gar.run("resize up 1").frame(3).height()).isEqualTo(108);
    assertThat(gar.run("equalize").frame(3)).isEqualTo(new Rect(960, 540, 960, 540));
  }

  @Test
  void balanceGivesEqualAreas() {
    gar.open(1, 2, 3).run("balance");
    assertThat(Stream.of(1, 2, 3).map(id -> gar.frame(id).area())).containsOnly(640L * 1080);
  }

  @Test
  void otherLayoutsLeaveTheTreeAsItWas() {
    Node before = gar.open(1, 2, 3, 4).run("resize right").state().current().root();
    assertThat(gar.run("layout master_stack", "resize left 0.1").frame(4))
        .isEqualTo(new Rect(1152, 720, 768, 360));
    assertThat(gar.run("layout grid").frame(2)).isEqualTo(new Rect(960, 0, 960, 540));
    assertThat(gar.run("layout monocle", "toggle_split", "focus left").stack()).endsWith(3);
    assertThat(gar.run("layout bsp").state().current().root()).isEqualTo(before);
  }

  @Test
  void preselectionServesOneWindow() {
    assertThat(gar.open(1).run("preselect up").open(2, 3).tree()).isEqualTo(column(row(2, 3), 1));
    assertThat(gar.run("toggle_split", "preselect left", "preselect cancel").open(4).tree())
        .isEqualTo(column(column(2, row(3, 4)), 1));
  }

  @Test
  void tabsShareATileAndWrap() {
    assertThat(gar.open(1, 2, 3).run("group up").tree()).isEqualTo(row(1, tabs(2, 3)));
    assertThat(gar.run("tab next").focus()).isEqualTo(2);
    assertThat(gar.scene(2).visible()).isTrue();
    assertThat(gar.scene(3).visible()).isFalse();
    assertThat(gar.run("tab_style stacked").scene(2).extents().titleHeight()).isEqualTo(40);
    assertThat(gar.run("toggle_fullscreen").scene(2).client()).isEqualTo(TestState.LEFT.area());
    assertThat(gar.run("ungroup").tree()).isEqualTo(row(1, column(3, 2)));
  }

  @Test
  void undoLeavesOpenedAndClosedWindowsSo() {
    gar.open(1, 2, 3).run("swap left").close(2).open(4).run("undo");
    assertThat(gar.state().current().tiling().windows())
        .extracting(WindowId::value)
        .containsExactly(1, 3, 4);
  }

  @Test
  void undoKnowsNothingOfANewWindowWithAnOldId() {
    assertThat(
            gar.run("workspace 3")
                .open(1)
                .run("move_to_workspace 2")
                .close(1)
                .run("workspace 1")
                .open(1)
                .run("undo")
                .tree())
        .isEqualTo(tile(1));
  }

  @Test
  void undoPassesOverStepsOfClosedWindowsAndMovesNoNewOnes() {
    gar.open(1, 2)
        .run("resize right", "focus left", "preselect up")
        .open(3)
        .dialog(4, 0)
        .run("resize right")
        .close(4)
        .run("focus_window 2", "undo");
    assertThat(gar.tree()).isEqualTo(row(column(3, 1), 2));
    assertThat(gar.frame(2).width()).isEqualTo(960);
  }

  @Test
  void undoLeavesASwallowerInItsTerminalsTile() {
    assertThat(
            gar.open(1, Map.of("swallow", true))
                .open(2, 3)
                .run("swap up")
                .startFrom(1, 4)
                .run("undo")
                .tree())
        .isEqualTo(row(4, column(2, 3)));
  }

  @Test
  void undoReachesBackAHundredChanges() {
    gar.open(1, 2);
    IntStream.range(0, 101).forEach(i -> gar.run("toggle_split"));
    IntStream.range(0, 101).forEach(i -> gar.run("undo"));
    assertThat(gar.tree()).isEqualTo(column(1, 2));
  }

  @Test
  void layoutPlacesWindowsOpenNowAndLaterWhereverTheUserIs() {
    gar.open(1, 2, 3).run("swap left");
    gar.run("save_layout work", "workspace 2")
        .open(4)
        .run("load_layout work")
        .run("workspace 3")
        .open(5, 6, 7);
    assertThat(gar.tree()).isEqualTo(tile(7));
    assertThat(gar.run("workspace 2").tree()).isEqualTo(row(6, column(5, 4)));
  }

  @Test
  void swallowedTerminalGetsItsTileBack() {
    assertThat(gar.open(1, Map.of("swallow", true)).open(2).startFrom(1, 3).tree())
        .isEqualTo(row(3, 2));
    assertThat(gar.run("swap right").close(3).tree()).isEqualTo(row(2, 1));
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.startFrom(1, 4).close(1).close(4).tree()).isEqualTo(tile(2));
  }

  @Test
  void walkByLastUseCountsOnlyWhereItEnds() {
    gar.open(1, 2, 3).run("focus_recent next", "focus_recent next").apply(RecentWindows::endCycle);
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.run("focus_recent next").focus()).isEqualTo(3);
  }

  @Test
  void unknownNameIsRefusedWithTheKnownOnes() {
    gar.open(1).run("mark a", "scratchpad_move notes");
    assertThatThrownBy(() -> gar.run("focus_mark b")).hasMessage("Unknown mark: b (known: a)");
    assertThatThrownBy(() -> gar.run("scratchpad_toggle b"))
        .hasMessage("Unknown scratchpad: b (known: notes)");
    assertThatThrownBy(() -> gar.run("workspace 11")).hasMessageContaining("from 1 to 10");
  }
}
