package gar.config.lua;

import gar.api.Call;
import gar.api.Command;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Parameter;
import gar.api.Reply;
import gar.api.ValueType;
import gar.config.BarModule;
import gar.config.BoundAction;
import gar.config.ConfigBuilder;
import gar.lua.LuaStrings;
import gar.model.BarSettings;
import gar.os.Strftime;
import gar.os.WallTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.luaj.vm2.LuaValue;

/** Reads the modules of {@code gar.bar} that have a source of text, or act on clicks. */
record LuaBarModules(
    LuaRunner runner, ConfigBuilder builder, LuaActions actions, Timers timers, Captures captures) {
  private static final ValueType<Double> SECONDS = ValueType.number(0.1, 1e7);
  private static final ValueType<String> TEXT = ValueType.text(1000);
  private static final List<String> CLICKS =
      List.of("on_click", "on_middle_click", "on_right_click", "on_scroll_up", "on_scroll_down");

  private static final String SPACE = "{percent} {used} {free} {total}";

  /** A module that the kernel or the clock feeds, with its defaults. */
  private record Polled(
      BarModule.Kind kind, String format, double seconds, String subjectKey, String placeholders) {}

  private static final Map<String, Polled> POLLED =
      Map.of(
          "datetime", new Polled(BarModule.Kind.DATETIME, "%a %d %b %H:%M", 60, "", ""),
          "battery",
              new Polled(
                  BarModule.Kind.BATTERY,
                  "BAT {percent}%{charging}",
                  60,
                  "device",
                  "{percent} {status} {charging}"),
          "cpu", new Polled(BarModule.Kind.CPU, "CPU {usage}%", 3, "", "{usage} {percent}"),
          "memory", new Polled(BarModule.Kind.MEMORY, "MEM {percent}%", 5, "", SPACE),
          "disk", new Polled(BarModule.Kind.DISK, "DISK {percent}%", 60, "path", SPACE),
          "network",
              new Polled(
                  BarModule.Kind.NETWORK,
                  "{interface} ↓{down} ↑{up}",
                  3,
                  "interface",
                  "{interface} {state} {down} {up}"));

  static final List<String> BUILT_IN =
      List.of(
          "workspaces",
          "mode",
          "layout",
          "window_title",
          "tray",
          "status",
          "datetime",
          "battery",
          "cpu",
          "memory",
          "disk",
          "network");

  /** Reads a module's table. One that is not {@code shown} is only checked. */
  void add(String name, OptionTable table, String statusCommand, boolean shown) {
    Polled polled = POLLED.get(name);
    Map<Integer, BoundAction> clicks = clicks(table);
    BarModule module = new BarModule(name, BarModule.Kind.OTHER, "", 0, "", clicks);
    if (table.has("exec")) {
      String command = table.get("exec", Parameter.COMMAND.type(), "true");
      module = new BarModule(name, BarModule.Kind.SCRIPT, command, millis(table, 10), "", clicks);
    } else if (table.has("text")) {
      addFunction(name, table, shown);
    } else if (polled != null) {
      String format = format(table, polled);
      double seconds =
          polled.kind == BarModule.Kind.DATETIME && showsSeconds(format) ? 1 : polled.seconds;
      module =
          new BarModule(
              name,
              polled.kind,
              format,
              millis(table, seconds),
              table.get(polled.subjectKey, TEXT, ""),
              clicks);
    } else if (name.equals(BarSettings.STATUS) && !statusCommand.isEmpty()) {
      module = new BarModule(name, BarModule.Kind.STATUS, statusCommand, 0, "", clicks);
    }
    if (shown) {
      builder.addBarModule(module);
    }
  }

  private static String format(OptionTable table, Polled polled) {
    String format = table.get("format", TEXT, polled.format);
    if (polled.kind == BarModule.Kind.DATETIME) {
      return table
          .read("format", given -> Strftime.format(format, WallTime.utc(0)))
          .map(sample -> format)
          .orElse(polled.format);
    }
    for (int start = format.indexOf('{'); start >= 0; start = format.indexOf('{', start + 1)) {
      String placeholder = format.substring(start, Math.max(start, format.indexOf('}', start) + 1));
      if (!polled.placeholders.contains(placeholder) && placeholder.matches("\\{\\w+}")) {
        table.warn(
            "format",
            "The format shows "
                + placeholder
                + " as it is, since this module has only "
                + polled.placeholders);
      }
    }
    return format;
  }

  private static boolean showsSeconds(String format) {

    return format.chars().anyMatch(c -> "STXcrs".indexOf(c) >= 0)
        && !Strftime.format(format, WallTime.utc(0))
            .equals(Strftime.format(format, WallTime.utc(1)));
  }

  private static long millis(OptionTable table, double otherwise) {
    return Math.round(1000 * table.get("interval", SECONDS, otherwise));
  }

  private Map<Integer, BoundAction> clicks(OptionTable table) {
    Map<Integer, BoundAction> clicks = new HashMap<>();
    for (String key : CLICKS) {
      table
          .read(
              key,
              given ->
                  given.isstring()
                      ? new BoundAction.Calls(
                          List.of(Call.parse(Command.EXEC, LuaStrings.from(given))), "gar.bar")
                      : actions.read(given, false))
          .ifPresent(action -> clicks.put(CLICKS.indexOf(key) + 1, action));
    }
    return clicks;
  }

  /**
   * Runs a text function once the config is in force, and then at its events, at its interval, and
   * after each callback of {@code gar.capture}.
   */
  private void addFunction(String name, OptionTable table, boolean shown) {
    LuaValue given = actions.keep(table.raw("text"));
    Function<Reply, LuaValue> text =
        runner.disableAfterTimeouts(
            data ->
                runner.run(
                    LuaRunner.Purpose.BAR_TEXT, () -> given.isfunction() ? given.call() : given),
            LuaValue.NIL);
    BoundAction update =
        new BoundAction.Callback(
            data -> {
              LuaValue result = LuaValue.NIL;
              try {
                result = text.apply(data);
              } finally {
                runner
                    .context
                    .barText()
                    .accept(name, result.isstring() ? LuaStrings.from(result) : "");
              }
            });
    List<EventType> events = table.list("events", ValueType.oneOf(EventType.values()), List.of());
    long millis = millis(table, 0);
    if (shown) {
      events.forEach(event -> builder.on(EnumNames.of(event), update));
      timers.create("bar", 0, false, update);
      captures.afterEachCallback(update);
      if (millis > 0) {
        timers.create("bar", millis, true, update);
      }
    }
  }
}
