package gar.config.lua;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Parameter;
import gar.api.Reply;
import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.ModuleOptions;
import gar.bar.ShownModule;
import gar.bar.modules.CommandModule;
import gar.bar.modules.Modules;
import gar.collect.Lists;
import gar.config.BoundAction;
import gar.config.ConfigBuilder;
import gar.lua.LuaStrings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;

/** Reads one module of {@code gar.bar}: which it is, its style and its clicks. */
record LuaBarModules(
    LuaRunner runner, ConfigBuilder builder, LuaActions actions, Timers timers, Captures captures) {
  private static final List<String> CLICKS =
      List.of("on_click", "on_middle_click", "on_right_click", "on_scroll_up", "on_scroll_down");
  private static final ValueType<Double> FIGURE = ValueType.number(-1e15, 1e15);
  private static final int MAX_BLOCKS = 100;

  /** Shows what a Lua function has returned. */
  private static final BarModule FUNCTION = new BarModule() {};

  /** A function that is not {@code shown} never runs. */
  ShownModule read(String name, OptionTable table, String statusCommand, boolean shown) {
    Function<ModuleOptions, BarModule> builtIn = Modules.BUILT_IN.get(name);
    boolean isFunction = !table.has("exec") && table.has("text");
    BarModule module =
        table.has("exec")
            ? new CommandModule(
                table.get("exec", Parameter.COMMAND.type(), "true"), table.millis(10))
            : isFunction
                ? FUNCTION
                : builtIn != null
                    ? builtIn.apply(table)
                    : new CommandModule(name.equals(Modules.STATUS) ? statusCommand : "", 0);
    return new ShownModule(
        name,
        module,
        BlockStyle.read(table),
        states(table.table("states")),
        clicks(table),
        isFunction ? addFunction(name, table, shown) : null);
  }

  private static List<ShownModule.FigureStyle> states(OptionTable list) {
    return Lists.map(
        Lists.map(list.keys(), list::table),
        state -> {
          if (!state.has("above") && !state.has("below")) {
            state.warn("below", "A module's state needs below or above, and else always holds");
          }
          return new ShownModule.FigureStyle(
              state.get("above", FIGURE, Double.NEGATIVE_INFINITY),
              state.get("below", FIGURE, Double.POSITIVE_INFINITY),
              BlockStyle.read(state));
        });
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
  private BoundAction addFunction(String name, OptionTable table, boolean shown) {
    LuaValue given = actions.keep(table.raw("text"));
    Function<Reply, List<BarBlock>> text =
        runner.disableAfterTimeouts(
            data ->
                runner.run(
                    LuaRunner.Purpose.BAR_TEXT,
                    () -> blocks(name, given.isfunction() ? given.call() : given)),
            List.of());
    BoundAction update =
        new BoundAction.Callback(
            data -> {
              List<BarBlock> blocks = List.of();
              try {
                blocks = text.apply(data);
              } finally {
                runner.context.barText().accept(name, blocks);
              }
            });
    List<EventType> events = table.list("events", ValueType.oneOf(EventType.values()), List.of());
    long millis = table.millis(0);
    if (shown) {
      events.forEach(event -> builder.on(EnumNames.of(event), update));
      timers.create("bar", 0, false, update);
      captures.afterEachCallback(update);
      if (millis > 0) {
        timers.create("bar", millis, true, update);
      }
    }
    return update;
  }

  /**
   * Reads what a text function has returned: a text, a table that describes a block, or a list of
   * those.
   */
  private List<BarBlock> blocks(String module, LuaValue result) {
    boolean isList = result.istable() && result.rawget("text").isnil();
    if (isList && result.rawlen() > MAX_BLOCKS) {
      throw new CommandException(
          "The bar's " + module + " has returned more than the limit of " + MAX_BLOCKS + " blocks");
    }
    return isList
        ? IntStream.rangeClosed(1, result.rawlen())
            .mapToObj(i -> block(module, result.rawget(i)))
            .flatMap(List::stream)
            .toList()
        : block(module, result);
  }

  private List<BarBlock> block(String module, LuaValue value) {
    LuaValue text = value.istable() ? value.rawget("text") : value;
    if (!text.isstring() || LuaStrings.from(text).isEmpty()) {
      return List.of();
    } else if (!value.istable()) {
      return BarBlock.line(LuaStrings.from(text));
    }
    OptionTable table =
        new OptionTable(
            runner.lua,
            value,
            "its block",
            "The bar's " + module,
            mistake -> {
              throw new CommandException(mistake);
            });
    BarBlock block =
        BarBlock.of(LuaStrings.from(text), BlockStyle.read(table)).withClicks(clicks(table));
    return List.of(table.find("figure", FIGURE).map(block::withFigure).orElse(block));
  }
}
