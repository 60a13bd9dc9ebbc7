package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A container that is fullscreen. */
class FullscreenChoiceTest {
  private final TestState gar = new TestState().withTwoMonitors().play("open 1 2 3; focus_parent");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_fullscreen true                                          | 3 | 0,540 1920x540
          set gap_inner 10; toggle_fullscreen                          | 2 | 0,0 1920x540
          toggle_fullscreen; toggle_fullscreen                         | 3 | 960,540 960x540
          toggle_fullscreen; focus_child; toggle_fullscreen            | 3 | 960,540 960x540
          toggle_fullscreen; set_fullscreen false 1                    | 3 | 0,540 1920x540
          toggle_fullscreen; open 4                                    | 4 | 960,540 960x540
          toggle_fullscreen; dialog 4 0                                | 3 | 0,540 1920x540
          toggle_fullscreen; focus_window 1                            | 3 | 960,540 960x540
          toggle_fullscreen; gone 2                                    | 3 | 960,0 960x1080
          toggle_floating; toggle_fullscreen                           | 3 | 0,540 1920x540
          toggle_floating; toggle_fullscreen; minimize; unminimize     | 3 | 960,540 960x540
          i3 fullscreen enable global                                  | 3 | 0,540 4000x540
          i3 fullscreen enable global; focus_monitor next              | 3 | 0,540 1920x540
          focus_child; i3 fullscreen enable global                     | 3 | 0,0 4000x1080
          focus_child; i3 fullscreen enable global; i3 fullscreen enable | 3 | 0,0 1920x1080
          """)
  void itCoversItsMonitor(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @Test
  void itLiesAboveTheFloatsButForItsOwnDialogsUntilOneHasTheFocus() {
    gar.play("dialog 4 0; dialog 5 2").run("set_fullscreen true " + gar.parentOf(3));
    assertThat(gar.stack()).containsExactly(1, 4, 2, 3, 5);
    assertThat(gar.run("focus_window 4").stack()).containsExactly(1, 2, 3, 5, 4);
  }

  @Test
  void windowInItCeasesToBeFullscreenByItself() {
    gar.run("toggle_fullscreen 3").run("set_fullscreen true " + gar.parentOf(3));
    assertThat(gar.client(3).isFullscreen()).isFalse();
  }

  @Test
  void itGoesFullscreenOutOfSightAndTheUserStays() {
    gar.play("focus_window 1; workspace 2").run("set_fullscreen true " + gar.parentOf(3));
    assertThat(gar.state().current().name()).isEqualTo("2");
    assertThat(gar.run("workspace 1").place(3)).isEqualTo("0,540 1920x540");
  }

  @Test
  void windowThatGoesFullscreenComesToTheFrontOnlyWhereTheUserIs() {
    assertThat(gar.run("set_fullscreen true 1").focus()).isEqualTo(1);
    assertThat(gar.play("workspace 2; set_fullscreen true 2; workspace 1").focus()).isEqualTo(1);
  }
}
