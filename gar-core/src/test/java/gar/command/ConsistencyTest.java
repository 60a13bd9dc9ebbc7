package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.fixtures.Trees;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.WindowType;
import gar.model.WorkspaceRef;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The state is the same whichever way led to it. */
class ConsistencyTest {
  private final TestState gar = new TestState();

  @Test
  void focusThatMovesBecauseAWindowClosesEndsASelection() {
    gar.open(1, 2, 3).run("focus_parent", "focus_parent").close(3);
    assertThat(gar.state().selected()).isEmpty();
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
  @ValueSource(strings = {"toggle_floating", "resize right", "move left"})
  void placingAMaximizedFloatEndsItsMaximizing(String command) {
    assertThat(gar.open(1).dialog(2, 0).run("toggle_maximize", command).client(2).isMaximized())
        .isFalse();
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
