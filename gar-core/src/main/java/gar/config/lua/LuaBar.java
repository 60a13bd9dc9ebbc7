package gar.config.lua;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.bar.Bar;
import gar.bar.ShownModule;
import gar.bar.modules.Modules;
import gar.collect.Lists;
import gar.model.BarSettings;
import gar.ui.Insets;
import gar.ui.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code gar.bar}, once the config has run. */
record LuaBar(OptionTable bar, LuaBarModules sources) {
  private static final ValueType<String> NAME = ValueType.text(200);
  private static final ValueType<Integer> PIXELS = ValueType.integer(0, 500);
  private static final int MAX_MODULES = 100;

  BarSettings place() {
    return new BarSettings(
        bar.get("position", ValueType.oneOf("top", "bottom"), "top").equals("bottom"),
        bar.get("height", ValueType.integer(1, 500), 26),
        bar.insets("margin", true).orElse(Insets.NONE),
        bar.list("monitors", NAME, List.of()));
  }

  Bar content() {
    String status = bar.get("status_command", Parameter.COMMAND.type(), "");
    Map<String, OptionTable> tables = moduleTables();
    List<String> left = shown("modules_left", tables, List.of("workspaces", "mode", "layout"));
    List<String> center = shown("modules_center", tables, List.of("window_title"));
    List<String> listed =
        shown(
            "modules_right",
            tables,
            status.isEmpty() ? List.of("tray", "battery", "datetime") : List.of("status", "tray"));
    boolean showsStatus =
        Stream.of(left, center, listed).anyMatch(side -> side.contains(Modules.STATUS));
    List<String> right =
        status.isEmpty() || showsStatus ? listed : Lists.inserting(listed, 0, Modules.STATUS);
    Map<String, ShownModule> modules = new HashMap<>();
    tables.forEach(
        (name, table) -> {
          boolean isShown = left.contains(name) || center.contains(name) || right.contains(name);
          // A module that does not show is read only to find its mistakes.
          if (isShown || !table.keys().isEmpty()) {
            modules.put(name, sources.read(name, table, status, isShown));
          }
        });
    Function<String, ShownModule> named = name -> requireNonNull(modules.get(name));
    return new Bar(
        bar.color("background").orElse(null),
        bar.color("foreground").orElse(null),
        bar.color("separator_color").orElse(theme -> theme.shade(0.3)),
        fonts(),
        bar.get("radius", PIXELS, 0),
        bar.insets("padding", false).orElse(Insets.NONE),
        bar.get("spacing", PIXELS, 0),
        Lists.map(left, named),
        Lists.map(center, named),
        Lists.map(right, named));
  }

  /** The default config has a list for users to add to. Until they do, the theme's font counts. */
  private List<String> fonts() {
    List<String> fonts = bar.list("fonts", NAME, List.of());
    return fonts.equals(List.of(Theme.PLAIN.font())) && !bar.isSetByUser("fonts")
        ? List.of()
        : fonts;
  }

  private Map<String, OptionTable> moduleTables() {
    OptionTable modules = bar.table("modules");
    Map<String, OptionTable> tables = new LinkedHashMap<>();
    new TreeSet<>(Modules.BUILT_IN.keySet()).forEach(name -> tables.put(name, modules.table(name)));
    tables.put(Modules.STATUS, modules.table(Modules.STATUS));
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
}
