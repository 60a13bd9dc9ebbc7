package gar.config.lua;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.Suggestions;
import gar.api.ValueType;
import gar.api.WorkspaceKey;
import gar.bar.Bar;
import gar.collect.Lists;
import gar.command.Change;
import gar.command.Store;
import gar.config.BoundAction;
import gar.config.Config;
import gar.config.ConfigBuilder;
import gar.config.DefaultConfig;
import gar.config.PicomRule;
import gar.layout.registry.Layouts;
import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.model.Settings;
import gar.model.Workspace;
import gar.ops.workspace.WorkspaceLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The {@code gar} table: every command, and the functions that only a config has. */
final class GarTable extends Library implements AutoCloseable {
  static final List<String> OWN_FUNCTIONS =
      List.of(
          "add_layout",
          "after",
          "assign_workspace",
          "bind",
          "capture",
          "defaults",
          "env",
          "every",
          "for_window",
          "has_program",
          "i3bar",
          "load_i3",
          "on",
          "picom_rule",
          "resource",
          "rule",
          "unbind");
  private static final LuaValue THEME = LuaValue.valueOf("theme");
  private static final LuaValue BAR = LuaValue.valueOf("bar");
  private static final ValueType<String> LABEL = ValueType.text(200);

  final LuaRunner runner;
  final LuaTable table = new LuaTable();

  /** The look and the modules of the bar, once the config has run. */
  Bar bar = Bar.EMPTY;

  private final Interpreter lua;
  private final ConfigBuilder builder;
  private final Store store;
  private final Consumer<String> warnings;
  private final LuaActions actions;
  private final LuaRules rules;
  private final LuaBindings bindings;
  private final Timers timers;
  private final Captures captures;
  private final LuaPick picks;
  private final LuaI3 i3;
  private final RustGarCompat rustGarCompat = new RustGarCompat();

  GarTable(
      Interpreter lua, ConfigBuilder builder, ConfigContext context, Consumer<String> warnings) {
    super(lua);
    this.lua = lua;
    this.builder = builder;
    this.store = context.runner().store();
    this.warnings = warnings;
    runner = new LuaRunner(lua, context, define(table, String.join(" ", names())), names());
    actions = new LuaActions(runner, this);
    rules = new LuaRules(runner, actions, this::warn);
    bindings = new LuaBindings(runner, builder, actions, rules, this::warn);
    timers = new Timers(runner);
    captures = new Captures(runner);
    offerDefaultParts();
    picks = new LuaPick(runner, actions);
    i3 = new LuaI3(runner, builder, warnings);
  }

  static List<String> names() {
    List<String> names = new ArrayList<>(OWN_FUNCTIONS);
    for (Command command : Command.values()) {
      names.addAll(command.names());
    }
    return names;
  }

  /** Makes the checks that need the whole file. */
  void finishLoading() {
    if (!table.rawget(THEME).isnil()) {
      readTheme();
    }
    if (table.rawget(BAR).toboolean()) {
      readBar();
    }
    builder.commitBindings(builder.settings(), lua::checkLimits);
    actions.finishLoading(builder, warnings);
    builder.checkRequirements();
    builder.checkEffects();
    warnOfStrayFields();
    rustGarCompat.warning(table).ifPresent(warnings);
    lua.watchdog.writes.clear();
  }

  @Override
  public void close() {
    timers.cancelAll();
    captures.close();
    picks.close();
  }

  @Override
  protected Varargs call(String name, Args args) {
    runner.requireNoLayout();
    switch (name) {
      case "add_layout" -> addLayout(args);
      case "after", "every" -> {
        boolean repeats = name.equals("every");
        double millis =
            ValueType.number(repeats ? 1 : 0, 1e10)
                .parse("gar." + name + ": the milliseconds", plain(args, 1));
        return timers.create(name, (long) millis, repeats, actions.read(args.get(2), repeats));
      }
      case "assign_workspace" ->
          assign(ValueType.WORKSPACE.parse("the workspace", plain(args, 1)), plain(args, 2));
      case "bind" -> bindings.bind(args);
      case "capture" ->
          captures.start(
              Parameter.COMMAND.type().parse("gar.capture: the command", plain(args, 1)),
              actions.keep(args.function(2)));
      case "defaults" -> whileLoading(name, this::runDefaults);
      case "env" -> setVariable(args);
      case "for_window" -> whileLoading(name, () -> i3.forWindow(args));
      case "i3bar" -> whileLoading(name, () -> i3.bar(rules.fields(args.table(1), "the bar")));
      case "load_i3" -> whileLoading(name, () -> i3.load(args));
      case "resource" -> {
        return runner.context.resources().apply(args.text(1)).map(lua::toLua).orElse(args.get(2));
      }
      case "on" -> on(args);
      case "pick" -> {
        return picks.call(args, args.has(3) ? rules.fields(args.table(3), "argument 3") : Map.of());
      }
      case "has_program" -> {
        return LuaValue.valueOf(
            runner.context.shell().has(LABEL.parse("gar.has_program: the name", plain(args, 1))));
      }
      case "picom_rule" -> picomRule(args);
      case "rule" -> rules.rule(args, this::requireWorkspace).ifPresent(builder::addRule);
      case "set" -> set(args);
      case "unbind" -> bindings.unbind(args);
      default -> {
        return command(Command.named(name), args);
      }
    }
    return LuaValue.NONE;
  }

