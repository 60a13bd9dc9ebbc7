package gar.config.lua;

import gar.api.ColorType;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.model.BarColors;
import gar.model.BarSettings;
import gar.model.Colors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.luaj.vm2.LuaValue;

/** Reads {@code gar.bar}, once the config has run. */
record LuaBar(OptionTable bar, LuaBarModules sources) {
  private static final ValueType<String> NAME = ValueType.text(200);
  private static final int MAX_MODULES = 100;
  private static final int NONE = BarColors.NONE;

  BarSettings read() {
    String status = bar.get("status_command", Parameter.COMMAND.type(), "");
    Map<String, OptionTable> tables = moduleTables();
    List<String> left = shown("modules_left", tables, List.of("workspaces", "mode", "layout"));
    List<String> center = shown("modules_center", tables, List.of("window_title"));
    List<String> listed =
        shown(
            "modules_right",
            tables,
            status.isEmpty() ? List.of("tray", "battery", "datetime") : List.of("status", "tray"));
    boolean showsStatus = Stream.of(left, center, listed).anyMatch(side -> side.contains("status"));
    List<String> right =
        status.isEmpty() || showsStatus ? listed : Lists.inserting(listed, 0, "status");
    BarSettings.Look look = look();
    Map<String, BarColors> colors = new HashMap<>();
    tables.forEach(
        (name, table) -> {
          sources.add(
              name,
              table,
              status,
              left.contains(name) || center.contains(name) || right.contains(name));
          colors.put(
              name,
              colors(
                  table,
                  switch (name) {
                    case BarSettings.MODE -> new BarColors(0x1a1a1a, 0xe5c07b, NONE, NONE, 0);
                    case BarSettings.LAYOUT ->
                        BarColors.text(Colors.blend(look.background(), look.foreground(), 0.5));
                    default -> BarColors.PLAIN;
                  }));
        });
    OptionTable title = bar.table("modules").table(BarSettings.WINDOW_TITLE);
    return new BarSettings(
        bar.get("position", ValueType.oneOf("top", "bottom"), "top").equals("bottom"),
        bar.get("height", ValueType.integer(1, 500), 26),
        bar.list("monitors", NAME, List.of()),
        bar.table("modules").table(BarSettings.TRAY).get("monitor", NAME, BarSettings.PRIMARY),
        look,
        left,
        center,
        right,
        workspaces(look),
        new BarSettings.TitleLook(
            title.get("max_length", ValueType.integer(1, 10_000), 100),
            title.text("empty_text", "")),
        Map.copyOf(colors));
  }

  private Map<String, OptionTable> moduleTables() {
    OptionTable modules = bar.table("modules");
    Map<String, OptionTable> tables = new LinkedHashMap<>();
    LuaBarModules.BUILT_IN.forEach(name -> tables.put(name, modules.table(name)));
    for (String name : modules.keys()) {
      if (modules.raw(name).istable()
          && (modules.table(name).has("text") || modules.table(name).has("exec"))) {
        tables.put(name, modules.table(name));
      }
    }
    OptionTable scripts = modules.table("script");
    scripts.keys().forEach(name -> tables.put(name, scripts.table(name)));
    return tables;
  }

  /** The Rust gar also writes a script as {@code script:name}. */
  private List<String> shown(String key, Map<String, OptionTable> known, List<String> otherwise) {
    List<String> names = new ArrayList<>();
    for (String written : bar.list(key, NAME, otherwise)) {
      String name = written.startsWith("script:") ? written.substring("script:".length()) : written;
      if (names.size() == MAX_MODULES) {
        bar.warn(key, "gar.bar." + key + " has more than the limit of " + MAX_MODULES + " modules");
        break;
      } else if (known.containsKey(name)) {
        names.add(name);
      } else {
        bar.warn(
            key,
            "gar.bar."
                + key
                + ": "
                + CommandException.unknown("module", name, known.keySet()).reason());
      }
    }
    return List.copyOf(names);
  }

  private BarSettings.Look look() {
    int background = bar.get("background", ColorType.COLOR, 0x1a1a1a);
    int foreground = bar.get("foreground", ColorType.COLOR, 0xffffff);
    List<String> fonts = bar.list("fonts", NAME, List.of());
    return new BarSettings.Look(
        background,
        foreground,
        bar.get("separator_color", ColorType.COLOR, Colors.blend(background, foreground, 0.3)),
        fonts.isEmpty() ? List.of("sans-serif 10") : fonts);
  }

  private BarSettings.WorkspaceLook workspaces(BarSettings.Look look) {
    OptionTable table = bar.table("modules").table(BarSettings.WORKSPACES);
    int raised = Colors.blend(look.background(), look.foreground(), 0.12);
    int dim = Colors.blend(look.background(), look.foreground(), 0.65);
    return new BarSettings.WorkspaceLook(
        colors(table.table("focused"), new BarColors(NONE, raised, NONE, 0x5294e2, 2)),
        colors(table.table("visible"), new BarColors(NONE, raised, NONE, NONE, 2)),
        colors(table.table("unfocused"), new BarColors(dim, NONE, NONE, NONE, 2)),
        colors(table.table("urgent"), new BarColors(0xffffff, 0xc0392b, NONE, NONE, 2)),
        table.get("strip_numbers", ValueType.BOOLEAN, false));
  }

  private static BarColors colors(OptionTable table, BarColors usual) {
    OptionTable underline = table.table("underline");
    return new BarColors(
        color(table, "foreground", usual.foreground()),
        color(table, "background", usual.background()),
        color(table, "border", usual.border()),
        color(underline, "color", table.has("border") ? NONE : usual.underline()),
        underline.get("width", ValueType.integer(0, 100), 2));
  }

  private static int color(OptionTable table, String key, int usual) {
    return table.raw(key).equals(LuaValue.valueOf("transparent"))
        ? NONE
        : table.get(key, ColorType.COLOR, usual);
  }
}
