package gar.i3.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class I3FilesTest {

  @TempDir Path home;

  @Test
  void configIsFoundWhereI3LooksForIt() throws IOException {
    Map<String, String> environment =
        new HashMap<>(Map.of("HOME", home.toString(), "XDG_CONFIG_DIRS", home + "/etc"));
    for (String file : List.of("etc/i3/config", ".i3/config", ".config/i3/config")) {
      assertThat(I3Files.find(environment::get)).isNotEqualTo(home.resolve(file));
      write(file, "");
      assertThat(I3Files.find(environment::get)).isEqualTo(home.resolve(file));
    }
    environment.put("XDG_CONFIG_HOME", home + "/etc");
    assertThat(I3Files.usersConfig(environment::get)).contains(home.resolve("etc/i3/config"));
  }

  @Test
  void includeExpandsVariablesAndPassesOverHiddenFiles() throws IOException {
    write("parts/a", "exec a");
    write("parts/.b", "exec b");
    write("more/.c", "exec c");
    List<String> warnings = new ArrayList<>();
    I3Config.Loaded loaded =
        I3Config.load(
            write(
                "config",
                "include ${P}/*\ninclude $HOME/more/.?\ninclude none/*\ninclude *a*a*a*a*a*"),
            Map.of("HOME", home.toString(), "P", "parts")::get,
            name -> Optional.empty(),
            warnings::add);
    assertThat(loaded.files())
        .extracting(file -> home.relativize(file.path()).toString())
        .containsExactly("config", "parts/a", "more/.c");
    assertThat(loaded.chunks())
        .endsWith(new I3Config.Chunk("gar.exec_once(\"c\")", home.resolve("more/.c"), 1));
    assertThat(warnings).singleElement().asString().contains("config:4: ", "5 stars");
  }

  @Test
  void lineThatGoesOnHasTheNumberOfItsStartAndABindingKeepsItsCommand() throws IOException {
    I3Config.Loaded loaded =
        I3Config.load(
            write("config", "set_from_resource $k key a\nbindsym \\\n$k kill\nset x y"),
            name -> null,
            name -> Optional.of("b"),
            warning -> assertThat(warning).contains("config:4: A variable is set by"));
    assertThat(loaded.chunks())
        .endsWith(
            new I3Config.Chunk(
                "gar.bind(\"b\", gar.close, { description = \"kill\" })",
                home.resolve("config"),
                2));
  }

  @Test
  void missingFileIsNamed() {
    assertThatThrownBy(() -> I3Config.toLua(home.resolve("none"), name -> null, warning -> {}))
        .hasMessageContaining("There is no file");
  }

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(home.resolve(file).getParent());
    return Files.writeString(home.resolve(file), text);
  }
}
