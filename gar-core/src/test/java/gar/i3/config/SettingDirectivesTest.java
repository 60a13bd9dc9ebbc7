package gar.i3.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingDirectivesTest extends ConversionTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          font pango:Sans 12                | gar.set("titlebar_font", "Sans 12") gar.set("titlebar_height", 24)
          floating_modifier Mod1            | gar.set("mod_key", "Mod1")
          floating_modifier            | gar.set("drag_modifier", "none")
          floating_modifier Mod4 + Shift | gar.set("drag_modifier", "Mod4+Shift")
          floating_maximum_size 800 x -1    | gar.set("float_max_width", 800) gar.set("float_max_height", 0)
          floating_maximum_size 0 x 1       | gar.set("float_max_height", 1)
          floating_maximum_size 0 x 0       | -- Has no effect: floating_maximum_size 0 x 0
          default_orientation horizontal    | gar.set("workspace_layout", "row")
          default_orientation vertical      | gar.set("workspace_layout", "column")
          default_orientation auto          | -- Has no effect: default_orientation auto
          workspace_layout stacking         | gar.set("workspace_layout", "stacked")
          workspace_layout default          | -- Has no effect: workspace_layout default
          title_align right                 | gar.set("titlebar_align", "right")
          default_border normal             | gar.set("titlebar_enabled", true) gar.set("border_width", 2)
          new_float none                    | gar.set("dialog_titlebar", false) gar.set("dialog_border_width", 0)
          smart_borders no_gaps             | gar.set("hide_edge_borders", "no_gaps")
          hide_edge_borders yes | gar.set("hide_edge_borders", "vertical")
          hide_edge_borders both | gar.set("hide_edge_borders", "both")
          hide_edge_borders smart_no_gaps | gar.set("hide_edge_borders", "lone_no_gaps")
          smart_gaps inverse_outer | gar.set("outer_gaps_when_alone", true)
          tiling_drag titlebar modifier | gar.set("drag_tiles", "both")
          tiling_drag titlebar | gar.set("drag_tiles", "titlebar")
          tiling_drag off | gar.set("drag_tiles", "off")
          floating_minimum_size -1x20 | gar.set("float_min_width", 0) gar.set("float_min_height", 20)
          popup_during_fullscreen ignore | gar.set("popup_during_fullscreen", "ignore")
          show_marks maybe title_align right | gar.set("titlebar_marks", false) gar.set("titlebar_align", "right")
          smart_gaps on                     | gar.set("smart_gaps", true)
          focus_follows_mouse no            | gar.set("focus_follows_mouse", false)
          mouse_warping none                | gar.set("mouse_follows_monitor", false)
          focus_wrapping no                 | gar.set("focus_wrap", false)
          focus_wrapping force              | gar.set("focus_wrap_within", "container")
          focus_wrapping workspace          | gar.set("focus_wrap_within", "workspace")
          force_focus_wrapping yes          | gar.set("focus_wrap_within", "container")
          focus_on_window_activation urgent | gar.set("focus_on_activation", "urgent")
          show_marks no                     | gar.set("titlebar_marks", false)
          force_xinerama no                 | -- Has no effect: force_xinerama no
          ipc_kill_timeout 5                | -- Has no effect: ipc_kill_timeout 5
          """)
  void directiveBecomesItsSettings(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).isEqualTo(Objects.requireNonNullElse(lua, ""));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          client.focused #111 #222 #333 #444 #555   | gar.set("border_color_focused", "#555")
          client.unfocused #111 #222 #333 # comment | gar.set("titlebar_text_color_unfocused", "#333")
          client.urgent #111 #222 #333 #444         | gar.set("border_color_urgent", "#222")
          client.focused_inactive #111 #222 #333    | gar.set("titlebar_color_inactive", "#222")
          hide_edge_borders smart                   | gar.set("smart_borders", true)
          """)
  void coloursAndEdgesAreSet(String lines, String lua) throws IOException {
    assertThat(oneLine(lines)).contains(lua);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fake-outputs 1x1+0+0 | xrandr --setmonitor
          border_radius 4 | i3 refuses border_radius
          gaps inner 4 # wide | more on its line
          client.focused #111 $b #222 | is no colour
          floating_maximum_size 1 2    | Expected x
          client.focused #111 #222     | 3 to 5 colours
          exec picom / border_radius 4 | Round corners are picom's
          frob { / bindsym a kill / }  | Unknown directive: frob
          """)
  void whatGarCannotDoIsNamed(String lines, String cause) throws IOException {
    lua(lines);
    assertThat(warnings).first().asString().contains(cause);
  }
}
