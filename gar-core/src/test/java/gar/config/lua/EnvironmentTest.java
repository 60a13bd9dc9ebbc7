package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** gar.env. */
class EnvironmentTest {

  private final TestConfigs configs = new TestConfigs();
  @TempDir Path folder;

  @Test
  void eachLoadBeginsWithTheVariablesOfTheLogin() throws IOException {
    String lua = "gar.env('PATH', os.getenv('PATH') .. ':/more') gar.env('HOME', nil)";
    load(lua + " gar.env('ONCE', 1)");
    assertThat(configs.shell.variable("ONCE")).isEqualTo("1");
    load(lua);
    assertThat(Stream.of("PATH", "HOME", "ONCE").map(configs.shell::variable))
        .containsExactly(System.getenv("PATH") + ":/more", null, null);
  }

  @Test
  void loadThatFailsLeavesThemAsTheyWere() throws IOException {
    load("gar.env('EDITOR', 'ed')");
    assertThatThrownBy(() -> load("gar.env('EDITOR', 'vi') gar.env('A=B', 'c')"))
        .hasMessageContaining("init.lua:1: gar.env: the name must be");
    assertThatThrownBy(() -> load("gar.env('EDITOR', {})"))
        .hasMessageContaining("the value must be");
    assertThat(configs.shell.variable("EDITOR")).isEqualTo("ed");
  }

  private void load(String lua) throws IOException {
    configs.load(Files.writeString(folder.resolve("init.lua"), lua));
  }
}
