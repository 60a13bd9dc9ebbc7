package gar.i3.config;

import gar.api.CommandException;
import gar.api.Setting;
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

  void read(Line line, String name, Tokenizer in) {
    variables.addAll(line.variables());
    switch (name) {
      case "id", "i3bar_command", "status_command", "socket_path", "separator_symbol", "font" ->
          fields.put(
              name,
              ValueType.text(name.equals("font") ? 200 : 10_000).parse(name, in.restOfLine()));
      case "mode" -> fields.put(name, in.require("dock", "hide", "invisible"));
      case "hidden_state" -> fields.put(name, in.require("hide", "show"));
      case "position" -> fields.put(name, in.require("top", "bottom"));
      case "modifier" ->
          fields.put(name, in.skip("none", "off") ? 0 : Chord.parse(in.word() + "+a").modifiers());
      case "output" -> outputs.add(ValueType.text(100).parse(name, in.word()));
      case "tray_output" -> trayOutputs.add(ValueType.text(100).parse(name, in.word()));
      case "tray_padding", "workspace_min_width" -> fields.put(name, in.requireNumber());
      case "height" ->
          fields.put("bar_height", ValueType.integer(0, 500).parse(name, in.requireNumber()));
      case "padding" -> in.restOfLine();
      case "workspace_buttons",
          "strip_workspace_numbers",
          "strip_workspace_name",
          "binding_mode_indicator",
          "verbose" ->
          fields.put(name, SettingDirectives.isOn(in));
      case "wheel_up_cmd", "wheel_down_cmd" -> bind(name.contains("up") ? 4 : 5, false, in);
      case "bindsym" -> {
        boolean release = in.skip("--release");
        bind(Chord.parse(in.word()).button(), release, in);
      }
      default -> throw new CommandException("Unknown directive in a bar: " + name);
    }
  }

  /** A colour whose variable is empty is left as it is. */
  void readColor(Line line, String name, Tokenizer in) {
    variables.addAll(line.variables());
    List<String> given = SettingDirectives.colors(in);
    if (BUTTONS.contains(name) && given.size() >= 2) {
      for (int i = 0; i < Math.min(given.size(), PARTS.size()); i++) {
        colors.put(name + PARTS.get(given.size() == 2 ? 2 - i : i), given.get(i));
      }
    } else if (name.matches("(focused_)?(background|statusline|separator)") && !given.isEmpty()) {
      colors.put(name, given.get(0));
    } else if (!in.isDone() || line.variables().isEmpty()) {
      throw new CommandException(
          "Expected the name of a part of the bar, and its colours: " + line.text());
    }
  }

  /** Whether gar's bar can stand for it. Only i3bar shows itself while a modifier is held. */
  boolean suitsGar() {
    return !fields.containsKey("i3bar_command") && !"hide".equals(fields.get("mode"));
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
    return "invisible".equals(fields.get("mode"))
        ? Lists.with(statements, new Statement(line, GarCall.set(Setting.BAR_HIDDEN, true)))
        : statements;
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
            : SettingDirectives.heightFor(font, 6));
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
