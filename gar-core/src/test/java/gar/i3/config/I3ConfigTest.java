package gar.i3.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class I3ConfigTest {
  @TempDir Path home;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"/etc/i3/config", "/etc/i3/config.keycodes"})
  void debiansConfigsConvertWithNoWarning(String file) {
    assertThat(I3Config.toLua(Path.of(file), name -> null, warnings::add))
        .contains("gar.close", "gar.bar = {")
        .doesNotContain("Not converted");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "BindSym  Mod4+Q\tKILL => gar.bind(\"Mod4+Q\", gar.close)",
        "bindcode --release Mod4+28 split v => gar.bind(\"Mod4+code:28\", gar.split(\"column\"), { release = true })",
        "bindsym button2 kill => gar.bind(\"button2\", gar.close, { titlebar = true })",
        "bindsym a workspace number 3; focus left => gar.bind(\"a\", gar.i3(\"workspace number 3; focus left\"))",
        "exec_always --no-startup-id \"a; b\" => gar.on(\"startup\", gar.exec(\"a; b\"))",
        "assign [class=\"A\"] → number 4 => gar.rule('[class=\"A\"]', { workspace = 4 })",
        "workspace \"2: b\" output DP-1 primary => gar.assign_workspace(\"2: b\", { \"DP-1\", \"primary\" })",
        "new_window 1pixel => gar.set(\"border_width\", 1)",
        "gaps inner 10px¶gaps outer -4 => gar.set(\"gap_outer\", 6)",
        "gaps inner 10¶workspace 2 gaps top 20 => gar.set(\"gap_top\", 30, 2)",
        "bindsym a workspace \"1: web\" => gar.set(\"first_workspaces\", { \"1: web\" })",
        "mode x¶{¶bindsym a nop¶} => gar.bind(\"a\", gar.i3(\"nop\"), { mode = \"x\" })",
        "bar { i3bar_command i3bar -t } => i3bar_command = \"i3bar -t\"",
        "set $end 2¶bindsym Mod4+2 workspace number $END => gar.bind(\"Mod4+2\", gar.workspace(end_))",
        "client.urgent $a $b $a¶set_from_resource $a x #000¶set_from_resource $b y #000 => local b = gar.resource(\"y\", \"#000\")¶gar.set(\"titlebar_outline_urgent\", a)¶gar.set(\"titlebar_color_urgent\", b)",
        "#[[ os.exit() => -- [[ os.exit()",
        "exec a\"]]..os.exit()--'\\0 => gar.exec_once(\"a\\\"]]..os.exit()--'\\\\0\")"
      })
  void directiveBecomesLua(String config, String lua) throws IOException {
    assertThat(convert(config.replace('¶', '\n').getBytes(UTF_8))).contains(lua.replace('¶', '\n'));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "ISO-8859-1"})
  void fileMayBeSavedInAnyUsualWay(String encoding) throws IOException {
    String text = "# café \\\r\n\tbindsym Mod4+x \\\r\n  exec é \r\n";
    assertThat(convert(((encoding.equals("UTF-8") ? "\ufeff" : "") + text).getBytes(encoding)))
        .contains("-- café", "gar.bind(\"Mod4+x\", gar.exec(\"é\"))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "frobnicate yes => Unknown directive: frobnicate",
        "bindsym Mod4+nokey kill => nokey",
        "bindsym b kill => bound already",
        "bindsym c exec a; xyzzy => xyzzy",
        "for_window [class=\"(\"] kill => regular expression",
        "include config => includes itself",
        "include $(reboot) => runs no command",
        "default_border pixel 999 => border_width",
        "} => closes nothing"
      })
  void wrongLineIsNamedAndTheRestIsConverted(String line, String cause) throws IOException {
    assertThat(convert(("bindsym b nop\n" + line + "\nbindsym z kill").getBytes(UTF_8)))
        .contains("gar.bind(\"z\"");
    assertThat(warnings).singleElement().asString().contains("config:2: ", cause);
  }

  @Test
  void includesFollowPatternsAndSeeTheVariablesBeforeThem() throws IOException {
    Files.writeString(
        Files.createDirectory(home.resolve("parts")).resolve("b.conf"), "exec second $v");
    Files.writeString(home.resolve("parts/a.conf"), "exec first\ninclude b.conf");
    assertThat(convert("set $v x\ninclude ~/parts/*.conf".getBytes(UTF_8)))
        .containsSubsequence("first", "second \" .. v")
        .containsOnlyOnce("second");
  }

  @Test
  void configThatGrowsWithoutEndIsRefusedByName() {
    assertThatThrownBy(
            () ->
                convert(
                    ("set $a " + "x".repeat(9000) + "\nexec $a$a$a$a$a$a$a$a$a$a".repeat(100))
                        .getBytes(UTF_8)))
        .hasMessageContainingAll("config:", "4 MiB");
  }

  @Test
  void fiveHundredFilesMayBeIncluded() throws IOException {
    Path parts = Files.createDirectory(home.resolve("parts"));
    for (int i = 0; i < 500; i++) {
      Files.writeString(parts.resolve("part" + i), "exec part" + i);
    }
    byte[] config = "include parts/*".getBytes(UTF_8);
    assertThat(convert(config)).contains("part0", "part499");
    Files.writeString(parts.resolve("one-more"), "");
    assertThatThrownBy(() -> convert(config)).hasMessageContaining("500");
  }

  @Test
  void includesMayBeTwentyDeep() throws IOException {
    for (int i = 1; i <= 20; i++) {
      Files.writeString(home.resolve("level" + i), "exec at" + i + "\ninclude level" + (i + 1));
    }
    byte[] config = "include level1".getBytes(UTF_8);
    assertThat(convert(config)).contains("at20");
    Files.writeString(home.resolve("level21"), "");
    assertThatThrownBy(() -> convert(config)).hasMessageContaining("20 deep");
  }

  @Test
  void configAndItsIncludesMayHaveTwentyThousandLines() throws IOException {
    byte[] config = ("include part\n" + "#\n".repeat(9_999)).getBytes(UTF_8);
    Files.writeString(home.resolve("part"), "#\n".repeat(9_999) + "exec last\n");
    assertThat(convert(config)).contains("last");
    Files.writeString(home.resolve("part"), "#\n".repeat(10_000) + "exec last\n");
    assertThatThrownBy(() -> convert(config)).hasMessageContaining("20000 lines");
  }

  @Test
  void configMayHaveTwoThousandVariables() throws IOException {
    String variables =
        IntStream.range(0, 2000).mapToObj(i -> "set $v" + i + " x\n").collect(joining());
    convert((variables + "set $v7 again").getBytes(UTF_8));
    assertThat(warnings).isEmpty();
    convert((variables + "set $more x").getBytes(UTF_8));
    assertThat(warnings).singleElement().asString().contains("config:2001: ", "2000 variables");
  }

  private String convert(byte[] config) throws IOException {
    return I3Config.toLua(
        Files.write(home.resolve("config"), config),
        Map.of("HOME", home.toString())::get,
        warnings::add);
  }
}
