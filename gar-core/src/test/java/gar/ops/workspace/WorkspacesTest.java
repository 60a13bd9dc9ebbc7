package gar.ops.workspace;

import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.EventType;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceList;
import gar.tree.WindowId;
import gar.view.StateEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Workspaces that come, go and change their names. */
class WorkspacesTest {
  private final TestState gar =
      new TestState().run("set workspaces 1,2", "set dynamic_workspaces true");

  @Test
  void listedComeFirstThenNumberedThenTheRestByAge() {
    gar.run("workspace web")
        .open(1)
        .run("workspace 10:mail")
        .open(2)
        .run("workspace art")
        .open(3)
        .run("workspace 7");
    assertThat(names()).containsExactly("1", "2", "7", "10:mail", "web", "art");
    assertThat(gar.run("workspace 10").focus()).isEqualTo(2);
    assertThat(names()).doesNotContain("7");
  }

  @Test
  void uidIsNeverUsedAgain() {
    WorkspaceId first = gar.run("workspace web").state().current().id();
    assertThat(gar.run("workspace 1", "workspace web").state().current().id()).isNotEqualTo(first);
  }

  @Test
  void backAndUndoMakeAWorkspaceAgain() {
    assertThat(gar.run("workspace web", "workspace 1", "workspace_back").state().current().name())
        .isEqualTo("web");
    gar.open(1, 2).run("focus_parent", "move_to_workspace 2", "workspace 2");
    assertThat(gar.run("undo", "workspace web").tree()).isEqualTo(row(1, 2));
  }

  @Test
  void scratchpadKeepsNoWorkspaceAliveButAMinimizedWindowDoes() {
    gar.run("workspace a")
        .open(1)
        .run("scratchpad_move", "workspace b")
        .open(2)
        .run("minimize", "workspace 1");
    assertThat(names()).containsExactly("1", "2", "b");
    assertThat(gar.run("scratchpad_toggle").focus()).isEqualTo(1);
  }

  @Test
  void ruleMakesItsWorkspace() {
    assertThat(gar.open(1, Map.of("workspace", "mail")).state().workspaceOf(new WindowId(1)).name())
        .isEqualTo("mail");
  }

  @Test
  void withNoneListedEachMonitorGetsTheLowestFreeNumber() {
    gar.run("workspace 2").open(1).run("set workspaces []").plug(TestState.LEFT, TestState.RIGHT);
    assertThat(names()).containsExactly("1", "2");
    assertThat(gar.assignment()).isEqualTo("RL");
    assertThatThrownBy(() -> gar.run("set dynamic_workspaces false"))
        .hasMessageContaining("unless dynamic_workspaces");
  }

  @Test
  void renameLastsUntilTheListChanges() {
    gar.run("rename_workspace web", "set gap_inner 3");
    assertThat(names()).containsExactly("web", "2");
    assertThatThrownBy(() -> gar.run("rename_workspace web 2"))
        .hasMessageContaining("called web already");
    gar.run("set workspaces 1,2,3");
    assertThat(names()).containsExactly("1", "2", "3");
  }

  @Test
  void nameInFrontKeepsUndoAndSendsOnlyItsOwnEvent() {
    State before = gar.open(1, 2).run("swap left").state();
    State after = gar.run("set workspaces a,1,2").state();
    assertThat(StateEvent.between(before, after))
        .extracting(StateEvent::eventType)
        .containsExactly(EventType.WORKSPACE_CHANGE);
    assertThat(gar.run("undo").tree()).isEqualTo(row(1, 2));
  }

  @Test
  void backKeepsToItsMonitorIfAsked() {
    gar.run("set workspaces 1,2,3,4")
        .plug(TestState.LEFT, TestState.RIGHT)
        .run("workspace 2", "workspace 3", "workspace 1");
    assertThat(gar.run("workspace_back monitor").state().current().name()).isEqualTo("2");
  }

  @Test
  void workspaceHasItsOwnGapsAndLayoutBeforeItExists() {
    gar.run("set gap_outer 40 web", "set default_layout monocle web")
        .open(1)
        .run("workspace web")
        .open(2, 3);
    assertThat(gar.frame(3)).isEqualTo(new Rect(40, 40, 1840, 1000));
    assertThat(gar.frame(1)).isEqualTo(TestState.LEFT.area());
    assertThatThrownBy(() -> gar.run("set border_width 1 web"))
        .hasMessageContaining("holds for all workspaces");
  }

  @Test
  void workspacePastTheLimitIsRefused() {
    for (int number = 3; number <= WorkspaceList.MAX_SIZE; number++) {
      gar.open(number, Map.of("workspace", number));
    }
    State before = gar.state();
    assertThatThrownBy(() -> gar.run("workspace more")).hasMessageContaining("1000 workspaces");
    assertThat(gar.state()).isSameAs(before);
  }

  private List<String> names() {
    return Lists.map(gar.state().workspaces(), Workspace::name);
  }

  @Test
  void keyOfTheFocusedWorkspaceGoesBackIfThatIsSet() {
    assertThat(gar.play("workspace 2; workspace 2").state().current().name()).isEqualTo("2");
    assertThat(gar.play("set workspace_auto_back true; workspace 2").state().current().name())
        .isEqualTo("1");
  }

  @Test
  void workspaceFollowsTheDefaultLayoutUnlessTheUserHasChosenAnother() {
    gar.play("layout grid; set default_layout monocle");
    assertThat(Lists.map(gar.state().workspaces(), each -> each.layout().name()))
        .containsExactly("grid", "monocle");
  }

  @Test
  void listedWorkspaceForgetsItsSplitWhenItIsLeftEmpty() {
    assertThat(gar.play("split column; workspace 2; workspace 1").root()).isEqualTo("row[]");
  }

  @Test
  void settingForANumberStaysWithItsWorkspaceWhenTheNumbersShift() {
    gar.run("set gap_outer 7 2", "set workspaces a,1,2");
    assertThat(
            Lists.map(gar.state().workspaces(), each -> gar.state().get(Setting.GAP_OUTER, each)))
        .containsExactly(0, 0, 7);
  }

  @Test
  void settingForANumberPastTheListIsForTheNameThatBeginsWithIt() {
    gar.run("set gap_outer 7 5", "workspace 5:x");
    assertThat(
            Lists.map(gar.state().workspaces(), each -> gar.state().get(Setting.GAP_OUTER, each)))
        .containsExactly(0, 0, 7);
    assertThat(
            LiveSettings.get(
                gar.run("set gap_outer 8 later").state(),
                Setting.GAP_OUTER,
                Optional.of(new WorkspaceKey.Named("later"))))
        .isEqualTo(8);
  }

  @Test
  void removedWorkspaceHandsItsFloatingContainerAndTheFocusToTheLast() {
    gar.play(
        "set dynamic_workspaces false; open 4; workspace 2; open 1 2 3; focus_parent; toggle_floating; set workspaces 1");
    assertThat(gar.focusOrder()).containsExactly(3, 2, 1, 4);
    assertThat(gar.state().current().tiling().floating()).hasSize(1);
  }
}
