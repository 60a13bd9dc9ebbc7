package gar.i3.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindDirectivesTest extends ConversionTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bindsym a exec --no-startup-id b c             | gar.bind("a", gar.exec("b c"))
          bindsym Group1+a mode "x"                      | gar.bind("a", gar.mode("x"))
          bindsym a move container to workspace number 3 | gar.bind("a", gar.move_to_workspace(3))
          bindsym a move window workspace web            | gar.bind("a", gar.move_to_workspace("web"))
          bindsym a move workspace to output left        | gar.bind("a", gar.i3("move workspace to output left"))
          bindsym a move to workspace number 3:x         | gar.bind("a", gar.i3("move to workspace number 3:x"))
          bindsym a workspace next                       | gar.bind("a", gar.i3("workspace next"))
          bindsym a workspace __x                        | gar.bind("a", gar.i3("workspace __x"))
          bindsym a workspace 1                          | gar.bind("a", gar.workspace("1"))
          bindsym a layout  Toggle split                 | gar.bind("a", gar.container_layout("toggle"))
          bindsym a fullscreen                           | gar.bind("a", gar.toggle_fullscreen)
          bindsym a reload                               | gar.bind("a", gar.reload)
          mode m { bindsym a reload }                    | gar.bind("a", gar.i3("reload"), { mode = "m" })
          mode m { bindsym a kill } / bindsym a exit     | gar.bind("a", gar.close, { mode = "m" }) gar.bind("a", gar.exit)
          bindsym button1 --whole-window kill            | gar.bind("button1", gar.close)
          """)
  void commandIsGarsOwnOnlyWhereThatMeansTheSame(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).isEqualTo(Objects.requireNonNullElse(lua, ""));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          workspace_auto_back_and_forth yes / bindsym a move to workspace 1 | gar.i3("move to workspace 1")
          bindsym a workspace --no-auto-back-and-forth 1               | gar.i3("workspace --no-auto-back-and-forth 1")
          """)
  void goingBackAndForthKeepsI3sCommand(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).contains(lua);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bindsym a                 | Expected a command
          mode a { / bar { / } / }  | bar cannot stand here
          mode a { / bindsym a kill | a block is not closed
          """)
  void mistakeIsNamed(String lines, String cause) throws IOException {
    lua(lines);
    assertThat(warnings).singleElement().asString().contains(cause);
  }
}
