package gar.i3.config;

import gar.api.CommandException;
import gar.api.Setting;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.ui.FontName;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The directives of i3 that are settings in gar. */
final class SettingDirectives {
  static final List<String> NAMES =
      List.of(
          ("font floating_modifier floating_minimum_size floating_maximum_size default_orientation workspace_layout title_align default_border new_window "
                  + "default_floating_border new_float hide_edge_borders smart_borders smart_gaps focus_follows_mouse mouse_warping focus_wrapping force_focus_wrapping "
                  + "workspace_auto_back_and_forth focus_on_window_activation show_marks border_radius popup_during_fullscreen tiling_drag force_xinerama force-xinerama "
                  + "disable_randr15 disable-randr15 force_display_urgency_hint ipc_kill_timeout restart_state fake_outputs fake-outputs")
              .split(" ", -1));

  /** How i3 behaves where its config says nothing. */
  static final List<GarCall> DEFAULTS =
      List.of(
          GarCall.set(Setting.DEFAULT_LAYOUT, "manual"),
          GarCall.set(Setting.DYNAMIC_WORKSPACES, true),
          GarCall.set(Setting.WORKSPACES, List.of()),
          GarCall.set(Setting.FOCUS_FOLLOWS_MOUSE, true),
          GarCall.set(Setting.FOCUS_WRAP, true),
          GarCall.set(Setting.MOUSE_FOLLOWS_MONITOR, true),
          GarCall.set(Setting.ESCAPE_LEAVES_MODE, false),
          GarCall.set(Setting.KEY_HINTS, false),
          GarCall.set(Setting.SYMBOLS_WITHOUT_SHIFT, true),
          GarCall.set(Setting.CLOSE_SPARES_PROGRAM, true),
          GarCall.set(Setting.FLOAT_MOVE_STEP, 10),
          GarCall.set(Setting.FLOAT_MIN_WIDTH, 75),
          GarCall.set(Setting.FLOAT_MIN_HEIGHT, 50),
          GarCall.set(Setting.SCALE_WITH_DPI, true),
          GarCall.set(Setting.HIDE_LONE_TAB, true),
          GarCall.set(Setting.FULLSCREEN_EXCLUSIVE, true),
          GarCall.set(Setting.SELECTION_TAKES_KEYBOARD, true),
          GarCall.set(Setting.URGENCY_LINGERS, 0.5),
          GarCall.set(Setting.MONITOR_ORDER, List.of(Setting.AS_LISTED)),
          GarCall.set(Setting.FLOATS_PLACE_THEMSELVES, true),
          GarCall.set(Setting.STRICT_ACTIVATION, true),
          GarCall.set(Setting.UNDECORATED_BORDERLESS, true),
          GarCall.set(Setting.TITLEBAR_ENABLED, true),
          GarCall.set(Setting.TITLEBAR_OVER_BORDER, true),
          GarCall.set(Setting.TITLEBAR_HEIGHT, 18),
          GarCall.set(Setting.TITLEBAR_MARKS, true),
          GarCall.set(Setting.DIALOG_TITLEBAR, true),
          GarCall.set(Setting.DIALOG_BORDER_WIDTH, 2));

  /**
   * The shares of a font's size that lie above and below the baseline, in DejaVu, which is the
   * usual monospace font.
   */
  private static final double ASCENT = 0.928;

  private static final double DESCENT = 0.236;
  private static final int TITLE_PADDING = 4;

  private SettingDirectives() {}

  /** Gives the height of a line of text in one of i3's fonts. */
  static int lineHeight(String font) {
    double pixels = FontName.pixels(font);
    return Math.min(
        190,
        (int)
            (font.startsWith("-")
                ? pixels
                : Math.ceil(pixels * ASCENT) + Math.ceil(pixels * DESCENT)));
  }

