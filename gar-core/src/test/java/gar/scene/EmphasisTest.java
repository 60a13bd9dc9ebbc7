package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.api.Setting;
import gar.fixtures.TestState;
import gar.model.Settings;
import gar.ui.views.TitlePaint;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EmphasisTest {
  private final TestState gar = new TestState();

  @Test
  void lastUsedWindowOfAnotherContainerIsInactive() {
    gar.play("set border_color_inactive #00ff00; open 1 2 3; dialog 4 0; focus_window 1");
    assertThat(Stream.of(1, 2, 3, 4).map(id -> gar.scene(id).borderColor()))
        .containsExactly(0x5294e2, 0x2d2d2d, 0x00ff00, 0x00ff00);
    assertThat(gar.run("focus_window 3").scene(1).borderColor()).isEqualTo(0x2d2d2d);
  }

  @Test
  void indicatorMarksTheSideOfAWindowThatIsAloneInItsSplit() {
    assertThat(gar.open(1).scene(1).indicator()).isNull();
    gar.play("set indicator_color_focused red; set indicator_color_inactive blue");
    assertThat(gar.scene(1).indicator()).isEqualTo(new Indicator(Direction.RIGHT, 0xff0000));
    assertThat(gar.open(2).scene(2).indicator()).isNull();
    assertThat(gar.play("split column; focus_window 1").scene(2).indicator())
        .isEqualTo(new Indicator(Direction.DOWN, 0x0000ff));
  }

  @Test
  void tabAroundTheFocusFollowsTheFocusedOrTheInactiveTitle() {
    assertThat(Emphasis.AROUND_FOCUS.title(Settings.DEFAULTS))
        .isEqualTo(Emphasis.FOCUSED.title(Settings.DEFAULTS));
    Settings settings =
        gar.play("set border_color_inactive red; set titlebar_outline_inactive blue")
            .state()
            .settings();
    assertThat(Emphasis.AROUND_FOCUS.title(settings))
        .isEqualTo(new TitlePaint(0x2d2d2d, 0xb6b6b6, Optional.of(0x0000ff)));
    assertThat(
            Emphasis.AROUND_FOCUS
                .title(settings.with(Setting.TITLEBAR_COLOR_FOCUSED_TAB, "red"))
                .background())
        .isEqualTo(0xff0000);
  }
}
