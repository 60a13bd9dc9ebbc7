package gar.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.model.Rect;
import gar.model.SavedLayout;
import gar.model.Tree;
import gar.model.WindowId;
import gar.ops.LayoutRestore;
import gar.ops.RecentWindows;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TilingTest {
  private final TestState store = new TestState();

  @Test
  void tileSplitsAcrossItsLongerSide() {
    assertThat(store.open(1, 2, 3, 4).tree()).isEqualTo("(1 | (2 / (3 | 4)))");
    assertThat(store.focus()).isEqualTo(4);
  }

  @Test
  void splitBiasStacksSooner() {
    assertThat(store.run("set split_bias 2").open(1, 2).tree()).isEqualTo("(1 / 2)");
  }

  @Test
  void largestTileIsSplitWhenTheFocusedOneIsTooSmall() {
    assertThat(store.run("set min_tile_size 500").open(1, 2, 3, 4).tree())
        .isEqualTo("((1 / 4) | (2 / 3))");
  }

  @Test
  void closedWindowLeavesItsSpaceToItsSiblingAndTheFocusToTheLastUsed() {
    store.open(1, 2, 3).run("focus left", "focus right").close(3);
    assertThat(store.tree() + store.focus()).isEqualTo("(1 | 2)1");
  }

  @Test
  void gapsAreExactAndGiveWayBeforeATileVanishes() {
    store.run("set gap_inner 11", "set gap_outer 20").open(1, 2);
    assertThat(List.of(store.frame(1), store.frame(2)))
        .containsExactly(new Rect(20, 20, 935, 1040), new Rect(966, 20, 934, 1040));
    assertThat(store.run("set gap_outer 1000").frame(1).height()).isEqualTo(80);
    assertThat(store.run("set smart_gaps true").close(2).frame(1)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void focusGoesToTheLastUsedOfTheTilesThatShareTheEdge() {
    assertThat(
            store.open(1, 2, 3).run("focus up", "focus left", "focus left", "focus right").focus())
        .isEqualTo(2);
  }

  @Test
  void swapKeepsTheShapeAndTheFocus() {
    assertThat(store.open(1, 2, 3).run("swap left", "swap left").tree() + store.focus())
        .isEqualTo("(3 | (2 / 1))3");
  }

  @Test
  void resizeGrowsRightAndDownWithinItsLimits() {
    assertThat(store.open(1, 2, 3).run("resize right").frame(3).width()).isEqualTo(1056);
    assertThat(store.run("resize up 1").frame(3).height()).isEqualTo(108);
    assertThat(store.run("equalize").frame(3)).isEqualTo(new Rect(960, 540, 960, 540));
  }

  @Test
  void balanceGivesEqualAreas() {
    store.open(1, 2, 3).run("balance");
    assertThat(Stream.of(1, 2, 3).map(id -> store.frame(id).area())).containsOnly(640L * 1080);
  }

  @Test
  void otherLayoutsLeaveTheTreeAsItWas() {
    Tree before = store.open(1, 2, 3, 4).run("resize right").state.current().tree();
    assertThat(store.run("layout master_stack", "resize left 0.1").frame(4))
        .isEqualTo(new Rect(1152, 720, 768, 360));
    assertThat(store.run("layout grid").frame(2)).isEqualTo(new Rect(960, 0, 960, 540));
    assertThat(store.run("layout monocle", "toggle_split", "focus left").stack()).endsWith(3);
    assertThat(store.run("layout bsp").state.current().tree()).isEqualTo(before);
  }

  @Test
  void preselectionServesOneWindow() {
    assertThat(store.open(1).run("preselect up").open(2, 3).tree()).isEqualTo("((2 | 3) / 1)");
    assertThat(store.run("toggle_split", "preselect left", "preselect cancel").open(4).tree())
        .isEqualTo("((2 / (3 | 4)) / 1)");
  }

  @Test
  void tabsShareATileAndWrap() {
    assertThat(store.open(1, 2, 3).run("group up").tree()).isEqualTo("(1 | [2, 3])");
    assertThat(store.run("tab next").focus()).isEqualTo(2);
    assertThat(List.of(store.scene(2).visible(), store.scene(3).visible()))
        .containsExactly(true, false);
    assertThat(store.run("tab_style stacked").scene(2).extents().titleHeight()).isEqualTo(40);
    assertThat(store.run("toggle_fullscreen").scene(2).client()).isEqualTo(TestState.LEFT.area());
    assertThat(store.run("ungroup").tree()).isEqualTo("(1 | (3 / 2))");
  }

  @Test
  void undoLeavesOpenedAndClosedWindowsSo() {
    store.open(1, 2, 3).run("swap left").close(2).open(4).run("undo");
    assertThat(store.state.current().tiling().windows())
        .extracting(WindowId::value)
        .containsExactly(1, 3, 4);
  }

  @Test
  void undoKnowsNothingOfANewWindowWithAnOldId() {
    assertThat(
            store
                .run("workspace 3")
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
    store
        .open(1, 2)
        .run("resize right", "focus left", "preselect up")
        .open(3)
        .dialog(4, 0)
        .run("resize right")
        .close(4)
        .run("focus_window 2", "undo");
    assertThat(store.tree() + store.frame(2).width()).isEqualTo("((3 / 1) | 2)960");
  }

  @Test
  void undoLeavesASwallowerInItsTerminalsTile() {
    assertThat(
            store
                .open(1, Map.of("swallow", true))
                .open(2, 3)
                .run("swap up")
                .startFrom(1, 4)
                .run("undo")
                .tree())
        .isEqualTo("(4 | (2 / 3))");
  }

  @Test
  void undoReachesBackAHundredChanges() {
    store.open(1, 2);
    IntStream.range(0, 101).forEach(i -> store.run("toggle_split"));
    IntStream.range(0, 101).forEach(i -> store.run("undo"));
    assertThat(store.tree()).isEqualTo("(1 / 2)");
  }

  @Test
  void layoutPlacesWindowsOpenNowAndLaterWhereverTheUserIs() {
    SavedLayout saved = LayoutRestore.capture(store.open(1, 2, 3).run("swap left").state);
    store
        .run("workspace 2")
        .open(4)
        .apply(state -> LayoutRestore.load(state, saved))
        .run("workspace 3")
        .open(5, 6, 7);
    assertThat(store.tree()).isEqualTo("7");
    assertThat(store.run("workspace 2").tree()).isEqualTo("(6 | (5 / 4))");
  }

  @Test
  void swallowedTerminalGetsItsTileBack() {
    assertThat(store.open(1, Map.of("swallow", true)).open(2).startFrom(1, 3).tree())
        .isEqualTo("(3 | 2)");
    assertThat(store.run("swap right").close(3).tree() + store.focus()).isEqualTo("(2 | 1)1");
    assertThat(store.startFrom(1, 4).close(1).close(4).tree()).isEqualTo("2");
  }

  @Test
  void walkByLastUseCountsOnlyWhereItEnds() {
    store
        .open(1, 2, 3)
        .run("focus_recent next", "focus_recent next")
        .apply(RecentWindows::endCycle);
    assertThat(store.focus()).isEqualTo(1);
    assertThat(store.run("focus_recent next").focus()).isEqualTo(3);
  }

  @Test
  void unknownNameIsRefusedWithTheKnownOnes() {
    store.open(1).run("mark a", "scratchpad_move notes");
    assertThatThrownBy(() -> store.run("focus_mark b")).hasMessage("Unknown mark: b (known: a)");
    assertThatThrownBy(() -> store.run("scratchpad_toggle b"))
        .hasMessage("Unknown scratchpad: b (known: notes)");
    assertThatThrownBy(() -> store.run("workspace 11")).hasMessageContaining("from 1 to 10");
  }
}
