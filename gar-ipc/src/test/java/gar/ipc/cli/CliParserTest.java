package gar.ipc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Command;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliParserTest {
  private static CliParser.Parsed parse(String... words) {
    return new CliParser().parse(List.of(words));
  }

  private static Map<String, Object> arguments(String... words) {
    return ((CliParser.Request) parse(words)).call().arguments();
  }

  @Test
  void wordsBecomeTypedArguments() {
    assertThat(arguments("move_to_workspace", "3", "--window", "0x10"))
        .isEqualTo(Map.of("number", 3, "window", 16));
    assertThat(arguments("float-geometry", "-5", "7")).isEqualTo(Map.of("x", -5, "y", 7));
    assertThat(arguments("set", "workspaces", "a,b")).containsEntry("value", List.of("a", "b"));
    assertThat(arguments("set", "border_color_focused", "112233")).containsEntry("value", "112233");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get-tree",
        "focus left",
        "subscribe mode reload",
        "set gap_inner 3 web",
        "exec 'a'"
      })
  void optionChangesNothingElseInALine(String line) {
    assertThat(arguments(("--socket x " + line).split(" ", -1)))
        .isEqualTo(arguments(line.split(" ", -1)));
  }

  @Test
  void textIsNeverAFileOrAVariable() {
    assertThat(arguments("exec", "@/etc/passwd ${HOME}"))
        .containsEntry("command", "@/etc/passwd ${HOME}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"focus sideways", "focus", "swop", "sync now", "--nope", "subscribe window_fokus"})
  void wrongUsageHasStatusTwoAndAHint(String line) {
    CliResult output = (CliResult) parse(line.split(" ", -1));
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.text()).startsWith("garctl: ").contains("--help").doesNotContain("Exception");
  }

  @ParameterizedTest
  @EnumSource(Command.class)
  void everyCommandHasHelpAndCompletions(Command command) {
    assertThat(((CliResult) parse(command.shellWord(), "--help")).text())
        .contains("Usage: garctl " + command.shellWord());
    for (String shell : List.of("bash", "zsh", "fish")) {
      assertThat(Completions.script(shell)).contains(command.shellWord());
    }
  }

  @Test
  void onlyTheSameLineGetsTheRememberedAnswer() {
    CliParser parser = new CliParser();
    CliParser.Parsed first = parser.parse(List.of("workspace", "1"));
    assertThat(parser.parse(List.of("workspace", "1"))).isSameAs(first);
    assertThat(((CliParser.Request) parser.parse(List.of("workspace", "2"))).call().arguments())
        .isEqualTo(Map.of("number", 2));
  }
}
