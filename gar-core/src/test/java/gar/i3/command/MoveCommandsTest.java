package gar.i3.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveCommandsTest {
  private final TestState gar = new TestState().withTwoMonitors();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i3 move left                                         | 1 | 90,100 404x304
          i3 move down 10 ppt                                  | 1 | 100,208 404x304
          i3 move position 2000 px 50 px                       | 1 | 2000,50 404x304
          i3 move position 2000 0, move position 10 ppt 25 ppt | 1 | 2048,256 404x304
          i3 move absolute position center                     | 1 | 1798,388 404x304
          i3 move position mouse                               | 1 | 498,348 404x304
          i3 move position 999999 -999999                      | 1 | 2796,0 404x304
          i3 resize set 50 ppt 25 ppt                          | 1 | 100,100 960x270
          i3 resize set height 10                              | 1 | 100,100 404x50
          i3 resize set width 500 height 0                     | 1 | 100,100 500x304
          i3 resize shrink width                               | 1 | 100,100 394x304
          i3 resize grow up 10 ppt                             | 1 | 100,-8 404x412
          """)
  void floatIsMovedAndResized(String steps, int window, String place) {
    assertThat(gar.play("dialog 1 0; float_geometry 100 100").play(steps).place(window))
        .isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i3 resize set 480 px 270 px         | 3 | 1440,810 480x270
          i3 resize set height 25 ppt         | 3 | 960,810 960x270
          i3 resize grow width                | 3 | 768,540 1152x540
          i3 resize grow width 60 px or 0 ppt | 3 | 900,540 1020x540
          """)
  void tileIsResized(String steps, int window, String place) {
    assertThat(gar.open(1, 2, 3).play(steps).place(window)).isEqualTo(place);
  }

  @Test
  void windowFromTheScratchpadComesOutOnItsNewWorkspace() {
    gar.open(1, 2).i3("move scratchpad; [con_id=2] move to workspace mail");
    assertThat(gar.client(2).isHidden()).isFalse();
    assertThat(gar.workspaceOf(2)).isEqualTo("mail");
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void windowGoesIntoAMarkedContainerOrAfterItsMarkIntoTheScratchpad() {
    assertThat(
            gar.open(1, 2, 3)
                .i3("focus up; focus parent; mark c; [con_id=1] move to mark c")
                .root())
        .isEqualTo("column[2, 1, 3]");
    assertThat(
            gar.i3("[con_id=3] mark s, move scratchpad; [con_id=1] move to mark s")
                .client(1)
                .isHidden())
        .isTrue();
  }

  @Test
  void workspaceOfWhatIsChosenMovesAndTheUserStays() {
    assertThat(
            gar.play("open 1; workspace 2")
                .i3("[con_id=1] move workspace to output R")
                .assignment())
        .isEqualTo("RLLLLRRRRR");
    assertThat(gar.state().current().name()).isEqualTo("2");
  }

  @Test
  void swapTakesAnIdToo() {
    assertThat(gar.open(1, 2).i3("swap container with id 1").root()).isEqualTo("row[2, 1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workspace b                           | B
          workspace number 7                    | 7:c
          workspace number 2                    | B
          workspace current                     | a
          workspace d; workspace back_and_forth | a
          workspace d; workspace next_on_output | d
          focus output nonprimary               | 7:c
          focus output current                  | a
          focus output next                     | 7:c
          focus output left                     | 7:c
          focus output nowhere L R              | 7:c
          """)
  void workspaceAndOutputAreFoundAsInI3(String commands, String workspace) {
    assertThat(
            new TestState()
                .play("set workspaces a,B,7:c,d; open 1")
                .withTwoMonitors()
                .i3(commands)
                .state()
                .current()
                .name())
        .isEqualTo(workspace);
  }

  @Test
  void namingTheFocusedWorkspaceGoesBackUnlessAFlagSaysNo() {
    assertThat(
            gar.run("set workspace_auto_back true")
                .i3("workspace 2; workspace --no-auto-back-and-forth 2")
                .state()
                .current()
                .name())
        .isEqualTo("2");
    assertThat(gar.open(1).i3("move --no-auto-back-and-forth to workspace 2").workspaceOf(1))
        .isEqualTo("2");
    assertThat(gar.i3("move to workspace 2").workspaceOf(1)).isEqualTo("1");
  }
}
