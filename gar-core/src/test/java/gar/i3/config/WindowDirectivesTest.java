package gar.i3.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowDirectivesTest extends ConversionTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          for_window [class=a] kill      | gar.for_window("[class=a]", "kill")
          no_focus [class=a]             | gar.rule("[class=a]", { focus = false })
          assign [class=a] workspace 4   | gar.rule("[class=a]", { workspace = "4" })
          assign [class=a] output DP-1   | gar.rule("[class=a]", { monitor = "DP-1" })
          workspace 2 output A # comment | gar.assign_workspace(2, "A") -- comment
          exec a                         | gar.exec_once("a")
          """)
  void directiveBecomesARuleOrAProgram(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).isEqualTo(Objects.requireNonNullElse(lua, ""));
    assertThat(warnings).isEmpty();
  }
}