  /**
   * Reads a directive with one of the {@link #NAMES}. One that has no effect in gar gives no call.
   */
  static List<GarCall> read(Directive directive) {
    Tokenizer in = directive.in();
    return switch (directive.name()) {
      case "font" -> {
        String font = directive.text().replaceFirst("^(pango|xft):\\s*", "");
        int height = lineHeight(font);
        yield List.of(
            GarCall.set(Setting.TITLEBAR_FONT, font),
            GarCall.set(Setting.TITLEBAR_HEIGHT, height + height % 2 + TITLE_PADDING));
      }
      case "force_display_urgency_hint" -> {
        int millis = in.requireNumber();
        in.skipStart("ms");
        directive.endsLine();
        yield set(Setting.URGENCY_LINGERS, Math.max(0, Math.min(millis, 60_000)) / 1000.0);
      }
      case "floating_modifier" -> dragModifier(directive);
      case "floating_minimum_size" -> size(in, Setting.FLOAT_MIN_WIDTH, Setting.FLOAT_MIN_HEIGHT);
      case "floating_maximum_size" -> size(in, Setting.FLOAT_MAX_WIDTH, Setting.FLOAT_MAX_HEIGHT);
      case "default_orientation" ->
          switch (in.require("horizontal", "vertical", "auto")) {
            case "horizontal" -> set(Setting.WORKSPACE_LAYOUT, "row");
            case "vertical" -> set(Setting.WORKSPACE_LAYOUT, "column");
            default -> List.of();
          };
      case "workspace_layout" ->
          in.skipStart("default")
              ? List.of()
              : set(
                  Setting.WORKSPACE_LAYOUT,
                  in.require("stacking", "stacked", "tabbed").replace("ing", "ed"));
      case "title_align" -> set(Setting.TITLEBAR_ALIGN, in.require("left", "center", "right"));
      case "default_border", "new_window" ->
          border(directive, Setting.TITLEBAR_ENABLED, Setting.BORDER_WIDTH);
      case "default_floating_border", "new_float" ->
          border(directive, Setting.DIALOG_TITLEBAR, Setting.DIALOG_BORDER_WIDTH);
      case "hide_edge_borders" ->
          switch (yesOr(
              directive, "none", "vertical", "horizontal", "both", "smart", "smart_no_gaps")) {
            case "smart" -> set(Setting.SMART_BORDERS, true);
            case "smart_no_gaps" -> set(Setting.HIDE_EDGE_BORDERS, "lone_no_gaps");
            case "yes", "vertical" -> set(Setting.HIDE_EDGE_BORDERS, "vertical");
            case "horizontal" -> set(Setting.HIDE_EDGE_BORDERS, "horizontal");
            case "both" -> set(Setting.HIDE_EDGE_BORDERS, "both");
            default -> set(Setting.HIDE_EDGE_BORDERS, "none");
          };
      case "smart_borders" -> {
        String when = yesOr(directive, "no_gaps");
        yield when.equals("no_gaps")
            ? set(Setting.HIDE_EDGE_BORDERS, when)
            : set(Setting.SMART_BORDERS, when.equals("yes"));
      }
      case "smart_gaps" -> {
        String when = directive.yesNoOr("inverse_outer");
        yield when.equals("inverse_outer")
            ? set(Setting.OUTER_GAPS_WHEN_ALONE, true)
            : set(Setting.SMART_GAPS, when.equals("yes"));
      }
      case "focus_follows_mouse" -> set(Setting.FOCUS_FOLLOWS_MOUSE, directive.isOn());
      case "mouse_warping" ->
          set(Setting.MOUSE_FOLLOWS_MONITOR, in.require("output", "none").equals("output"));
      case "focus_wrapping" ->
          switch (directive.yesNoOr("force", "workspace")) {
            case "force" -> set(Setting.FOCUS_WRAP_WITHIN, "container");
            case "workspace" -> set(Setting.FOCUS_WRAP_WITHIN, "workspace");
            case "yes" -> set(Setting.FOCUS_WRAP, true);
            default -> set(Setting.FOCUS_WRAP, false);
          };
      case "force_focus_wrapping" ->
          directive.isOn() ? set(Setting.FOCUS_WRAP_WITHIN, "container") : List.of();
      case "workspace_auto_back_and_forth" -> set(Setting.WORKSPACE_AUTO_BACK, directive.isOn());
      case "focus_on_window_activation" ->
          set(Setting.FOCUS_ON_ACTIVATION, in.requireWord("smart, urgent, focus or none"));
      case "show_marks" -> set(Setting.TITLEBAR_MARKS, directive.isOn());
      case "popup_during_fullscreen" ->
          set(Setting.POPUP_DURING_FULLSCREEN, in.require("smart", "ignore", "leave_fullscreen"));
      case "tiling_drag" -> set(Setting.DRAG_TILES, tilingDrag(directive));
      case "border_radius" -> {
        int radius = in.requireNumber();
        in.skipStart("px");
        directive.isNotI3s("border_radius");
        yield set(Setting.CORNER_RADIUS, radius);
      }
      case "fake_outputs", "fake-outputs" ->
          throw new CommandException(
              "gar has no " + directive.name() + "; xrandr --setmonitor splits a screen");
      default -> {
        skipValue(directive);
        yield List.of();
      }
    };
  }