  /**
   * Each part gets gar's functions as they are now, so that it works even if a config has a field
   * of its own with a name that is new in gar.
   */
  private void offerDefaultParts() {
    LuaTable own = new LuaTable();
    names().forEach(name -> own.rawset(name, table.rawget(name)));
    LuaValue preload = lua.globals.rawget("package").rawget("preload");
    for (String part : DefaultConfig.PARTS) {
      preload.rawset(
          "gar.default." + part,
          closure(
              any ->
                  lua.compile(DefaultConfig.textOf(part), DefaultConfig.nameOf(part)).call(own)));
    }
  }

  private boolean isLoading() {
    return runner.isFor(LuaRunner.Purpose.LOAD);
  }

  private LuaValue command(Command command, Args args) {
    @Nullable Object[] arguments = new Object[lastGiven(args)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = plain(args, i + 1);
    }
    Call call = Call.parse(command, arguments);
    if (isLoading() && command == Command.GET) {
      return lua.toLua(
          builder.get(Setting.named(call.get(Parameter.KEY)), call.find(Parameter.ONLY_WORKSPACE)));
    }
    return !isLoading() || command.kind() == Command.Kind.QUERY
        ? runner.toLua(runner.dispatch(call))
        : actions.make(call);
  }

  private void whileLoading(String function, Runnable work) {
    if (!isLoading()) {
      throw new CommandException(
          "gar." + function + " is for the config as it loads, and not for a callback");
    }
    work.run();
  }

  /**
   * Warns of an assignment such as {@code gar.gap_inner = 4}, which Lua accepts and gar never
   * reads.
   */
  private void warnOfStrayFields() {
    List<String> known = names();
    for (LuaValue key : table.keys()) {
      String name = key.tojstring();
      if (key.raweq(BAR) || key.raweq(THEME) || known.contains(name)) {
        continue;
      }
      String advice =
          Setting.find(name).isPresent()
              ? "; write gar.set(\"" + name + "\", ...)"
              : Suggestions.forTypo(name, List.of("bar", "theme"));
      if (!advice.isEmpty()) {
        String source =
            OptionTable.usersLine(lua.watchdog.writes.linesOf(table, key::raweq))
                .orElse("the config");
        warnings.accept(source + ": gar." + name + " does nothing" + advice);
      }
    }
  }

  private void readBar() {
    OptionTable options = optionsAt(BAR);
    LuaBar reader =
        new LuaBar(options, new LuaBarModules(runner, builder, actions, timers, captures));
    builder.setSettings(builder.settings().withBar(reader.place()));
    bar = reader.content();
    options.forEachUnread(rustGarCompat::add);
  }

  private void readTheme() {
    builder.setSettings(builder.settings().with(LuaTheme.read(optionsAt(THEME), warnings)));
  }

  private OptionTable optionsAt(LuaValue key) {
    String source =
        OptionTable.usersLine(lua.watchdog.writes.linesOf(table, key::raweq)).orElse("the config");
    return new OptionTable(lua, table.rawget(key), "gar." + key.tojstring(), source, warnings);
  }

  /** Runs the default config, and warns if that undoes what the lines above have set. */
  private void runDefaults() {
    Settings before = builder.settings();
    boolean hadBar = table.rawget(BAR).toboolean();
    String position = lua.position();
    lua.compile(DefaultConfig.text(), DefaultConfig.NAME).call();
    List<String> lost =
        Lists.map(
            Lists.filter(
                Setting.ALL,
                each ->
                    before.isSet(each) && !before.get(each).equals(builder.settings().get(each))),
            Setting::name);
    if (hadBar || !lost.isEmpty()) {
      warnings.accept(
          position
              + ": gar.defaults() overwrites "
              + String.join(", ", hadBar ? Lists.with(lost, "gar.bar") : lost)
              + " from above it; call it first");
    }
  }

