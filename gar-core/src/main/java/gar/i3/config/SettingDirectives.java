package gar.i3.config;

import gar.api.ColorType;
import gar.api.CommandException;
import gar.api.Setting;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.model.FontName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The directives of i3 that are settings in gar. */
final class SettingDirectives {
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
          GarCall.set(Setting.TITLEBAR_ENABLED, true),
          GarCall.set(Setting.TITLEBAR_MARKS, true),
          GarCall.set(Setting.DIALOG_TITLEBAR, true),
          GarCall.set(Setting.DIALOG_BORDER_WIDTH, 2),
          GarCall.set(Setting.BORDER_COLOR_FOCUSED, "#285577"),
          GarCall.set(Setting.BORDER_COLOR_UNFOCUSED, "#222222"),
          GarCall.set(Setting.BORDER_COLOR_URGENT, "#900000"),
          GarCall.set(Setting.TITLEBAR_COLOR_FOCUSED, "#285577"),
          GarCall.set(Setting.TITLEBAR_COLOR_UNFOCUSED, "#222222"),
          GarCall.set(Setting.TITLEBAR_COLOR_INACTIVE, "#5f676a"),
          GarCall.set(Setting.TITLEBAR_COLOR_URGENT, "#900000"),
          GarCall.set(Setting.TITLEBAR_TEXT_COLOR_UNFOCUSED, "#888888"),
          GarCall.set(Setting.TITLEBAR_TEXT_COLOR_INACTIVE, "#ffffff"),
          GarCall.set(Setting.TITLEBAR_TEXT_COLOR_URGENT, "#ffffff"));

  /** These change a detail that gar draws in its own way, or restate what it does. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "client.placeholder",
          "client.background",
          "client.focused_tab_title",
          "force_display_urgency_hint",
          "floating_minimum_size",
          "disable_randr15",
          "disable-randr15",
          "ipc_kill_timeout");

  private static final Set<String> WITHOUT_COUNTERPART =
      Set.of("ipc-socket", "ipc_socket", "restart_state", "fake_outputs", "fake-outputs");

  private SettingDirectives() {}

  /** Empty if the name is not one of these. */
  static Optional<List<GarCall>> read(String name, Tokenizer in) {
    if (WITHOUT_COUNTERPART.contains(name)) {
      throw new CommandException("gar has no counterpart for " + name);
    }
    return Optional.ofNullable(WITHOUT_EFFECT.contains(name) ? List.of() : calls(name, in));
  }

  static boolean isOn(Tokenizer in) {
    return List.of("1", "yes", "true", "on", "enable", "active")
        .contains(
            in.require(
                "1",
                "yes",
                "true",
                "on",
                "enable",
                "active",
                "0",
                "no",
                "false",
                "off",
                "disable",
                "inactive",
                "none"));
  }

  /** The height of a title or a bar in a font, as i3 would make it. */
  static int heightFor(String font, int padding) {
    return Math.min(200, (int) Math.ceil(FontName.parse(font).pixels() * 1.17) + padding);
  }

  /** Up to five colours, and none of a comment after them. */
  static List<String> colors(Tokenizer in) {
    List<String> colors = new ArrayList<>();
    while (colors.size() < 5 && in.peekWord().matches("#\\p{XDigit}{3,8}")) {
      colors.add(in.word());
      ColorType.COLOR.parse("A colour", colors.get(colors.size() - 1));
    }
    return colors;
  }

  private static @Nullable List<GarCall> calls(String name, Tokenizer in) {
    return switch (name) {
      case "font" -> {
        String font = in.restOfLine().replaceFirst("^(pango|xft):\\s*", "");
        yield List.of(
            GarCall.set(Setting.TITLEBAR_FONT, font),
            GarCall.set(Setting.TITLEBAR_HEIGHT, heightFor(font, 4)));
      }
      case "floating_modifier" -> in.skip("none") ? List.of() : set(Setting.MOD_KEY, in.word());
      case "floating_maximum_size" -> maximumSize(in);
      case "default_orientation" ->
          switch (in.require("horizontal", "vertical", "auto")) {
            case "horizontal" -> set(Setting.WORKSPACE_LAYOUT, "row");
            case "vertical" -> set(Setting.WORKSPACE_LAYOUT, "column");
            default -> List.of();
          };
      case "workspace_layout" ->
          in.skip("default")
              ? List.of()
              : set(
                  Setting.WORKSPACE_LAYOUT,
                  in.require("stacking", "stacked", "tabbed").replace("ing", "ed"));
      case "title_align" -> set(Setting.TITLEBAR_ALIGN, in.require("left", "center", "right"));
      case "default_border", "new_window" ->
          border(in, Setting.TITLEBAR_ENABLED, Setting.BORDER_WIDTH);
      case "default_floating_border", "new_float" ->
          border(in, Setting.DIALOG_TITLEBAR, Setting.DIALOG_BORDER_WIDTH);
      case "hide_edge_borders" ->
          in.skip("vertical", "horizontal", "both", "smart", "smart_no_gaps") || isOn(in)
              ? set(Setting.SMART_BORDERS, true)
              : List.of();
      case "smart_borders" -> set(Setting.SMART_BORDERS, in.skip("no_gaps") || isOn(in));
      case "smart_gaps" -> set(Setting.SMART_GAPS, in.skip("inverse_outer") || isOn(in));
      case "focus_follows_mouse" -> set(Setting.FOCUS_FOLLOWS_MOUSE, isOn(in));
      case "mouse_warping" ->
          set(Setting.MOUSE_FOLLOWS_MONITOR, in.require("output", "none").equals("output"));
      case "focus_wrapping" -> {
        String scope = in.take("force", "workspace");
        yield scope.isEmpty()
            ? set(Setting.FOCUS_WRAP, isOn(in))
            : set(Setting.FOCUS_WRAP_WITHIN, scope.equals("force") ? "container" : scope);
      }
      case "force_focus_wrapping" ->
          isOn(in) ? set(Setting.FOCUS_WRAP_WITHIN, "container") : List.of();
      case "workspace_auto_back_and_forth" -> set(Setting.WORKSPACE_AUTO_BACK, isOn(in));
      case "focus_on_window_activation" ->
          set(Setting.FOCUS_ON_ACTIVATION, in.require("smart", "urgent", "focus", "none"));
      case "show_marks" -> set(Setting.TITLEBAR_MARKS, isOn(in));
      case "border_radius" -> set(Setting.CORNER_RADIUS, in.requireNumber());
      case "popup_during_fullscreen" ->
          restated(in.skip("smart"), "popup_during_fullscreen is always smart");
      case "tiling_drag" ->
          restated(in.skip("modifier", "titlebar", "swap_modifier"), "tiles can always be dragged");
      case "force_xinerama", "force-xinerama" ->
          restated(!isOn(in), "monitors always come from RandR");
      case "client.focused" ->
          client(
              in,
              Setting.TITLEBAR_COLOR_FOCUSED,
              Setting.TITLEBAR_TEXT_COLOR,
              Setting.BORDER_COLOR_FOCUSED);
      case "client.unfocused" ->
          client(
              in,
              Setting.TITLEBAR_COLOR_UNFOCUSED,
              Setting.TITLEBAR_TEXT_COLOR_UNFOCUSED,
              Setting.BORDER_COLOR_UNFOCUSED);
      case "client.urgent" ->
          client(
              in,
              Setting.TITLEBAR_COLOR_URGENT,
              Setting.TITLEBAR_TEXT_COLOR_URGENT,
              Setting.BORDER_COLOR_URGENT);
      case "client.focused_inactive" ->
          client(in, Setting.TITLEBAR_COLOR_INACTIVE, Setting.TITLEBAR_TEXT_COLOR_INACTIVE, null);
      default -> null;
    };
  }

  private static List<GarCall> set(Setting<?> setting, Object value) {
    return List.of(GarCall.set(setting, value));
  }

  private static List<GarCall> restated(boolean isAsInGar, String otherwise) {
    if (!isAsInGar) {
      throw new CommandException("In gar, " + otherwise);
    }
    return List.of();
  }

  private static List<GarCall> maximumSize(Tokenizer in) {
    int width = in.requireNumber();
    if (!in.take('x')) {
      throw in.expected("x");
    }
    int height = in.requireNumber();
    return width <= 0 && height <= 0
        ? List.of()
        : List.of(
            GarCall.set(Setting.FLOAT_MAX_WIDTH, Math.max(0, width)),
            GarCall.set(Setting.FLOAT_MAX_HEIGHT, Math.max(0, height)));
  }

  private static List<GarCall> border(
      Tokenizer in, Setting<Boolean> titlebar, Setting<Integer> width) {
    String style = in.require("normal", "pixel", "1pixel", "none");
    return List.of(
        GarCall.set(titlebar, style.equals("normal")),
        GarCall.set(
            width, style.equals("none") ? 0 : in.number().orElse(style.equals("1pixel") ? 1 : 2)));
  }

  /**
   * The colours are the title's border, background and text, the indicator, and the window's
   * border.
   */
  private static List<GarCall> client(
      Tokenizer in,
      Setting<Integer> background,
      Setting<Integer> text,
      @Nullable Setting<Integer> border) {
    List<String> colors = colors(in);
    if (colors.size() < 3) {
      throw in.expected("three to five colours such as #285577");
    }
    List<GarCall> calls = new ArrayList<>(set(background, colors.get(1)));
    calls.add(GarCall.set(text, colors.get(2)));
    if (border != null) {
      calls.add(GarCall.set(border, colors.get(colors.size() == 5 ? 4 : 1)));
    }
    return calls;
  }
}
