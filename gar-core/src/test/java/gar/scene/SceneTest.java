package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
  private final TestState gar = new TestState();

  @Test
  void onlyWhatHasChangedIsWorkedOutAgain() {
    Scene first = Scene.of(gar.play("open 1; workspace 2; open 2").state(), null);
    Scene second = Scene.of(gar.open(3).state(), first);
    assertThat(first.changedSince(null)).hasSize(2);
    assertThat(second.changedSince(first))
        .extracting(WindowScene::window)
        .containsExactly(new WindowId(2), new WindowId(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mark a
          set border_width 5
          focus_parent
          focus_monitor next
          workspace 2
          """)
  void sceneMadeFromTheLastSeesWhatLiesOutsideItsWorkspace(String command) {
    Scene before =
        Scene.of(
            gar.withTwoMonitors()
                .play("set titlebar_enabled true; set titlebar_marks true; open 1 2")
                .state(),
            null);
    Scene after = Scene.of(gar.run(command).state(), before);
    assertThat(after.stack())
        .isEqualTo(Scene.of(gar.state(), null).stack())
        .isNotEqualTo(before.stack());
  }

  @Test
  void preselectionShowsItsHalfWhileItsTileDoes() {
    assertThat(Scene.of(gar.open(1, 2).state(), null).preselection()).isEmpty();
    assertThat(Scene.of(gar.run("preselect down").state(), null).preselection())
        .contains(new Rect(960, 540, 960, 540));
  }

  @Test
  void docksLieInTheirLayersAndOneThatIsNotManagedIsLeftOut() {
    gar.open(1).dialog(2, 0).run("toggle_above");
    for (Dock.Kind kind : Dock.Kind.values()) {
      gar.dispatch(
          new Change.DockChanged(
              new Dock(new WindowId(20 + kind.ordinal()), kind, new Rect(0, 0, 9, 9), List.of())));
    }
    List<WindowScene> windows = Scene.of(gar.state(), null).windows();
    assertThat(gar.stack()).containsExactly(20, 21, 1, 22, 2);
    assertThat(windows)
        .extracting(WindowScene::isDock)
        .containsExactly(true, true, false, true, false);
    assertThat(windows)
        .extracting(WindowScene::wantsClicks)
        .containsExactly(true, false, true, false, false);
    assertThat(windows)
        .extracting(scene -> scene.is(WindowState.STICKY))
        .containsExactly(true, true, false, true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1                            | set gap_outer 1
          open 1                            | set border_width 1
          open 1                            | set border_color_focused red
          open 1                            | set border_gradient_enabled true
          open 1                            | toggle_above
          open 1; workspace 2               | set titlebar_enabled true
          open 1; workspace 3               | move_to_workspace 2 1
          set titlebar_enabled true; open 1 | set titlebar_align right
          """)
  void frameNeedsAnUpdateForAnyChangeThatShows(String before, String change) {
    WindowScene old = gar.play(before).scene(1);
    assertThat(old.needsNoUpdateFrom(gar.scene(1))).isTrue();
    assertThat(old.needsNoUpdateFrom(null)).isFalse();
    assertThat(gar.play(change).scene(1).needsNoUpdateFrom(old)).isFalse();
  }

  @Test
  void goingBackToAnUnchangedWorkspaceNeedsNoLayout() {
    Scene first = Scene.of(gar.play("open 1; workspace 2; open 2").state(), null);
    Scene away = Scene.of(gar.run("workspace 1").state(), first);
    Scene back = Scene.of(gar.run("workspace 2").state(), away);
    assertThat(back.parts().get(1)).isSameAs(first.parts().get(1));
    assertThat(back.changedSince(away)).hasSize(2);
    assertThat(back.stack()).isEqualTo(Scene.of(gar.state(), null).stack());
  }
}
