package gar.i3.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.RuleAction;
import gar.fixtures.TestState;
import gar.tree.WindowId;
import org.junit.jupiter.api.Test;

/** Details in which i3's commands act as they do in i3. */
class I3WaysTest {
  private final TestState gar = new TestState().run("set default_layout manual");

  @Test
  void marksStayInTheOrderInWhichTheyCame() {
    gar.open(1).i3("mark --add b; mark --add a; mark --add c; mark --add b");
    assertThat(gar.state().links().marksOf(new WindowId(1))).containsExactly("a", "c", "b");
  }

  @Test
  void markOnAnEmptyWorkspaceLeavesItsLastHolder() {
    gar.open(1).i3("mark a; workspace 2; mark a");
    assertThat(gar.state().links().marks()).isEmpty();
  }

  @Test
  void windowMovedToAMarkIsNextAfterTheFocus() {
    gar.open(1, 2, 3).i3("mark a; [id=1] move to mark a");
    assertThat(gar.focusOrder()).containsExactly(3, 1, 2);
  }

  @Test
  void windowThatNamesNoTypeIsNotOfTypeNormal() {
    assertThat(gar.open(1).i3Results("[window_type=normal] focus")).contains("No window matches");
  }

  @Test
  void iconPaddingOutlastsAToggle() {
    gar.open(1)
        .i3("title_window_icon padding 3px; title_window_icon toggle; title_window_icon toggle");
    assertThat(gar.client(1).option(RuleAction.ICON_PADDING)).contains(3);
    assertThat(gar.i3("title_window_icon on").client(1).option(RuleAction.ICON_PADDING))
        .contains(0);
  }

  @Test
  void formattedTitleIsTheVisibleName() {
    assertThat(gar.open(1).i3("title_format <b>%title</b>").scene(1).visibleName())
        .isEqualTo("<b>title 1</b>");
    assertThat(gar.i3("title_format %title").scene(1).visibleName()).isNull();
  }

  @Test
  void selectedWorkspaceLetsTheFocusLeaveThoughItWraps() {
    gar.withTwoMonitors()
        .play(
            "set focus_wrap true; set focus_wrap_within workspace; open 1 2; focus_parent; focus right");
    assertThat(gar.state().current().name()).isEqualTo("6");
  }

  @Test
  void windowThatComesOverTheEdgeGetsNoGroup() {
    gar.withTwoMonitors().play("set workspace_layout stacked; open 1; move right");
    assertThat(gar.root()).isEqualTo("row[1]");
  }

  @Test
  void selectionMayTakeTheKeyboard() {
    gar.play("open 1 2; focus_parent");
    assertThat(gar.state().keyboardOwner()).isPresent();
    assertThat(gar.run("set selection_takes_keyboard true").state().keyboardOwner()).isEmpty();
  }

  @Test
  void monitorsMayKeepTheServersOrder() {
    gar.run("set monitor_order as_listed").plug(TestState.RIGHT, TestState.LEFT);
    assertThat(gar.state().monitors()).containsExactly(TestState.RIGHT, TestState.LEFT);
  }
}
