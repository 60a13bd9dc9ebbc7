package gar.config.lua;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Parameter;
import gar.api.Reply;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.api.ValueType;
import gar.command.Action;
import gar.command.ActionRunner;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Chord;
import gar.config.Config;
import gar.config.ConfigBuilder;
import gar.config.Rule;
import gar.ipc.Json;
import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.RunLimit;
import gar.lua.ScriptFailure;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.Workspace;
import gar.ops.WorkspaceLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The {@code gar} table: every command, and the functions that only a config has. */
final class GarTable extends Library {
  static final List<String> OWN_FUNCTIONS =
      List.of("after", "assign_workspace", "bind", "on", "picom_rule", "rule", "unbind");

  private static final List<String> BIND_OPTIONS = List.of("description", "release", "mode");
  private static final ValueType<String> LABEL = ValueType.text(200);

  private final Interpreter lua;
  private final ConfigBuilder builder;
  private final ActionRunner runner;
  private final Timers timers;
  private final Consumer<String> warnings;
  private final LuaTable table = new LuaTable();
  private final RustGarCompat rustGarCompat = new RustGarCompat();
  private final List<LuaAction> actions = new ArrayList<>();
  private final List<BoundAction> timerStarts = new ArrayList<>();
  private boolean loading = true;
  private @Nullable CommandException lastRefusal;

  GarTable(
      Interpreter lua,
      ConfigBuilder builder,
      ActionRunner runner,
      Timers timers,
      Consumer<String> warnings) {
    super(lua);
    this.lua = lua;
    this.builder = builder;
    this.runner = runner;
    this.timers = timers;
    this.warnings = warnings;
  }

  static List<String> names() {
    List<String> names = new ArrayList<>(OWN_FUNCTIONS);
    for (Command command : Command.values()) {
      names.addAll(command.names());
    }
    return names;
  }

  LuaTable table() {
    return define(table, String.join(" ", names()));
  }

  /** Makes the checks that need the whole file. From then on, commands act at once. */
  void finishLoading() {
    builder.commitBindings(builder.settings(), lua::checkLimits);
    builder.checkWorkspaces();
    for (LuaAction action : Lists.filter(actions, each -> !each.bound)) {
      Command command = action.call.command();
      if (command == Command.EXEC || command == Command.EXEC_ONCE) {
        builder.autostart(new BoundAction.Calls(List.of(action.call), action.source));
      } else {
        warnings.accept(
            action.source
                + ": gar."
                + command.word()
                + " does nothing while the config loads; give it to gar.bind, or call it in gar.on(\"startup\", ...)");
      }
    }
    timerStarts.forEach(builder::autostart);
    actions.stream()
        .flatMap(
            action ->
                builder.whyItWouldFail(action.call).map(why -> action.source + ": " + why).stream())
        .findFirst()
        .ifPresent(warnings);
    rustGarCompat.warning(table).ifPresent(warnings);
    loading = false;
  }

  /** Runs Lua within a limit. A failure is thrown with its file and line. */
  <T> T run(RunLimit limit, Supplier<T> work) {
    try {
      return lua.run(limit, work);
    } catch (ScriptFailure failure) {
      String reason = ErrorHints.addTo(failure.reason(), names());
      // Lua has turned a command's error into text, and that may be what ended the run.
      boolean isRefusal = lastRefusal != null && reason.endsWith(lastRefusal.reason());
      throw isRefusal
          ? requireNonNull(lastRefusal).withReason(reason)
          : new CommandException(reason);
    }
  }

  @Override
  protected Varargs call(String name, Args args) {
    switch (name) {
      case "after" -> after(args);
      case "assign_workspace" ->
          assign(
              ValueType.WORKSPACE.parse("the workspace", plain(args, 1)), outputs(plain(args, 2)));
      case "bind" -> bind(args);
      case "on" -> on(args);
      case "picom_rule" -> rustGarCompat.add("gar.picom_rule", lua.position());
      case "rule" -> rule(args);
      case "set" -> set(args);
      case "unbind" ->
          chord(args.text(1))
              .ifPresent(chord -> edit(() -> builder.unbind(chord, mode(options(args, 2)))));
      default -> {
        return command(Command.named(name), args);
      }
    }
    return LuaValue.NONE;
  }

