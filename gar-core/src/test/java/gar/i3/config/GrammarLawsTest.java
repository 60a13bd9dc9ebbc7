package gar.i3.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Gives generated lines, many of them sloppy, to gar and to {@code i3 -C}. */
class GrammarLawsTest {
  /**
   * Each form is a line in parts, and each part has alternatives. Commands, keys and colours are
   * sound, since {@code i3 -C} does not look into those.
   */
  private static final List<String> FORMS =
      List.of(
          "bindsym|BINDSYM,--release|,Mod4+|mod1 + Shift +|$mod+|Control|Group2+|,x|Return|plus,--whole-window|,kill|splitv|floating enable border none|nop a # b|exec \"a;b\"|workspace \"1\" 0|",
          "bindcode|bind,Mod4+|,38,focus left|",
          "for_window|no_focus|assign,[|,class=a|title = \"b c\"|all|klass=a|floating_from=user class=a,]|,sticky enable|",
          "gaps,inner|outer|top|sideways|,4|-2|x|,px|",
          "workspace,2|\"a b\",output A|output A B|gaps inner 3|gaps|outputs A|on A",
          "default_border|new_window|new_float|default_floating_border,normal|pixel|1pixel|none|thick,3|,px|",
          "hide_edge_borders|smart_borders|smart_gaps|focus_wrapping,yes|on|off|0|none|both|smart|smart_no_gaps|no_gaps|inverse_outer|force|workspace|",
          "focus_follows_mouse|show_marks|force_xinerama|workspace_auto_back_and_forth|force_focus_wrapping,yes|no|maybe|",
          "floating_modifier,Mod4|Mod1+Shift|none|$mod|",
          "floating_minimum_size|floating_maximum_size,75|-1|,x|X|,50|",
          "workspace_layout|default_orientation|title_align|mouse_warping|popup_during_fullscreen,default|tabbed|auto|left|none|output|smart|ignore|",
          "tiling_drag,modifier|titlebar|off|on|,titlebar|",
          "force_display_urgency_hint|ipc_kill_timeout|border_radius,500|,ms|",
          "client.focused|client.urgent|client.placeholder|client.other, #112233 #445566 | , #778899 | , #aabbcc #ddeeff | ",
          "exec|exec_always|font,--no-startup-id |,a|\"a b\"|",
          "bar {\n,position|mode|hidden_state|height|tray_padding|padding|verbose|modifier|id,top|hide|4|4 px|1 2 3 4|Mod1|none|,\n}");

  @Property(seed = "25", tries = 600)
  void garWarnsOfALineIfAndOnlyIfI3RefusesIt(@ForAll("lines") String line)
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            Files.createTempFile("gar-grammar", ".conf"), "# i3 config file (v4)\n" + line + "\n");
    try {
      List<String> warnings = new ArrayList<>();
      I3Config.toLua(file, name -> null, warnings::add);
      ProcessBuilder check =
          new ProcessBuilder("i3", "-C", "-c", file.toString()).redirectErrorStream(true);
      check.environment().remove("DISPLAY");
      Process i3 = check.start();
      String said = new String(i3.getInputStream().readAllBytes(), UTF_8);
      assertThat(warnings.isEmpty())
          .as("%s: gar says %s, and i3 says %s", line, warnings, said)
          .isEqualTo(i3.waitFor() == 0);
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> lines() {
    return Arbitraries.of(FORMS)
        .flatMap(
            form -> {
              List<Arbitrary<String>> parts =
                  Lists.map(
                      List.of(form.split(",", -1)), part -> Arbitraries.of(part.split("\\|", -1)));
              boolean endsInText = form.matches("(?s)(bind|for_|client|bar).*");
              return Combinators.combine(
                      Combinators.combine(parts).as(List::copyOf),
                      Arbitraries.of(" ", " ", "\t ", ""),
                      endsInText
                          ? Arbitraries.just("")
                          : Arbitraries.of("", "", " ", " # remark", " stray"))
                  .as(
                      (words, gap, end) ->
                          String.join(endsInText && gap.isEmpty() ? " " : gap, words) + end);
            });
  }
}
