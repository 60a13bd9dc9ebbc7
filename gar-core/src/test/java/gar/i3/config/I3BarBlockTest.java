package gar.i3.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I3BarBlockTest extends ConversionTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bar { }                                                      | position = "bottom", height = 19, fonts = { "monospace 8" },
          bar { } / font pango:Sans 12                                 | height = 25, fonts = { "Sans 12" },
          bar { / height 40 / position top / }                         | position = "top", height = 40,
          bar { / height 0 / }                                         | height = 19,
          bar { / output A / status_command s t / }                    | monitors = { "A" }, status_command = "s t",
          bar { / output * / }                                         | separator_color = "#666666", modules_left = { "workspaces", "mode" },
          bar { / workspace_buttons no / }                             | modules_left = { "mode" },
          bar { / binding_mode_indicator no / }                        | modules_left = { "workspaces" },
          bar { / tray_output none / }                                 | modules_right = { "status" },
          bar { / tray_output A / }                                    | tray = { monitor = "A" }
          bar { / strip_workspace_numbers yes / }                      | strip_numbers = true
          bar { / mode invisible / }                                   | gar.set("bar_hidden", true)
          bar { / wheel_up_cmd kill / }                                | on_scroll_up = gar.close
          bar { / bindsym button5 nop / bindsym button6 kill / }       | on_scroll_down = gar.i3("nop"), },
          bar { / colors { / background #123 / } / }                   | background = "#123",
          bar { / colors { / urgent_workspace #111 #222 #333 #444 / } / } | urgent = { border = "#111", background = "#222", foreground = "#333" }
          bar { / colors { / active_workspace #111 #222 / } / }        | visible = { border = "#333333", background = "#222", foreground = "#111" }
          bar { }                                                      | mode = { border = "#2f343a", background = "#900000", foreground = "#ffffff" }
          """)
  void firstBlockBecomesGarsBar(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).contains(lua);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bar { } / bar { / font a / }                         | gar.i3bar({ id = "bar-1", font = "a" })
          bar { } / bar { / font a / modifier Mod1 / }         | modifier = 8
          bar { } / bar { / modifier none / tray_padding 3 / } | modifier = 0, tray_padding = 3
          bar { } / bar { / output A / hidden_state show / }   | outputs = { "A" }
          bar { } / bar { / bindsym --release button1 nop / }  | { input_code = 1, command = "nop", release = true }
          bar { } / bar { / colors { separator #123 } / }      | colors = { separator = "#123" }
          """)
  void anyOtherBlockRunsI3bar(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).contains(lua);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bar { / frob 1 / }                    | Unknown directive in a bar: frob
          bar { / bindsym a nop / }             | only buttons
          bar { / bindsym button1 nop; frob / } | frob
          bar { / colors { / frob #111 / } / }  | in a bar: frob
          bar { / colors { / background / } / } | a colour such as
          """)
  void mistakeIsNamed(String lines, String cause) throws IOException {
    lua(lines);
    assertThat(warnings).singleElement().asString().contains(cause);
  }
}
