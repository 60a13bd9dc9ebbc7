package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.config.Binding;
import gar.config.Config;
import gar.fixtures.TestConfigs;
import gar.i3.config.I3Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadI3Test {
  private static final List<String> STARTS =
      List.of(
          ("bindsym|bindsym $v|bindcode 30|bindsym Mod4+a|bindsym button1|set $v|set $w|set_from_resource $v i3wm.color1|mode|mode a {|bar {|colors {|}|for_window [all]|assign [class=a]|no_focus|exec|exec_always|"
                  + "font|gaps inner|gaps top|workspace 1 output|workspace $w gaps inner|client.focused #111 $v|floating_modifier|default_border pixel|status_command|background|focused_workspace $v|output|include|#|height|id")
              .split("\\|", -1));
  private static final List<String> WORDS =
      List.of(
          "$v $w 1 -5 999999 007 \" \"a\\\" ' \\ ; , [ ] { } #abc #12345 --release kill workspace number exec mode Mod1 ]] --[[ os.exit() é \0 \r end ="
              .split(" ", -1));

  private final TestConfigs configs = new TestConfigs();

  @Test
  void loadedConfigTakesResourcesAndItsBindingsNameTheirOwnLines(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("config"),
        "set_from_resource $c i3wm.color1 #000000\nclient.focused $c $c #ffffff\n\nbindsym Mod4+a focus left");
    Config config =
        load(folder, "gar.load_i3('" + folder + "/config') gar.set('focus_wrap', false)");
    assertThat(config.settings().get(Setting.BORDER_COLOR_FOCUSED)).isEqualTo(0x123456);
    assertThat(config.settings().get(Setting.FOCUS_WRAP)).isFalse();
    assertThat(config.bindings()).extracting(Binding::source).containsExactly(folder + "/config:4");
  }

  @Property(seed = "1", tries = 600)
  void anyFileLoadsAndConvertsToTheSameBindings(@ForAll("files") List<String> lines)
      throws IOException {
    Path folder = Files.createTempDirectory("i3");
    try {
      Path file = Files.writeString(folder.resolve("config"), String.join("\n", lines));
      Config loaded = load(folder, "gar.load_i3('" + file + "')");
      Config converted = load(folder, I3Config.toLua(file, name -> null, warning -> {}));
      if (lines.stream().noneMatch(line -> line.contains("set_from_resource"))) {
        assertThat(summary(converted)).isEqualTo(summary(loaded));
      }
    } finally {
      for (String name : List.of("config", "init.lua", "")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  @Provide
  Arbitrary<List<String>> files() {
    return Combinators.combine(Arbitraries.of(STARTS), Arbitraries.of(WORDS).list().ofMaxSize(3))
        .as((start, words) -> start + " " + String.join(" ", words))
        .list()
        .ofMaxSize(12);
  }

  private static List<String> summary(Config config) {
    return Stream.concat(
            config.bindings().stream()
                .map(binding -> binding.mode() + " " + binding.chord() + " " + binding.action()),
            Setting.ALL.stream()
                .map(setting -> setting.name() + " " + config.settings().plain(setting)))
        .toList();
  }

  private Config load(Path folder, String lua) throws IOException {
    try (LuaConfig config = configs.load(Files.writeString(folder.resolve("init.lua"), lua))) {
      return config.config();
    }
  }
}