  private LuaValue command(Command command, Args args) {
    @Nullable Object[] arguments = new Object[lastGiven(args)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = plain(args, i + 1);
    }
    Call call = Call.of(command, arguments);
    if (loading && command == Command.GET) {
      return lua.toLua(
          builder.get(Setting.named(call.get(Parameter.KEY)), call.find(Parameter.ONLY_WORKSPACE)));
    } else if (!loading || command.kind() == Command.Kind.QUERY) {
      return toLua(dispatch(call));
    }
    LuaAction action = new LuaAction(call, lua.position(), this::runStored);
    actions.add(action);
    return action;
  }

  private void after(Args args) {
    double millis = ValueType.number(0, 1e10).parse("gar.after: the milliseconds", plain(args, 1));
    Runnable start = timers.create((long) millis, action(args, 2));
    if (loading) {
      timerStarts.add(new BoundAction.Callback(data -> start.run()));
    } else {
      start.run();
    }
  }

  private Reply dispatch(Call call) {
    try {
      return runner.commands().dispatch(call);
    } catch (CommandException failure) {
      lastRefusal = failure;
      throw failure;
    }
  }

  /** An action that Lua has kept may be called later, like a function. */
  private void runStored(Call call) {
    try {
      if (!loading) {
        dispatch(call);
      }
    } catch (CommandException failure) {
      throw raise(failure);
    }
  }

  private void set(Args args) {
    String key = args.text(1);
    Optional<Setting<?>> setting = Setting.find(key);
    if (setting.isEmpty() && RustGarCompat.isSetting(key)) {
      rustGarCompat.add(key, lua.position());
    } else if (!loading) {
      dispatch(Call.of(Command.SET, key, plain(args, 2), plain(args, 3)));
    } else if (setting.isPresent()) {
      builder.set(setting.get(), plain(args, 2), plain(args, 3), lua.position());
    } else {
      warn(CommandException.unknown("setting", key, Setting.names()).reason());
    }
  }

  private static List<String> outputs(@Nullable Object given) {
    return given instanceof List<?> list && !list.isEmpty()
        ? Lists.map(list, each -> LABEL.parse("an output", each))
        : List.of(LABEL.parse("the output", given));
  }

  private void assign(Object workspace, List<String> outputs) {
    requireWorkspace(workspace);
    if (loading) {
      builder.setSettings(builder.settings().assign(workspace, outputs));
    } else {
      runner
          .store()
          .dispatch(
              new Action.SettingsLoaded(
                  runner.store().state().settings().assign(workspace, outputs)));
    }
  }

  private void requireWorkspace(Object workspace) {
    List<String> names = Lists.map(runner.store().state().workspaces(), Workspace::name);
    if (loading) {
      builder.requireWorkspace(workspace, lua.position());
    } else if (!runner.store().state().get(Setting.DYNAMIC_WORKSPACES)
        && !WorkspaceLookup.exists(names, workspace)) {
      throw CommandException.notAmong("workspace", workspace.toString(), names);
    }
  }

  private void bind(Args args) {
    String spec = args.text(1);
    BoundAction action = action(args, 2);
    Map<?, ?> options = options(args, 3);
    boolean release =
        options.containsKey("release")
            && ValueType.BOOLEAN.parse("release", options.get("release"));
    String description =
        options.containsKey("description")
            ? LABEL.parse("description", options.get("description"))
            : describe(action);
    String mode = mode(options);
    chord(spec)
        .map(chord -> new Binding(spec, chord, mode, release, description, lua.position(), action))
        .ifPresent(binding -> edit(() -> builder.bind(binding)));
  }

