package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.ActionValues;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.NodeRef;
import gar.model.RuleEffects;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.model.WorkspaceRef;
import gar.ops.I3Operation;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The state is the same whichever way led to it. */
class ConsistencyTest {
  private final TestState gar = new TestState();

  @Test
  void altTabEndsASelection() {
    gar.open(1, 2, 3).run("focus_parent", "focus_recent", "close");
    assertThat(gar.effects.done).containsExactly("close 2");
  }

  @Test
  void focusThatMovesBecauseAWindowClosesEndsASelection() {
    gar.open(1, 2, 3).run("focus_parent", "focus_parent").close(3);
    assertThat(gar.state().selected()).isEmpty();
  }

  @Test
  void altTabLeavesWhatItOnlyPassesAsItWas() {
    gar.open(1).run("workspace 3").open(3).run("workspace 2").open(2);
    gar.dispatch(new Change.StateRequested(new WindowId(3), WindowState.URGENT, true));
    gar.run("focus_recent", "focus_recent").dispatch(new Change.ModifiersReleased());
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.client(3).isUrgent()).isTrue();
    assertThat(gar.run("workspace_back").focus()).isEqualTo(2);
  }

  @Test
  void windowThatASwapTilesLeavesItsScratchpad() {
    gar.open(1, 2).run("scratchpad_move", "scratchpad_toggle");
    gar.dispatch(
        new Change.I3Requested(
            new I3Operation.Swap(NodeRef.of(new WindowId(1)), NodeRef.of(new WindowId(2)))));
    assertThat(gar.client(2).isTile()).isTrue();
    assertThat(gar.state().links().scratchpads()).isEmpty();
  }

  @Test
  void scratchpadBehindAFullscreenWindowIsShownAndNotHidden() {
    gar.open(1, 2)
        .run(
            "scratchpad_move",
            "scratchpad_toggle",
            "focus_window 1",
            "toggle_fullscreen",
            "scratchpad_toggle");
    assertThat(gar.focus()).isEqualTo(2);
  }

  @Test
  void modalDialogIsNotPartedFromItsParent() {
    gar.open(1)
        .modal(2, 1)
        .dispatch(
            new Change.DesktopRequested(new WindowId(2), gar.state().workspaces().get(4).id()));
    assertThat(gar.state().workspaceOf(new WindowId(1)).name()).isEqualTo("5");
    gar.run("focus_window 1", "scratchpad_move");
    assertThat(List.of(gar.client(1), gar.client(2))).allMatch(Client::isHidden);
  }

  @Test
  void swallowedTerminalGoesWhereverItsWindowDoes() {
    gar.open(1, Map.of("swallow", true)).startFrom(1, 2).run("move_to_workspace 4");
    assertThat(gar.state().workspaceOf(new WindowId(1)).name()).isEqualTo("4");
    assertThat(gar.run("undo").state().workspaceOf(new WindowId(1)).name()).isEqualTo("1");
  }

  @Test
  void undoAndRedoStepOverALayoutLoadedOnAnEmptyWorkspace() {
    gar.open(1, 2).run("swap left", "save_layout a", "workspace 3", "load_layout a", "undo");
    assertThat(gar.state().current().pending().savedLayout()).isNull();
    assertThat(gar.run("workspace 1").tree())
        .as("the step before stays")
        .isEqualTo(Trees.row(2, 1));
    gar.run("redo").open(4);
    assertThat(gar.state().workspaceOf(new WindowId(4)).name()).isEqualTo("3");
  }

  @Test
  void mirrorsNameFollowsTheOrderWhetherThatIsSetBeforeOrAfter() {
    Monitor mirror = new Monitor(List.of("M"), false, TestState.LEFT.area());
    assertThat(gar.plug(TestState.LEFT, mirror).run("set monitor_order M").assignment())
        .isEqualTo("M".repeat(10));
    assertThat(gar.run("set monitor_order ").assignment()).isEqualTo("L".repeat(10));
  }

  @Test
  void splitAndTabsOnALoneWindowNestNothing() {
    Node once = gar.open(1).run("split column", "container_layout tabbed").tree();
    assertThat(
            gar.run(
                    "split column",
                    "container_layout tabbed",
                    "split row",
                    "container_layout tabbed")
                .tree())
        .isEqualTo(once);
  }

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

  @Test
  void lateRuleFloatsAWindowAsARuleInTimeWouldHave() {
    gar.open(1)
        .dispatch(
            new Change.RulesMatched(
                new WindowId(1),
                new RuleEffects(ActionValues.parse(Map.of("floating", true)), List.of()),
                false));
    assertThat(gar.frame(1)).isEqualTo(new Rect(808, 438, 304, 204));
  }

  @ParameterizedTest
  @ValueSource(strings = {"toggle_floating", "resize right", "move left"})
  void placingAMaximizedFloatEndsItsMaximizing(String command) {
    assertThat(gar.open(1).dialog(2, 0).run("toggle_maximize", command).client(2).isMaximized())
        .isFalse();
  }

  @Test
  void fullscreenTransientStaysAboveItsFullscreenParentAndBothCoverOtherFloats() {
    gar.dialog(3, 0).run("toggle_above").open(1).run("toggle_fullscreen");
    gar.open(
        2,
        TestState.hints(2, WindowType.UTILITY, 1),
        Map.of(),
        NewWindow.Origin.NEW,
        WindowState.FULLSCREEN);
    assertThat(gar.stack()).containsExactly(3, 1, 2);
    assertThat(gar.run("focus_window 1").stack()).containsExactly(3, 1, 2);
  }

  @Test
  void programThatTheUserLeftOnAnotherMonitorTurnsUrgentAndTakesNoFocus() {
    gar.plug(TestState.LEFT, TestState.RIGHT).open(1);
    NewWindow plain =
        TestState.newWindow(2, TestState.hints(2, WindowType.NORMAL, 0), Map.of(), List.of());
    WorkspaceRef left = gar.state().shownOn(TestState.RIGHT).ref();
    gar.dispatch(
        new Change.WindowMapped(
            new NewWindow(
                plain.client(),
                plain.asked(),
                false,
                OptionalInt.empty(),
                left,
                NewWindow.Origin.STARTED_BY_USER,
                List.of())));
    assertThat(gar.client(2).isUrgent()).isTrue();
    assertThat(gar.dispatch(new Change.ActivationRequestedOnOpening(new WindowId(2))).focus())
        .isEqualTo(1);
    assertThat(gar.dispatch(new Change.ActivationRequested(new WindowId(2))).focus())
        .as("later on")
        .isEqualTo(2);
  }
}
