package gar.i3.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuaPrinterTest extends ConversionTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          set $mod Mod4 / bindsym $mod+a exec Mod4     | local mod = "Mod4" gar.bind(mod .. "+a", gar.exec("Mod4"))
          set $t term / exec a $t terminal $t          | local t = "term" gar.exec_once("a " .. t .. " terminal " .. t)
          set $t term / exec xterm $t                  | local t = "term" gar.exec_once("xterm " .. t)
          set $w "1: a" / assign [all] $w              | local w = "1: a" gar.rule("[all]", { workspace = w })
          set $1 2 / default_border pixel $1 / exec $1 | local _1 = 2 gar.set("titlebar_enabled", false) gar.set("border_width", _1) gar.exec_once(tostring(_1))
          exec $a-b / set $a-b c                       | local a_b = "c" gar.exec_once(a_b) -- set $a-b c
          set $a x / set $ab y / exec $ab $a           | local a = "x" local ab = "y" gar.exec_once(ab .. " " .. a)
          set_from_resource $f font "b" / exec $f      | local f = gar.resource("font", "b") gar.exec_once(f)
          """)
  void variableBecomesALocalWhereItsValueStands(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).isEqualTo(Objects.requireNonNullElse(lua, ""));
    assertThat(warnings).isEmpty();
  }

  @Test
  void controlCharactersAreEscapedAndEmptyLinesAreMerged() throws IOException {
    assertThat(lua("exec a\u0001\u007fb /  /  / ## c"))
        .isEqualTo("gar.exec_once(\"a\\001\\127b\")\n\n-- c");
  }

  @Test
  void longTableHasALineForEachField() throws IOException {
    assertThat(lua("bar { }"))
        .startsWith("gar.bar = {\n  position = \"bottom\",\n")
        .contains("\n    workspaces = {\n      focused = { border");
  }

  @Test
  void variablesPastLuasLimitOfLocalsAreWrittenOut() throws IOException {
    String lua =
        lua(
            IntStream.range(0, 181)
                    .mapToObj(i -> "set $v" + i + "x w" + i + " / exec $v" + i + "x")
                    .collect(joining(" / "))
                + " / set_from_resource $c c #123 / exec $c");
    assertThat(lua)
        .contains("gar.exec_once(v179x)", "gar.exec_once(\"w180\")", "gar.exec_once(\"#123\")");
  }
}
