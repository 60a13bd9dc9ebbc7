package gar.ops.workspace;

import static gar.fixtures.TestState.FAR;
import static gar.fixtures.TestState.LEFT;
import static gar.fixtures.TestState.RIGHT;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tabs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.Direction;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.TestState;
import gar.fixtures.Trees;
import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.Monitor;
import gar.model.Settings;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.WorkArea;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorsTest {
  private final TestState gar = new TestState().plug(RIGHT, LEFT);

  @Test
  void workspacesAreAssignedEvenlyAndInOrder() {
    assertThat(gar.assignment()).isEqualTo("LLLLLRRRRR");
    assertThat(gar.plug(FAR, RIGHT, LEFT).assignment()).isEqualTo("LLLRRRFFFF");
    assertThat(gar.run("set monitor_order f").assignment()).isEqualTo("FFFLLLRRRR");
    assertThat(
            gar.apply(
                    state ->
                        WorkspaceAssignment.applySettings(
                            state,
                            state.settings().assign(new WorkspaceKey.Numbered(1), List.of("r"))))
                .assignment())
        .isEqualTo("RFFLLLRRRR");
  }

  @Test
  void monitorWithNoWorkspaceGetsANumberedOne() {
    assertThat(gar.run("set workspaces web").state().workspaces())
        .extracting(Workspace::name)
        .containsExactly("web", "2");
  }

  @Test
  void removedWorkspaceLeavesItsWindowsToTheLast() {
    State state = gar.run("workspace 2").open(1, 2).run("set workspaces 1,3,4").state();
    assertThat(Trees.shape(state.workspaces().get(2).root())).isEqualTo(row(1, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "focus_monitor, 6, 6, LLLLLRRRRR",
    "bring, 6, 6, RLLLLLRRRR",
    "bring_hidden, 6, 6, LLLLLRRRRR",
    "bring_hidden, 7, 7, LLLLLRLRRR"
  })
  void switchingFollowsItsSetting(String mode, int asked, int focused, String assignment) {
    gar.run("set workspace_switch " + mode, "workspace " + asked);
    assertThat(gar.state().current().id().value()).isEqualTo(focused);
    assertThat(gar.assignment()).isEqualTo(assignment);
  }

  @Test
  void numbersCountWithinAMonitorsOwnSet() {
    assertThat(
            gar.run("set workspace_switch per_monitor", "focus_monitor prev", "workspace 2")
                .state()
                .current()
                .id()
                .value())
        .isEqualTo(7);
  }

  @Test
  void focusAndSwapGoOnAcrossTheEdge() {
    assertThat(gar.open(1, 2).run("focus right").focus()).isZero();
    assertThat(gar.run("focus left", "swap right").frame(2)).isEqualTo(RIGHT.area());
    assertThat(gar.run("swap left").frame(1)).isEqualTo(RIGHT.area());
  }

  @Test
  void groupSwapsToAnEmptyMonitorWhole() {
    assertThat(gar.open(1, 2).run("group left", "swap right").tree()).isEqualTo(tabs(1, 2));
    assertThat(gar.frame(1).x()).isEqualTo(1920);
  }

  @Test
  void movedWindowIsFollowedOnlyIfThatIsSet() {
    assertThat(gar.open(1, 2).run("move_to_monitor next").focus()).isEqualTo(1);
    assertThat(
            gar.run("set follow_window_on_move true", "move_to_workspace 3")
                .state()
                .current()
                .id()
                .value())
        .isEqualTo(3);
  }

  @Test
  void workspacesAndFloatsReturnWithTheirMonitor() {
    Rect before =
        gar.run("workspace 6").open(1).dialog(2, 0).run("float_geometry 800 600").frame(2);
    assertThat(gar.plug(LEFT).frame(2).x()).isEqualTo(1300);
    assertThat(gar.plug().plug(LEFT, RIGHT).frame(2)).isEqualTo(before);
  }

  @Test
  void scratchpadOfAnUnpluggedMonitorComesToTheUser() {
    gar.run("workspace 6")
        .open(1)
        .run("scratchpad_move s", "workspace 1")
        .plug(LEFT)
        .run("scratchpad_toggle s");
    assertThat(gar.frame(1).centre().distanceTo(LEFT.area().centre())).isLessThan(2);
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void mirrorsAreOneMonitorOfTheirSharedArea() {
    Rect small = new Rect(0, 0, 1024, 768);
    assertThat(gar.plug(LEFT, new Monitor(List.of("R"), false, small)).state().screen().monitors())
        .containsExactly(new Monitor(List.of("L", "R"), true, small));
  }

  @Test
  void strutIsMeasuredFromTheRootAndKeptToItsMonitor() {
    Dock bar =
        new Dock(
            new WindowId(9),
            Dock.Kind.BAR,
            new Rect(1920, 994, 1280, 30),
            List.of(new Dock.Strut(Direction.DOWN, 86, 0, 0)));
    State state = gar.state().with(gar.state().screen().with(bar));
    assertThat(WorkArea.of(state, LEFT)).isEqualTo(LEFT.area());
    assertThat(WorkArea.of(state, RIGHT)).isEqualTo(RIGHT.area().sized(1280, 994));
  }

  @Test
  void nextAndPreviousSkipEmptyWorkspacesAndWrap() {
    gar.open(1).run("workspace 8").open(2).run("workspace_next");
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.run("workspace_back").focus()).isEqualTo(2);
  }

  @Test
  void workspaceMovesToAnotherMonitor() {
    assertThat(gar.run("move_workspace_to_monitor right").assignment()).isEqualTo("RLLLLRRRRR");
  }

  @Test
  void workspaceGoesToTheFirstOfItsOutputsThatIsThere() {
    assign(new WorkspaceKey.Named("2"), "F", "R");
    assertThat(gar.assignment()).isEqualTo("LRLLLRRRRR");
    assertThat(gar.plug(LEFT, RIGHT, FAR).assignment()).isEqualTo("LFLRRRFFFF");
    gar.apply(state -> WorkspaceAssignment.applySettings(state, Settings.DEFAULTS));
    assertThat(gar.assignment()).isEqualTo("LLLRRRFFFF");
  }

  @Test
  void monitorGetsTheNameThatIsAssignedToItOrElseAFirstOne() {
    gar.plug(LEFT)
        .play("set dynamic_workspaces true; set workspaces []; set first_workspaces mail,web,x");
    assign(new WorkspaceKey.Named("mail"), "F");
    assign(new WorkspaceKey.Named("music"), "R");
    gar.plug(LEFT, RIGHT, FAR, new Monitor(List.of("X"), false, new Rect(0, 2000, 9, 9)));
    assertThat(
            Lists.map(
                gar.state().monitors(),
                monitor -> monitor.name() + gar.state().shownOn(monitor).name()))
        .containsExactly("L1", "Xweb", "Rmusic", "Fmail");
  }

  @Test
  void lastWorkspaceOfAMonitorTradesPlacesUnlessANewOneCanBeMade() {
    assertThat(
            gar.plug(LEFT)
                .run("set workspaces a,b")
                .withTwoMonitors()
                .run("move_workspace_to_monitor next a")
                .assignment())
        .isEqualTo("RL");
    assertThat(gar.run("set dynamic_workspaces true", "move_workspace_to_monitor R b").assignment())
        .isEqualTo("RRL");
  }

  @Test
  void monitorsThatChangePlacesShareTheWorkspacesOutAgain() {
    assertThat(
            gar.plug(
                    new Monitor(List.of("L"), false, LEFT.area()),
                    new Monitor(List.of("R"), true, RIGHT.area()))
                .assignment())
        .isEqualTo("RRRRRLLLLL");
  }

  @Test
  void outputsThatOverlapByHalfAreNoMirrors() {
    assertThat(
            gar.plug(LEFT, new Monitor(List.of("R"), false, LEFT.area().at(960, 0)))
                .state()
                .monitors())
        .hasSize(2);
    assertThat(
            gar.plug(LEFT, new Monitor(List.of("R"), false, LEFT.area().at(959, 0)))
                .state()
                .monitors())
        .hasSize(1);
  }

  @Test
  void stepsKeepToAMonitorsOwnSetIfThatIsAsked() {
    gar.play("open 1; workspace 7; open 2; workspace 3; open 3; set workspace_switch per_monitor");
    assertThat(gar.run("workspace_next").focus()).isEqualTo(1);
    assertThat(gar.run("set workspace_switch focus_monitor", "workspace_prev").focus())
        .isEqualTo(2);
  }

  @Test
  void unknownMonitorIsRefusedWithThoseThatThereAre() {
    assertThatThrownBy(() -> gar.run("focus_monitor X"))
        .hasMessage("Unknown monitor: X (known: L, R)");
    assertThat(gar.run("focus_monitor left", "focus_monitor r").state().current().name())
        .isEqualTo("6");
  }

  private void assign(WorkspaceKey key, String... outputs) {
    gar.dispatch(new Change.SettingsLoaded(gar.state().settings().assign(key, List.of(outputs))));
  }
}
