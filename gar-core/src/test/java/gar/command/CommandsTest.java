package gar.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.Call;
import gar.api.Command;
import gar.api.Program;
import gar.fixtures.I3Socket;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.NewWindow;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that act outside the state, and those that reply. */
class CommandsTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          close         | close 1
          force_close   | force_close 1
          exec a        | exec a
          exec_once a   | exec_once a
          show_bindings | show_bindings
          notify hello  | notify hello
          exit_prompt   | exit_prompt
          i3 nop        | i3 nop
          reload        | reload
          restart       | restart
          exit          | exit
          """)
  void commandHasItsEffect(String command, String effect) {
    assertThat(gar.play("open 1").run(command).effects.done).containsExactly(effect);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          get_tree       | "nodes":{"window":1}
          get_workspaces | "tiled_count":1
          get_focused    | "title":"title 1"
          get_windows    | [{"id":1,
          get_outputs    | "active_workspace":1
          get_bindings   | "mode":"resize"
          get_bars       | []
          get_notices    | []
          get_version    | "name":"gar"
          get_stats      | "x_requests":0
          explain        | "window":1
          """)
  void queryReplies(String query, String json) {
    assertThat(
            I3Socket.json(gar.open(1).store.dispatch(Call.parse(Command.named(query))).get())
                .toString())
        .contains(json);
  }

  @Test
  void execPassesAListOnAsItIsAndNamesItsWorkspace() {
    gar.call("exec", "command", List.of("echo", "$(id)", 7), "workspace", 3);
    assertThat(gar.effects.lastProgram).isEqualTo(new Program.Words(List.of("echo", "$(id)", "7")));
    assertThat(gar.effects.lastWorkspace.name()).isEqualTo("3");
    assertThat(gar.state().current().name()).isEqualTo("1");
    assertThatThrownBy(() -> gar.run("exec a mail"))
        .hasMessageContaining("Unknown workspace: mail");
  }

  @Test
  void programForAWorkspaceThatIsMadeOnDemandOpensThere() {
    gar.run("set dynamic_workspaces true", "exec a mail", "workspace other");
    NewWindow plain = TestState.newWindow(1, new TestHints().build(), Map.of(), List.of());
    gar.dispatch(
        new Change.WindowMapped(
            new NewWindow(
                plain.client(),
                plain.asked(),
                false,
                OptionalInt.empty(),
                gar.effects.lastWorkspace,
                NewWindow.Origin.STARTED_BY_USER,
                List.of())));
    assertThat(gar.workspaceOf(1)).isEqualTo("mail");
  }

  @Test
  void settingsAndModesChangeAndAreRead() {
    gar.run("toggle_bar", "mode resize", "set gap_inner 4 2");
    assertThat(gar.store.dispatch(Call.parse(Command.GET, "bar_hidden")).get()).isEqualTo(true);
    assertThat(gar.store.dispatch(Call.parse(Command.GET, "gap_inner", 2)).get()).isEqualTo(4);
    assertThat(gar.store.dispatch(Call.parse(Command.GET, "gap_inner", 3)).get()).isEqualTo(0);
    assertThat(gar.store.dispatch(Call.parse(Command.EVAL, "1")).get()).isEqualTo("1");
    assertThat(gar.state().mode()).isEqualTo("resize");
    assertThatThrownBy(() -> gar.run("mode other"))
        .hasMessage("Unknown mode: other (known: default, resize)");
  }

  @Test
  void onlyCallsThatActAreCounted() {
    gar.run("get_tree", "sync", "workspace 2");
    assertThat(gar.store.calls()).isEqualTo(1);
  }
}
