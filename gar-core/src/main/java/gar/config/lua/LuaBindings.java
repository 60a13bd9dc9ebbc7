package gar.config.lua;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.ClickArea;
import gar.config.ConfigBuilder;
import gar.lua.Args;
import gar.model.InputState;
import gar.rules.WindowMatch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.luaj.vm2.LuaValue;

/** {@code gar.bind} and {@code gar.unbind}. */
record LuaBindings(
    LuaRunner runner,
    ConfigBuilder builder,
    LuaActions actions,
    LuaRules rules,
    Consumer<String> warn) {
  private static final List<String> OPTIONS =
      List.of("description", "group", "release", "mode", "window", "titlebar", "areas", "give_way");
  private static final ValueType<String> LABEL = ValueType.text(200);
  private static final int MAX_KEYS = 10;

  void bind(Args args) {
    List<String> specs = specs(args);
    BoundAction action = actions.read(args.get(2), false);
    Map<?, ?> options = options(args, 3);
    boolean release =
        options.containsKey("release")
            && ValueType.BOOLEAN.parse("release", options.get("release"));
    String description =
        options.containsKey("description")
            ? LABEL.parse("description", options.get("description"))
            : Binding.usualDescription(action, runner.lua.position());
    if (release && specs.size() > 1) {
      throw new CommandException(
          "a sequence acts as its last key goes down, so it takes no release");
    }
    Set<ClickArea> areas = areas(options);
    String group = options.containsKey("group") ? LABEL.parse("group", options.get("group")) : "";
    String mode = mode(options);
    Consumer<Binding> add =
        options.containsKey("give_way")
                && ValueType.BOOLEAN.parse("give_way", options.get("give_way"))
            ? builder::offer
            : builder::bind;
    edit(
        specs,
        args.get(3),
        (keys, window) ->
            add.accept(
                new Binding(
                    keys,
                    mode,
                    release,
                    keys.get(0).chord().button() > 0 ? areas : ClickArea.ALL,
                    window.orElse(null),
                    description,
                    group,
                    runner.lua.position(),
                    action)));
  }

  void unbind(Args args) {
    String mode = mode(options(args, 2));
    edit(
        specs(args),
        args.get(2),
        (keys, window) -> builder.unbind(keys, mode, window.orElse(null)));
  }

  /** A key or a match that is misspelt is only a warning. */
  private void edit(
      List<String> specs,
      LuaValue options,
      BiConsumer<List<Binding.Key>, Optional<WindowMatch>> change) {
    LuaValue given = options.istable() ? options.rawget("window") : LuaValue.NIL;
    Optional<WindowMatch> window = given.isnil() ? Optional.empty() : rules.match(given, "binding");
    List<Binding.Key> keys;
    try {
      keys = Lists.map(specs, Binding.Key::parse);
    } catch (CommandException failure) {
      warn.accept(failure.reason() + "; \"" + String.join(" ", specs) + "\" is skipped");
      return;
    }
    if (keys.size() > 1 && keys.stream().anyMatch(key -> !key.chord().isKey())) {
      throw new CommandException("a sequence is made of keys, and has no button or gesture");
    } else if (given.isnil() || window.isPresent()) {
      change.accept(keys, window);
    }
    if (!runner.isFor(LuaRunner.Purpose.LOAD)) {
      builder.commitBindings(
          runner.context.runner().store().state().settings(), runner.lua::checkLimits);
    }
  }

  private List<String> specs(Args args) {
    if (!args.get(1).istable()) {
      return List.of(args.text(1));
    }
    Object given = runner.lua.toPlain(args.get(1));
    if (given instanceof List<?> list && !list.isEmpty() && list.size() <= MAX_KEYS) {
      return Lists.map(list, String::valueOf);
    }
    throw CommandException.expected("a sequence", "a list of 1 to " + MAX_KEYS + " keys", given);
  }

  private Map<?, ?> options(Args args, int index) {
    Map<?, ?> options =
        args.has(index) ? rules.fields(args.table(index), "argument " + index) : Map.of();
    for (Object name : options.keySet()) {
      if (!OPTIONS.contains(name.toString())) {
        warn.accept(CommandException.unknown("option", name.toString(), OPTIONS).reason());
      }
    }
    return options;
  }

  private static Set<ClickArea> areas(Map<?, ?> options) {
    Object given = options.get("areas");
    if (given == null) {
      return options.containsKey("titlebar")
              && ValueType.BOOLEAN.parse("titlebar", options.get("titlebar"))
          ? Set.of(ClickArea.TITLEBAR)
          : ClickArea.ALL;
    }
    List<?> names = given instanceof List<?> list && !list.isEmpty() ? list : List.of(given);
    return Set.copyOf(
        Lists.map(names, each -> ValueType.oneOf(ClickArea.values()).parse("an area", each)));
  }

  private static String mode(Map<?, ?> options) {
    return options.containsKey("mode")
        ? Parameter.MODE.type().parse("mode", options.get("mode"))
        : InputState.DEFAULT_MODE;
  }
}
