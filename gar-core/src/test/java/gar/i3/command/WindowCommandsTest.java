package gar.i3.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.RuleAction;
import gar.fixtures.TestState;
import gar.model.Nodes;
import gar.model.WindowState;
import gar.placement.FrameExtents;
import gar.scene.Titles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowCommandsTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i3 border normal                               | 2 | 20
          i3 border normal 5                             | 5 | 20
          i3 border pixel 4 px                           | 4 | 0
          i3 border 1pixel                               | 1 | 0
          i3 border none                                 | 0 | 0
          set border_width 7; i3 border pixel            | 7 | 0
          set titlebar_enabled true; i3 border pixel     | 1 | 0
          i3 border toggle                               | 2 | 20
          i3 border toggle, border toggle                | 0 | 0
          i3 border toggle, border toggle, border toggle | 2 | 0
          """)
  void borderGetsItsStyleAndWidth(String steps, int border, int title) {
    assertThat(gar.open(1).play(steps).scene(1).extents())
        .isEqualTo(new FrameExtents(border, title));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sticky enable                           | STICKY     | true
          sticky toggle; sticky toggle            | STICKY     | false
          sticky enable; sticky disable           | STICKY     | false
          fullscreen                              | FULLSCREEN | true
          move scratchpad; [all] floating disable | FLOATING   | true
          fullscreen; move scratchpad             | FULLSCREEN | false
          """)
  void stateIsSetOrToggled(String commands, WindowState state, boolean on) {
    assertThat(gar.open(1).i3(commands).client(1).is(state)).isEqualTo(on);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title_window_icon yes                       | true
          title_window_icon padding 3px               | true
          title_window_icon on; title_window_icon off | false
          title_window_icon toggle                    | true
          """)
  void titleIconIsSwitched(String commands, boolean shows) {
    assertThat(Titles.showsIcon(gar.open(1).i3(commands).state(), gar.client(1))).isEqualTo(shows);
  }

  @Test
  void titleFormatAndKillReachEveryWindowOfTheSelection() {
    gar.open(1, 2, 3).i3("focus parent; title_format \"a %title\"; kill client");
    assertThat(gar.client(2).option(RuleAction.TITLE_FORMAT)).contains("a %title");
    assertThat(gar.effects.done).containsExactly("force_close 2", "force_close 3");
  }

  @Test
  void containerFloatsAndGoesFullscreenAndToTheScratchpad() {
    gar.open(1, 2, 3).i3("focus parent; fullscreen toggle");
    assertThat(gar.place(3)).isEqualTo("0,540 1920x540");
    assertThat(gar.i3("focus child; fullscreen toggle").state().current().fullscreen()).isNull();
    assertThat(
            gar.i3("fullscreen disable; focus parent; move scratchpad; scratchpad show").place(3))
        .isEqualTo("480,540 960x405");
    assertThat(gar.i3("[class=\"Class[02]\"] scratchpad show").client(2).isHidden()).isTrue();
  }

  @Test
  void unmarkTakesOneMarkOrAllOfWhatIsChosen() {
    gar.open(1, 2).i3("mark a; mark --add b; [con_id=1] mark c; [con_id=1] unmark");
    assertThat(Nodes.marks(gar.state())).containsExactly("a", "b");
    assertThat(Nodes.marks(gar.i3("unmark b").state())).containsExactly("a");
    assertThat(Nodes.marks(gar.i3("mark --replace d").state())).containsExactly("d");
    assertThat(Nodes.marks(gar.i3("unmark").state())).isEmpty();
  }
}