  private static List<GarCall> set(Setting<?> setting, Object value) {
    return List.of(GarCall.set(setting, value));
  }

  /** Reads past the value of a directive that has no effect in gar. */
  private static void skipValue(Directive directive) {
    Tokenizer in = directive.in();
    switch (directive.name()) {
      case "ipc_kill_timeout" -> in.requireNumber();
      case "restart_state" -> in.restOfLine();
      default -> directive.isOn();
    }
  }

  /** Reads a value for which i3 has words for yes, and none for no. */
  private static String yesOr(Directive directive, String... others) {
    String word = directive.yesNoOr(others);
    if (word.equals("no")) {
      directive.isNotI3s("a word for no after " + directive.name());
    }
    return word;
  }

  /**
   * A single modifier also becomes what {@code mod} stands for, in the Lua around the i3 config.
   */
  private static List<GarCall> dragModifier(Directive directive) {
    Tokenizer in = directive.in();
    if (in.peekLine().contains("$")) {
      throw in.expected("modifiers such as Mod4");
    }
    String spec = directive.modifiers().replace("Control", "Ctrl");
    if (spec.isEmpty() && !in.isDone()) {
      spec = in.word();
      directive.isNotI3s("the modifier " + spec);
    }
    directive.endsLine();
    return Setting.MOD_KEY.type().choices().contains(spec.toLowerCase(Locale.ROOT))
        ? set(Setting.MOD_KEY, spec)
        : set(Setting.DRAG_MODIFIER, spec.isEmpty() ? "none" : spec);
  }

  private static String tilingDrag(Directive directive) {
    Tokenizer in = directive.in();
    Set<String> ways = new HashSet<>();
    for (String way = in.takeStart("modifier", "titlebar");
        !way.isEmpty();
        way = in.takeStart("modifier", "titlebar")) {
      ways.add(way);
    }
    if (ways.isEmpty()) {
      in.require("0", "no", "false", "off", "disable", "inactive");
      return "off";
    }
    directive.endsLine();
    return ways.size() > 1 ? "both" : ways.iterator().next();
  }

  /** In i3, -1 stands for no limit, and 0 for the usual one. */
  private static List<GarCall> size(Tokenizer in, Setting<Integer> width, Setting<Integer> height) {
    int across = in.requireNumber();
    if (!in.skipStart("x")) {
      throw in.expected("x");
    }
    int down = in.requireNumber();
    return Stream.concat(
            Stream.of(GarCall.set(width, Math.max(0, across))).filter(any -> across != 0),
            Stream.of(GarCall.set(height, Math.max(0, down))).filter(any -> down != 0))
        .toList();
  }

  private static List<GarCall> border(
      Directive directive, Setting<Boolean> titlebar, Setting<Integer> width) {
    String style = directive.in().require("normal", "pixel", "1pixel", "none");
    int pixels =
        switch (style) {
          case "none" -> 0;
          case "1pixel" -> 1;
          default -> directive.in().isAtNumber() ? directive.lastNumber() : 2;
        };
    if (style.equals("normal") || style.equals("pixel")) {
      directive.endsLine();
    }
    return List.of(GarCall.set(titlebar, style.equals("normal")), GarCall.set(width, pixels));
  }
}
