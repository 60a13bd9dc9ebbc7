package gar.i3.config;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.config.Chord;
import gar.config.I3Bar;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.model.InputState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One {@code bar} block of an i3 config. */
final class I3BarBlock {
  private static final List<String> CLICKS =
      List.of("on_click", "on_middle_click", "on_right_click", "on_scroll_up", "on_scroll_down");
  private static final List<String> BUTTONS =
      List.of(
          "focused_workspace",
          "active_workspace",
          "inactive_workspace",
          "urgent_workspace",
          "binding_mode");
  private static final List<String> PARTS = List.of("_border", "_bg", "_text");

  /** i3bar's own colours for each of the {@link #BUTTONS}. */
  private static final List<String> USUAL_COLORS =
      List.of(
          "#4c7899 #285577 #ffffff #333333 #5f676a #ffffff #333333 #222222 #888888 #2f343a #900000 #ffffff #2f343a #900000 #ffffff"
              .split(" ", -1));

  static final List<String> NAMES =
      List.of(
          ("id i3bar_command status_command socket_path separator_symbol font mode hidden_state position modifier output tray_output tray_padding "
                  + "workspace_min_width height padding workspace_buttons strip_workspace_numbers strip_workspace_name binding_mode_indicator verbose wheel_up_cmd wheel_down_cmd bindsym colors")
              .split(" ", -1));
  static final List<String> COLOR_NAMES =
      Stream.concat(
              BUTTONS.stream(),
              Stream.of("background", "statusline", "separator")
                  .flatMap(part -> Stream.of(part, "focused_" + part)))
          .toList();
  private static final int PADDING = 6;

  final Line opening;

  /** The block as i3's socket gives it. */
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private final Map<String, String> colors = new LinkedHashMap<>();
  private final List<String> outputs = new ArrayList<>();
  private final List<String> trayOutputs = new ArrayList<>();
  private final List<Map<String, Object>> bindings = new ArrayList<>();
  private final List<Line.Variable> variables = new ArrayList<>();

  I3BarBlock(Line opening, int number) {
    this.opening = opening;
    fields.put("id", "bar-" + number);
  }

  /** Reads a directive with one of the {@link #NAMES} or {@link #COLOR_NAMES}. */
  void read(Directive directive) {
    String name = directive.name();
    Tokenizer in = directive.in();
    variables.addAll(directive.line().variables());
    switch (name) {
      case "i3bar_command", "status_command", "socket_path", "separator_symbol", "font" -> {
        String text = directive.text();
        fields.put(
            name,
            (name.equals("separator_symbol")
                    ? ValueType.exactText(200)
                    : ValueType.text(name.equals("font") ? 200 : 10_000))
                .parse(name, text));
      }
      case "id" -> fields.put(name, in.requireWord("an id"));
      case "mode" -> fields.put(name, in.require("dock", "hide", "invisible"));
      case "hidden_state" -> fields.put(name, in.require("hide", "show"));
      case "position" -> fields.put(name, in.require("top", "bottom"));
      case "modifier" -> {
        boolean isOff = in.skipStart("none", "off");
        fields.put(name, isOff ? 0 : Chord.parse(directive.modifiers() + "+a").modifiers());
        if (!isOff) {
          directive.endsLine();
        }
      }
      case "output" -> outputs.add(ValueType.text(100).parse(name, in.word()));
      case "tray_output" -> trayOutputs.add(ValueType.text(100).parse(name, in.word()));
      case "tray_padding", "workspace_min_width" -> fields.put(name, directive.lastNumber());
      case "height" ->
          fields.put("bar_height", ValueType.integer(0, 500).parse(name, in.requireNumber()));
      case "padding" -> fields.put(name, padding(directive));
      case "workspace_buttons",
          "strip_workspace_numbers",
          "strip_workspace_name",
          "binding_mode_indicator",
          "verbose" ->
          fields.put(name, directive.isOn());
      case "wheel_up_cmd", "wheel_down_cmd" -> bind(name.contains("up") ? 4 : 5, false, in);
      case "bindsym" -> {
        boolean release = in.skipStart("--release");
        int button = Chord.parse(in.word()).button();
        bind(button, in.skipStart("--release") || release, in);
      }
      default -> readColor(directive);
    }
  }

  /** A colour whose variable is empty is left as it is. */
  private void readColor(Directive directive) {
    String name = directive.name();
    if (directive.in().isDone() && !directive.line().variables().isEmpty()) {
      return;
    }
    List<String> given =
        BUTTONS.contains(name)
            ? ColorDirectives.colors(directive, 2, 3)
            : ColorDirectives.colors(directive, 1, 1);
    for (int i = 0; i < given.size(); i++) {
      colors.put(
          given.size() == 1 ? name : name + PARTS.get(given.size() == 2 ? 2 - i : i), given.get(i));
    }
  }