  private void edit(Runnable change) {
    change.run();
    if (!loading) {
      builder.commitBindings(runner.store().state().settings(), lua::checkLimits);
    }
  }

  private Optional<Chord> chord(String spec) {
    try {
      return Optional.of(Chord.parse(spec));
    } catch (CommandException failure) {
      warn(failure.reason() + "; \"" + spec + "\" is skipped");
      return Optional.empty();
    }
  }

  private Map<?, ?> options(Args args, int index) {
    Map<?, ?> options = args.has(index) ? fields(args, index) : Map.of();
    for (Object name : options.keySet()) {
      if (!BIND_OPTIONS.contains(name.toString())) {
        warn(CommandException.unknown("option", name.toString(), BIND_OPTIONS).reason());
      }
    }
    return options;
  }

  private static String mode(Map<?, ?> options) {
    return options.containsKey("mode")
        ? Parameter.NAME.type().parse("mode", options.get("mode"))
        : InputState.DEFAULT_MODE;
  }

  private void on(Args args) {
    List<String> events = Lists.with(EnumNames.of(EventType.values()), Config.STARTUP);
    args.function(2);
    BoundAction handler = action(args, 2);
    if (events.contains(args.text(1))) {
      builder.on(
          args.text(1),
          handler instanceof BoundAction.Callback callback
              ? new BoundAction.Callback(new EventHandler(lua, callback.function()))
              : handler);
    } else {
      warn(CommandException.unknown("event", args.text(1), events).reason());
    }
  }

  private void rule(Args args) {
    Rule.parse(fields(args, 1), fields(args, 2), lua.position(), this::warn)
        .ifPresent(
            rule -> {
              rule.effects().find(RuleAction.WORKSPACE).ifPresent(this::requireWorkspace);
              builder.addRule(rule);
            });
  }

  /** A command, a command with its arguments, or any function. A command runs without Lua. */
  private BoundAction action(Args args, int index) {
    LuaValue given = args.get(index);
    if (given.isnil() && loading) {
      throw new CommandException(
          "the action is nil; is the name of a command misspelt? gar-lua(5) lists them");
    } else if (!given.isfunction()) {
      throw CommandException.expected(
          "the action",
          "a command such as gar.close or gar.focus(\"left\"), or a function",
          plain(args, index));
    }
    Optional<Call> call =
        given instanceof Entry entry
            ? entry.nameIn(this).flatMap(Command::find).map(Call::of)
            : Optional.empty();
    if (given instanceof LuaAction action) {
      action.bound = true;
      call = Optional.of(action.call);
    }
    return call.isPresent()
        ? new BoundAction.Calls(List.of(call.get()), lua.position())
        : new BoundAction.Callback(data -> run(RunLimit.CALLBACK, () -> given.call(toLua(data))));
  }

  private String describe(BoundAction action) {
    String source = lua.position();
    return action instanceof BoundAction.Calls known
        ? known.calls().get(0).toString()
        : "function at " + source.substring(source.lastIndexOf('/') + 1);
  }

  /** Lua gets the same shapes as a client of the socket. */
  private LuaValue toLua(Reply reply) {
    return lua.toLua(Json.toPlain(reply.get()));
  }

  /** Warns of something at the line that is running. */
  private void warn(String message) {
    warnings.accept(lua.position() + ": " + message);
  }

  private Map<?, ?> fields(Args args, int index) {
    Object table = lua.toPlain(args.table(index));
    if (table instanceof List<?> list && !list.isEmpty()) {
      throw CommandException.expected("argument " + index, "a table of name = value", list);
    }
    return table instanceof Map<?, ?> fields ? fields : Map.of();
  }

  private @Nullable Object plain(Args args, int index) {
    return lua.toPlain(args.get(index));
  }

  private static int lastGiven(Args args) {
    int count = args.count();
    while (count > 0 && !args.has(count)) {
      count--;
    }
    return count;
  }
}
