package gar.i3.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SloppyLinesTest extends ConversionTest {

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "bindsym Mod4 + Shift + x  kill => gar.bind(\"Mod4+Shift+x\", gar.close)",
        "bindsym Shift_L kill => gar.bind(\"Shift_L\", gar.close)",
        "bindsym Mode_switch+x kill # bye => gar.bind(\"Group2+x\", gar.close)",
        "bindsym --border --exclude-titlebar button2 kill => gar.bind(\"button2\", gar.close, { areas = { \"border\" } })",
        "for_window[class=a]floating enabled => gar.for_window(\"[class=a]\", \"floating enable\")",
        "workspace 7 output R / workspace 7 output L => gar.assign_workspace(7, \"R\") -- Has no effect: workspace 7 output L",
        "set $run exec / set $m Mod4 / bindsym $m + x $run a => -- set $run exec local m = \"Mod4\" gar.bind(m .. \"+x\", gar.exec(\"a\"))",
        "client.focused_tab_title #010101 #020202 #030303 => gar.set(\"titlebar_outline_focused_tab\", \"#010101\") gar.set(\"titlebar_color_focused_tab\", \"#020202\") gar.set(\"titlebar_text_color_focused_tab\", \"#030303\")"
      })
  void lineThatI3TakesGetsNoWarning(String lines, String lua) throws IOException {

    assertThat(oneLine(lines)).isEqualTo(lua);
    assertThat(warnings).isEmpty();
  }

  @Test
  void allFiveColoursCount() throws IOException {
    assertThat(oneLine("client.focused_inactive #010101 #020202 #030303 #040404 #050505"))
        .contains(
            "outline_inactive\", \"#010101",
            "indicator_color_inactive\", \"#040404",
            "border_color_inactive\", \"#050505");
  }

  @Test
  void hiddenBarShowsForItsModifier() throws IOException {
    assertThat(oneLine("bar { / mode hide / modifier Mod1 / }"))
        .contains("gar.bar = {")
        .endsWith("gar.set(\"bar_hidden\", true) gar.set(\"bar_reveal\", \"alt\")");
  }
}
