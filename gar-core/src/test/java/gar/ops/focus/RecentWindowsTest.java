package gar.ops.focus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.TestState;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** alt+Tab. */
class RecentWindowsTest {
  @Test
  void cancellingAfterTheEmptyWorkspaceOfTheStartHasGoneStaysWhereItIs() {
    TestState desk = new TestState().play("open 1; workspace notes true; focus_recent");
    assertThat(desk.dispatch(new Change.CycleCancelled()).state().current().name()).isEqualTo("1");
  }

  private final TestState gar = new TestState();

  @Test
  void walkByLastUseCountsOnlyWhereItEnds() {
    gar.open(1, 2, 3).run("focus_recent next", "focus_recent next").apply(RecentWindows::endCycle);
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.run("focus_recent next").focus()).isEqualTo(3);
  }

  @Test
  void altTabEndsASelection() {
    gar.open(1, 2, 3).run("focus_parent", "focus_recent", "close");
    assertThat(gar.effects.done).containsExactly("close 2");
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
  void cycleGoesBothWaysAndReachesWindowsThatWereNeverUsed() {
    gar.open(1, 2).open(3, Map.of("focus", false));
    assertThat(gar.run("focus_recent prev").focus()).isEqualTo(3);
    assertThat(gar.run("focus_recent prev").focus()).isEqualTo(1);
    assertThat(gar.dispatch(new Change.ModifiersReleased()).focusOrder()).containsExactly(1, 2, 3);
  }

  @Test
  void floatThatTheCycleOnlyPassesSinksBack() {
    assertThat(
            gar.play("open 1; dialog 2 0; dialog 3 0; focus_recent next; focus_recent next")
                .stack())
        .containsExactly(1, 2, 3);
  }

  @Test
  void cancelledCycleLeavesNoTrace() {
    TestState desk =
        new TestState().play("open 1 2; minimize; workspace 2; open 3; workspace 3; open 4");
    State before = desk.state();
    desk.run("focus_recent", "focus_recent", "focus_recent").dispatch(new Change.CycleCancelled());
    assertThat(desk.focus()).isEqualTo(4);
    assertThat(desk.state().input().cycle()).isNull();
    assertThat(Lists.map(RecentWindows.reachable(desk.state()), Client::id))
        .isEqualTo(Lists.map(RecentWindows.reachable(before), Client::id))
        .hasSize(4);
    assertThat(desk.run("workspace_back").focus()).isEqualTo(3);
    assertThat(desk.client(2).isHidden()).isTrue();
  }
}