  /**
   * Reads one to four sides, in the order of CSS. i3 reports the left one as x, the top as y, the
   * right as width and the bottom as height.
   */
  private static Map<String, Integer> padding(Directive directive) {
    List<Integer> sides = new ArrayList<>();
    do {
      sides.add(directive.in().requireNumber());
      directive.in().skipStart("px");
    } while (sides.size() < 4 && directive.in().isAtNumber());
    directive.endsLine();
    int right = sides.get(Math.min(1, sides.size() - 1));
    return new TreeMap<>(
        Map.of(
            "y",
            sides.get(0),
            "width",
            right,
            "height",
            sides.get(sides.size() > 2 ? 2 : 0),
            "x",
            sides.size() > 3 ? sides.get(3) : right));
  }

  /** Says whether gar's bar can stand for the block. */
  boolean suitsGar() {
    return !fields.containsKey("i3bar_command");
  }

  /** The {@code font} is the config's own. */
  List<Statement> statements(String font, boolean drawnByGar) {
    Line line = new Line(opening.file(), opening.number(), "", variables, null);
    fields.putIfAbsent("font", font);
    Map<String, Object> reply = new LinkedHashMap<>(fields);
    Map.of("outputs", outputs, "tray_outputs", trayOutputs, "bindings", bindings)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(each -> !each.getValue().isEmpty())
        .forEach(each -> reply.put(each.getKey(), each.getValue()));
    if (!colors.isEmpty()) {
      reply.put("colors", colors);
    }
    if (!drawnByGar) {
      return List.of(new Statement(line, GarCall.of("i3bar", reply)));
    }
    reply.put(I3Bar.DRAWN_BY_GAR, true);
    List<Statement> statements =
        List.of(
            new Statement(line, GarCall.of(Statement.BAR, garBar())),
            new Statement(line, GarCall.of("i3bar", reply), false));
    return Stream.concat(
            statements.stream(),
            new I3Bar(reply, true)
                .visibility().entrySet().stream()
                    .filter(each -> !each.getValue().equals(each.getKey().defaultValue()))
                    .map(each -> new Statement(line, GarCall.set(each.getKey(), each.getValue()))))
        .toList();
  }

  private void bind(int button, boolean release, Tokenizer in) {
    if (button == 0) {
      throw new CommandException("A bar binds only buttons");
    }
    Map<String, Object> binding = new LinkedHashMap<>(Map.of("input_code", button));
    binding.put(
        "command",
        BindDirectives.soundCommands(
            in.restOfLine(),
            fault -> {
              throw new CommandException(fault);
            }));
    binding.put("release", release);
    bindings.add(binding);
  }

  private Map<String, Object> garBar() {
    String font = String.valueOf(fields.get("font")).replaceFirst("^(pango|xft):\\s*(?=.)", "");
    Map<String, Object> bar = new LinkedHashMap<>();
    bar.put("position", fields.getOrDefault("position", "bottom"));
    bar.put(
        "height",
        fields.get("bar_height") instanceof Integer height && height > 0
            ? height
            : SettingDirectives.lineHeight(font) + PADDING);
    bar.put("fonts", List.of(font));
    bar.put("background", colors.getOrDefault("background", "#000000"));
    bar.put("foreground", colors.getOrDefault("statusline", "#ffffff"));
    bar.put("separator_color", colors.getOrDefault("separator", "#666666"));
    if (!outputs.isEmpty() && !outputs.contains("*")) {
      bar.put("monitors", outputs);
    }
    if (fields.containsKey("status_command")) {
      bar.put("status_command", fields.get("status_command"));
    }
    bar.put(
        "modules_left",
        Lists.filter(
            List.of("workspaces", "mode"),
            module ->
                !Objects.equals(
                    fields.get(
                        module.equals("mode") ? "binding_mode_indicator" : "workspace_buttons"),
                    false)));
    bar.put("modules_center", List.of());
    bar.put(
        "modules_right",
        trayOutputs.contains("none") ? List.of("status") : List.of("status", "tray"));
    bar.put("modules", modules());
    return bar;
  }

  private Map<String, Object> modules() {
    Map<String, Object> workspaces = new LinkedHashMap<>();
    List<String> states = List.of("focused", "visible", "unfocused", "urgent");
    states.forEach(state -> workspaces.put(state, button(states.indexOf(state))));
    if (Objects.equals(fields.get("strip_workspace_numbers"), true)) {
      workspaces.put("strip_numbers", true);
    }
    for (Map<String, Object> binding : bindings) {
      if (binding.get("input_code") instanceof Integer button && button <= CLICKS.size()) {
        workspaces.put(
            CLICKS.get(button - 1),
            I3ToGarCommands.of(
                String.valueOf(binding.get("command")), true, InputState.DEFAULT_MODE));
      }
    }
    Map<String, Object> modules = new LinkedHashMap<>(Map.of("workspaces", workspaces));
    modules.put("mode", button(BUTTONS.size() - 1));
    if (!trayOutputs.isEmpty() && !trayOutputs.contains("none")) {
      modules.put("tray", Map.of("monitor", trayOutputs.get(0)));
    }
    return modules;
  }

  private Map<String, Object> button(int index) {
    Map<String, Object> look = new LinkedHashMap<>();
    List<String> keys = List.of("border", "background", "foreground");
    for (int i = 0; i < keys.size(); i++) {
      look.put(
          keys.get(i),
          colors.getOrDefault(
              BUTTONS.get(index) + PARTS.get(i), USUAL_COLORS.get(index * PARTS.size() + i)));
    }
    return look;
  }
}
