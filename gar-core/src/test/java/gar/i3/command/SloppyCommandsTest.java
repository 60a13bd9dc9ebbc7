package gar.i3.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SloppyCommandsTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "floating enable sticky enable border pixel 7",
        "floatingenable,stickyenable;borderpixel7"
      })
  void commandsNeedNeitherCommasNorSpaces(String line) {
    gar.open(1).i3(line);
    assertThat(
            List.of(
                gar.client(1).isFloating(),
                gar.client(1).isSticky(),
                gar.scene(1).extents().border()))
        .containsExactly(true, true, 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "floating enabled | floating enable | false",
        "kill # bye | kill | false",
        "split v; # why | split v | false",
        "workspace \"1\" 0 | workspace \"1\" | false",
        "split v; xyzzy | split v | true",
        "kill now | '' | true",
        "move left far | '' | true",
        "border pixel thick | '' | true"
      })
  void strayWordsAfterACommandAreNoMistake(String line, String runs, boolean isMistake) {
    CommandList commands = new CommandList(line);
    assertThat(commands.parsedPrefix()).isEqualTo(runs);
    assertThat(commands.mistake().isPresent()).isEqualTo(isMistake);
  }

  @Test
  void nameThatBeginsWithAKeywordStaysWhole() {
    assertThat(gar.i3("workspace nextcloud").state().current().name()).isEqualTo("nextcloud");
    assertThat(gar.i3("rename workspace to to; rename workspace to to b").state().current().name())
        .isEqualTo("b");
  }

  @Test
  void windowIsTakenAlongToAPreviousWorkspaceThatHadGone() {
    gar.i3("workspace c; workspace b; workspace a")
        .open(1, 2)
        .i3("move container to workspace back_and_forth; workspace back_and_forth");
    assertThat(gar.state().current().name()).isEqualTo("b");
    assertThat(gar.focus()).isEqualTo(2);
  }
}
