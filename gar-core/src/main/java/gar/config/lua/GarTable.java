package gar.config.lua;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.api.ValueType;
import gar.config.Binding;
import gar.config.Chord;
import gar.config.Rule;
import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.Workspace;
import gar.ops.WorkspaceAssignment;
import gar.ops.Workspaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * The {@code gar} table: every command of the catalogue, and the functions that only a config has.
 */
final class GarTable extends Library {
  static final List<String> OWN_FUNCTIONS =
      List.of("after", "assign_workspace", "bind", "on", "picom_rule", "rule", "unbind");

  private static final List<String> BIND_OPTIONS = List.of("description", "release", "mode");
  private static final ValueType<String> LABEL = ValueType.text(200);

  private final LuaConfig config;
  private final Interpreter lua;
  private final LuaTable table = new LuaTable();

  GarTable(LuaConfig config) {
    super(config.lua);
    this.config = config;
    this.lua = config.lua;
  }

  static List<String> names() {
    List<String> names = new ArrayList<>(OWN_FUNCTIONS);
    for (Command command : Command.values()) {
      names.addAll(command.names());
    }
    return names;
  }

  LuaTable table() {
    requireNonNull(config.draft()).rustGarCompat.watch(table);
    return define(table, String.join(" ", names()));
  }

  @Override
  protected Varargs call(String name, Args args) {
    switch (name) {
      case "after" ->
          config.after(
              ValueType.number(0, 1e10)
                  .parse("gar.after: the milliseconds", plain(args, 1))
                  .longValue(),
              action(args, 2).run);
      case "assign_workspace" ->
          assign(
              ValueType.WORKSPACE.parse("the workspace", plain(args, 1)),
              LABEL.parse("the output", plain(args, 2)));
      case "bind" -> bind(args);
      case "on" -> on(args);
      case "picom_rule" -> ignoreRustGarSetting("gar.picom_rule");
      case "rule" -> rule(args);
      case "set" -> set(args);
      case "unbind" ->
          chord(args.text(1))
              .ifPresent(
                  chord -> edit(() -> config.bindings.unbind(chord, mode(options(args, 2)))));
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
    Draft draft = config.draft();
    if (draft == null || (command.kind() == Command.Kind.QUERY && command != Command.GET)) {
      return lua.toLua(config.context.commands().run(call));
    } else if (command == Command.GET) {
      return lua.toLua(draft.settings.plain(Setting.named(call.get(Parameter.KEY))));
    }
    Draft.Action action = new Draft.Action(call, lua.position(), this::runStored);
    draft.actions.add(action);
    return action;
  }

  /** An action that Lua has kept may be called later, like a function. */
  private void runStored(Call call) {
    try {
      if (config.draft() == null) {
        config.context.commands().run(call);
      }
    } catch (CommandException failure) {
      throw raise(failure);
    }
  }

  private void set(Args args) {
    String key = args.text(1);
    Optional<Setting<?>> setting = Setting.find(key);
    Draft draft = config.draft();
    if (setting.isEmpty() && RustGarCompat.isSetting(key)) {
      ignoreRustGarSetting(key);
    } else if (draft == null) {
      config.context.commands().run(Call.of(Command.SET, key, plain(args, 2)));
    } else if (setting.isPresent()) {
      draft.settings = draft.settings.with(setting.get(), plain(args, 2));
    } else {
      config.warn(CommandException.unknown("setting", key, Setting.names()).reason());
    }
  }

  private void ignoreRustGarSetting(String name) {
    Draft draft = config.draft();
    if (draft != null) {
      draft.rustGarCompat.add(name, lua.position());
    }
  }

  private void assign(Object workspace, String output) {
    Draft draft = config.draft();
    if (draft != null) {
      draft.settings = draft.settings.assign(workspace, output);
    } else {
      config
          .context
          .store()
          .change(
              state ->
                  WorkspaceAssignment.applySettings(
                      state, state.settings().assign(workspace, output)));
    }
    mention(workspace);
  }

  private void mention(Object workspace) {
    Draft draft = config.draft();
    if (draft != null) {
      draft.mentions.add(new Draft.Mention(workspace, lua.position()));
    } else if (!Workspaces.exists(
        Lists.map(config.context.store().state().workspaces(), Workspace::name), workspace)) {
      throw CommandException.notAmong(
          "workspace",
          workspace.toString(),
          Lists.map(config.context.store().state().workspaces(), Workspace::name));
    }
  }

  private void bind(Args args) {
    String spec = args.text(1);
    Deed deed = action(args, 2);
    Map<?, ?> options = options(args, 3);
    boolean release =
        options.containsKey("release")
            && ValueType.BOOLEAN.parse("release", options.get("release"));
    String description =
        options.containsKey("description")
            ? LABEL.parse("description", options.get("description"))
            : deed.description;
    String mode = mode(options);
    chord(spec)
        .ifPresent(
            chord ->
                edit(
                    () ->
                        config.bindings.bind(
                            new Binding(
                                spec,
                                chord,
                                mode,
                                release,
                                deed.changesMode,
                                description,
                                lua.position(),
                                deed.run))));
  }

  private void edit(Runnable change) {
    change.run();
    if (config.draft() == null) {
      config.commitBindings(config.context.store().state().settings());
    }
  }

  private Optional<Chord> chord(String spec) {
    try {
      return Optional.of(Chord.parse(spec));
    } catch (CommandException failure) {
      config.warn(failure.reason() + "; \"" + spec + "\" is skipped");
      return Optional.empty();
    }
  }

  private Map<?, ?> options(Args args, int index) {
    Map<?, ?> options = args.has(index) ? fields(args, index) : Map.of();
    for (Object name : options.keySet()) {
      if (!BIND_OPTIONS.contains(name.toString())) {
        config.warn(CommandException.unknown("option", name.toString(), BIND_OPTIONS).reason());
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
    List<String> events = Lists.with(EnumNames.of(EventType.values()), LuaConfig.STARTUP);
    LuaValue given = args.function(2);
    // A bare command would take the event for its argument.
    Runnable command = action(args, 2).run;
    LuaValue handler =
        given.isclosure() || (given instanceof Entry entry && entry.nameIn(this).isEmpty())
            ? given
            : closure(
                ignored -> {
                  command.run();
                  return LuaValue.NONE;
                });
    if (events.contains(args.text(1))) {
      config.on(args.text(1), handler);
    } else {
      config.warn(CommandException.unknown("event", args.text(1), events).reason());
    }
  }

  private void rule(Args args) {
    Rule.parse(fields(args, 1), fields(args, 2), lua.position(), config::warn)
        .ifPresent(
            rule -> {
              rule.ruleEffects().find(RuleAction.WORKSPACE).ifPresent(this::mention);
              config.rules.add(rule);
            });
  }

  /** Something to run, and a few words on what it does. */
  private record Deed(String description, boolean changesMode, Runnable run) {}

  /** A command, a command with its arguments, or any function. A command runs without Lua. */
  private Deed action(Args args, int index) {
    LuaValue given = args.get(index);
    if (given.isnil() && config.draft() != null) {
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
    if (given instanceof Draft.Action action) {
      action.bound = true;
      call = Optional.of(action.call);
    }
    String source = lua.position();
    return call.map(
            found ->
                new Deed(
                    found.toString(),
                    found.command() == Command.MODE,
                    () -> config.context.perform(found, source)))
        .orElseGet(
            () ->
                new Deed(
                    "function at " + source.substring(source.lastIndexOf('/') + 1),
                    false,
                    () -> config.callBack(given, () -> null)));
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
