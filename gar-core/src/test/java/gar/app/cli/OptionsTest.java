package gar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static Options parse(String line) {
    return Options.parse(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "'', MANAGE, , false",
    "-c a --replace, MANAGE, a, true",
    "--config=a -c @b --check, CHECK, @b, false",
    "--import-i3 a, IMPORT_I3, a, false",
    "--init --check, INIT, , false",
    "--check -v, VERSION, , false",
    "-v -h, HELP, , false"
  })
  void lineGivesATaskAndAConfig(String line, Options.Task task, Path config, boolean replace) {
    assertThat(parse(line)).isEqualTo(new Options(task, Optional.ofNullable(config), replace));
  }

  @ParameterizedTest
  @CsvSource({
    "--replce, did you mean --replace?",
    "init.lua, Unknown option: init.lua",
    "-c, --config"
  })
  void wrongUsageNamesItsCause(String line, String cause) {
    assertThatThrownBy(() -> parse(line))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void helpListsEveryOption() {
    assertThat(Options.usage())
        .startsWith("Usage: gar")
        .contains("--config", "--replace", "--check", "--init", "--import-i3", "--version");
  }
}