  private void setVariable(Args args) {
    String name = args.text(1);
    if (name.isEmpty() || name.contains("=") || name.contains("\0")) {
      throw CommandException.expected(
          "gar.env: the name", "that of a variable, with no = in it", name);
    }
    Object value = plain(args, 2);
    if (value != null
        && (!(value instanceof String || value instanceof Number)
            || value.toString().contains("\0"))) {
      throw CommandException.expected(
          "gar.env: the value",
          "text with no zero in it, a number, or nil to remove the variable",
          value);
    }
    runner.context.shell().configure(name, value == null ? null : value.toString());
  }

  private void picomRule(Args args) {
    OptionTable rule =
        new OptionTable(lua, args.get(1), "gar.picom_rule", lua.position(), warnings);
    PicomRule read =
        new PicomRule(
            rule.get("match", ValueType.text(2000), ""),
            rule.find("corner_radius", Setting.CORNER_RADIUS.type()).orElse(null),
            rule.find("opacity", Setting.OPACITY_FOCUSED.type()).orElse(null),
            rule.find("shadow", ValueType.BOOLEAN).orElse(null),
            rule.find("blur_background", ValueType.BOOLEAN).orElse(null));
    rule.forEachUnread(rustGarCompat::add);
    if (read.match().isEmpty()) {
      warn("gar.picom_rule needs a match, and is skipped");
    } else {
      builder.addPicomRule(read);
    }
  }

  private void set(Args args) {
    String key = args.text(1);
    Optional<Setting<?>> setting = Setting.find(key);
    if (setting.isEmpty() && RustGarCompat.isSetting(key)) {
      rustGarCompat.add(key, lua.position());
    } else if (!isLoading()) {
      runner.dispatch(Call.parse(Command.SET, key, plain(args, 2), plain(args, 3)));
    } else if (setting.isPresent() && setting.get().isEffect()) {
      try {
        builder.set(setting.get(), plain(args, 2), plain(args, 3), lua.position());
      } catch (CommandException failure) {
        warn(failure.reason());
      }
    } else if (setting.isPresent()) {
      builder.set(setting.get(), plain(args, 2), plain(args, 3), lua.position());
    } else {
      warn(CommandException.unknown("setting", key, Setting.names()).reason());
    }
  }

  private void addLayout(Args args) {
    String name = ValueType.LAYOUT.parse("gar.add_layout: the name", plain(args, 1));
    if (Layouts.isReserved(name)) {
      throw new CommandException("gar.add_layout: " + name + " is built in; choose another name");
    }
    LuaLayout layout = new LuaLayout(runner, name, args.function(2));
    changeSettings(settings -> settings.withLayout(name, layout));
  }

  private void assign(WorkspaceKey workspace, @Nullable Object given) {
    List<String> outputs =
        given instanceof List<?> list && !list.isEmpty()
            ? Lists.map(list, each -> LABEL.parse("an output", each))
            : List.of(LABEL.parse("the output", given));
    requireWorkspace(workspace);
    changeSettings(settings -> settings.assign(workspace, outputs));
  }

  private void changeSettings(UnaryOperator<Settings> change) {
    if (isLoading()) {
      builder.setSettings(change.apply(builder.settings()));
    } else {
      store.dispatch(new Change.SettingsLoaded(change.apply(store.state().settings())));
    }
  }

  private void requireWorkspace(WorkspaceKey workspace) {
    List<String> names = Lists.map(store.state().workspaces(), Workspace::name);
    if (isLoading()) {
      builder.requireWorkspace(workspace, lua.position());
    } else if (!store.state().get(Setting.DYNAMIC_WORKSPACES)
        && !WorkspaceLookup.exists(names, workspace)) {
      throw CommandException.notAmong("workspace", workspace.toString(), names);
    }
  }

  private void on(Args args) {
    List<String> events = Lists.with(EnumNames.of(EventType.values()), Config.STARTUP);
    args.function(2);
    BoundAction handler = actions.read(args.get(2), true);
    if (events.contains(args.text(1))) {
      builder.on(args.text(1), handler);
    } else {
      warn(CommandException.unknown("event", args.text(1), events).reason());
    }
  }

  /** Warns of something at the line that is running. */
  private void warn(String message) {
    warnings.accept(lua.position() + ": " + message);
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
