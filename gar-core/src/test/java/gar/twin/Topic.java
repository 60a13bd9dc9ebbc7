package gar.twin;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The steps that a random sequence is drawn from. A step that is named twice is drawn twice as
 * often.
 */
public enum Topic {
  TREE,
  FLOATS,
  MARKS,
  SCRATCHPAD,
  SIZES,
  FULLSCREEN,
  MONITORS,
  CONTAINERS;

  /** The i3 config under which the steps are taken. */
  public static final String CONFIG =
      """
      # i3 config file (v4)
      font fixed
      default_border pixel 2
      default_floating_border pixel 2
      focus_follows_mouse no
      mouse_warping none
      force_display_urgency_hint 0 ms
      """;

  private static final int LENGTH = 50;

  private static final List<String> EVERYDAY =
      List.of(
          "open",
          "open",
          "open",
          "open",
          "open",
          "open",
          "close 0",
          "close focused",
          "focus left",
          "focus right",
          "focus up",
          "focus down",
          "move left",
          "move right",
          "move up",
          "move down",
          "split h",
          "split v",
          "layout tabbed",
          "workspace 1",
          "workspace 2",
          "move container to workspace 1",
          "move container to workspace 2");

  public List<String> steps(int seed) {
    List<String> choices = Stream.concat(EVERYDAY.stream(), own().stream()).toList();
    return new Random(seed).ints(LENGTH, 0, choices.size()).mapToObj(choices::get).toList();
  }

  /** Names the file that has i3's answers. */
  public String answers() {
    return "gar-core/src/test/resources/gar/i3/answers/" + name().toLowerCase(Locale.ROOT) + ".txt";
  }

  private List<String> own() {
    return switch (this) {
      case TREE ->
          List.of(
              "close 1",
              "focus parent",
              "focus parent",
              "focus parent",
              "focus child",
              "split toggle",
              "layout stacking",
              "layout splitv",
              "layout toggle split",
              "layout toggle",
              "layout toggle all",
              "layout toggle tabbed splith",
              "focus next",
              "focus prev sibling");
      case FLOATS ->
          List.of(
              "floating toggle",
              "floating toggle",
              "floating enable",
              "focus mode_toggle",
              "focus floating",
              "focus tiling",
              "move position 100 200",
              "move position center",
              "[floating] resize set 500 400",
              "resize grow left 30 px or 5 ppt",
              "move up 40 px");
      case MARKS ->
          List.of(
              "mark --toggle a",
              "mark --add --toggle b",
              "mark --toggle c",
              "unmark a",
              "[con_mark=a] focus",
              "[con_mark=b] focus",
              "swap container with mark a",
              "swap container with mark b",
              "move container to mark a",
              "[con_mark=c] move container to workspace 2");
      case SCRATCHPAD ->
          List.of(
              "move scratchpad",
              "move scratchpad",
              "scratchpad show",
              "scratchpad show",
              "scratchpad show",
              "[title=w1$] scratchpad show",
              "floating disable");
      case SIZES ->
          List.of(
              "focus parent",
              "resize grow width 10 px or 10 ppt",
              "resize shrink height 10 px or 5 ppt",
              "resize grow left 10 px or 5 ppt",
              "resize shrink down",
              "resize set width 30 ppt",
              "resize grow width 96 px");
      case FULLSCREEN ->
          List.of(
              "fullscreen toggle",
              "fullscreen toggle",
              "fullscreen disable",
              "[title=w1] focus",
              "[title=w2] fullscreen enable");
      case MONITORS ->
          List.of(
              "focus output right",
              "focus output L",
              "move container to output right",
              "move workspace to output left",
              "workspace 3",
              "workspace next",
              "workspace prev_on_output",
              "rename workspace 1 to 7");
      case CONTAINERS ->
          List.of(
              "focus parent",
              "focus parent",
              "focus child",
              "mark --toggle a",
              "[con_mark=a] focus",
              "[con_mark=a] layout stacking",
              "[con_mark=a] move container to workspace 2",
              "[con_mark=a] resize grow width 10 px or 10 ppt");
    };
  }
}
