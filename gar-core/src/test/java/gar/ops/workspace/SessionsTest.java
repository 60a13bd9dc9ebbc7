package gar.ops.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.SavedSession;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionsTest {
  private final TestState before = new TestState().withTwoMonitors();
  private final TestState after = new TestState().withTwoMonitors();

  private List<SavedSession.Desk> begin(String script) {
    List<SavedSession.Desk> desks = Sessions.desksOf(before.play(script).state());
    after.dispatch(new Change.SessionBegun(desks));
    return desks;
  }

  private void reopen(List<SavedSession.Desk> desks, int... ids) {
    for (int id : ids) {
      Hints hints = before.client(id).hints();
      for (SavedSession.Desk desk : desks) {
        for (SavedSession.Place place :
            Lists.filter(desk.windows(), each -> each.className().equals(hints.className()))) {
          after.open(
              id,
              hints,
              place
                  .actions()
                  .with(RuleAction.WORKSPACE, new WorkspaceKey.Named(desk.name()))
                  .with(RuleAction.FOCUS, false)
                  .toPlain(),
              NewWindow.Origin.NEW);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open 1 2 3; resize left 0.2; workspace 3",
        "open 1; workspace 7; open 2 3; toggle_floating; move left; resize right 0.1; toggle_above",
        "workspace 2; layout scrolling; open 1 2; column_width 0.25; workspace 8; open 3; toggle_fullscreen; workspace 1",
        "open 1 2 3; toggle_floating; toggle_sticky; mark note"
      })
  void windowsThatOpenInAnyOrderAreWhereAndAsTheyWere(String script) {
    reopen(begin(script), 3, 1, 2);
    for (int id = 1; id <= 3; id++) {
      assertThat(after.place(id)).isEqualTo(before.place(id));
      assertThat(after.workspaceOf(id)).isEqualTo(before.workspaceOf(id));
      assertThat(after.scene(id).mapped()).isEqualTo(before.scene(id).mapped());
      assertThat(after.client(id).states().with(WindowState.URGENT, false))
          .isEqualTo(before.client(id).states());
    }
    assertThat(after.state().links().marksOf(new WindowId(3)))
        .isEqualTo(before.state().links().marksOf(new WindowId(3)));
    assertThat(after.state().current().name()).isEqualTo(before.state().current().name());
  }

  @Test
  void dialogsAndWindowsThatARuleLeavesOutAreNotKept() {
    before
        .open(2, Map.of("restore", false))
        .open(4, new TestHints().className(""))
        .open(5, new TestHints().type(WindowType.SPLASH));
    assertThat(begin("open 1; dialog 3 1"))
        .flatExtracting(SavedSession.Desk::windows)
        .extracting(SavedSession.Place::className)
        .containsExactly("Class1");
  }

  @Test
  void workspaceWithOtherTilesKeepsItsArrangement() {
    after.open(3);
    begin("open 1 2");
    assertThat(after.state().current().pending().savedLayout()).isNull();
  }

  @Test
  void placesThatNoWindowHasComeForAreGivenUp() {
    List<SavedSession.Desk> desks = begin("open 1 2");
    assertThat(after.state().current().pending().savedLayout()).isNotNull();
    assertThat(
            after
                .dispatch(new Change.SessionEnded(desks))
                .state()
                .current()
                .pending()
                .savedLayout())
        .isNull();
  }
}
