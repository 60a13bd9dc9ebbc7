package gar.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Reply;
import gar.api.Setting;
import gar.app.cli.Options;
import gar.bar.ShownModule;
import gar.collect.Lists;
import gar.command.ActionRunner;
import gar.command.Change;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Chord;
import gar.config.Config;
import gar.config.ConfigFile;
import gar.config.lua.ConfigContext;
import gar.config.lua.LuaConfig;
import gar.display.root.ManagedScreen;
import gar.display.ui.Notices;
import gar.i3.I3Bars;
import gar.i3.command.I3Context;
import gar.i3.config.I3Files;
import gar.model.Client;
import gar.model.InputState;
import gar.model.NewWindow;
import gar.model.Settings;
import gar.os.AtomicFile;
import gar.os.LogbackSetup;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.rules.RuleEngine;
import gar.tree.WindowId;
import gar.x11.hints.ResourceDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The config in force, and its replacement: all or nothing. */
final class ConfigLoader {
  private static final int MAX_WARNINGS = 200;
  private static final int MAX_WARNINGS_SHOWN = 6;

  /** The default keys that a config gets if it binds none, so that the user is not locked in. */
  private static final List<String> RESCUE_KEYS =
      List.of("mod+Return", "mod+shift+r", "mod+shift+e");

  private final Options options;
  private final XdgDirs dirs;
  private final ConfigContext context;
  private final Store store;
  private final RuleEngine rules;
  private final Notices notices;
  private final Autostart autostart;
  private final Logger log;
  private @Nullable LuaConfig lua;
  private Optional<ConfigFile> file = Optional.empty();
  private List<Binding> unresolved = List.of();
  private List<Binding> resolved = List.of();
  private int resolvedModMask;
  private boolean reloadWaiting;
  private List<String> warnings = List.of();
  private List<Binding> rescueKeys = List.of();

  ConfigLoader(
      Options options,
      XdgDirs dirs,
      Store store,
      TaskQueue taskQueue,
      ManagedScreen screen,
      IpcEndpoints endpoints,
      Autostart autostart,
      Notices notices,
      Logger log) {
    this.options = options;
    this.dirs = dirs;
    this.store = store;
    this.notices = notices;
    this.autostart = autostart;

    this.log = log;
    ActionRunner runner =
        new ActionRunner(
            store,
            call -> runForConfig(call, taskQueue),
            reason -> notices.error("A binding or callback failed", reason));
    rules = new RuleEngine(() -> config().rules(), store::state, System::nanoTime);
    context =
        new ConfigContext(
            runner,
            new I3Context(
                store, runner.commands(), screen::pointer, new I3Bars(endpoints::publish)),
            taskQueue,
            autostart.shell(),
            new ConfigContext.Storage(screen.session()::luaState, screen.session()::setLuaState),
            line -> log.info("lua: " + LogbackSetup.oneLine(line)),
            autostart.feeds()::set,
            name -> ResourceDatabase.match(screen.outputs().resources(), name));
  }

  Config config() {
    return requireNonNull(lua).config();
  }

  /** The live bindings: the very same list until they change. Empty during the first load. */
  List<Binding> bindings() {
    Settings settings = store.state().settings();
    if (lua != null
        && (config().bindings() != unresolved || Chord.modMask(settings) != resolvedModMask)) {
      unresolved = config().bindings();
      resolvedModMask = Chord.modMask(settings);
      resolved =
          Lists.map(
              Lists.filter(
                  Lists.concat(unresolved, rescueKeys),
                  binding -> !binding.isUnwantedTap(settings)),
              binding -> binding.resolved(settings));
    }
    return resolved;
  }

  /** The file that the config in force came from, unless it is the built-in one. */
  Optional<ConfigFile> file() {
    return file;
  }

  void run(BoundAction action, Reply data) {
    context.runner().run(action, data);
  }

  /** Gives what i3's commands act on when the config runs them. Their {@code reload} is put off. */
  I3Context i3() {
    return context.i3();
  }

  RuleEngine rules() {
    return rules;
  }

  void applyLateRules(WindowId window) {
    rules
        .hintsChanged(window)
        .ifPresent(
            late ->
                store.dispatch(new Change.RulesMatched(window, late.effects(), late.firstClass())));
  }

  /**
   * Manages the windows that were open before gar and that the saved state lacks, by the config's
   * rules.
   */
  void adopt(List<NewWindow> windows) {
    Set<WindowId> known = new HashSet<>(store.state().byAge());
    for (NewWindow window : Lists.filter(windows, each -> !known.contains(each.client().id()))) {
      Client client = window.client();
      store.dispatch(
          new Change.WindowMapped(
              window.origin() == NewWindow.Origin.ADOPTED
                  ? window.withRules(rules.opening(client.id(), client.hints()))
                  : window));
    }
  }

  @Nullable Object eval(String code) {
    return requireNonNull(lua).eval(code);
  }

  /**
   * Loads the first config, and says whether it is the one that the user meant. If not, the last
   * gar's workspaces stay.
   */
  boolean loadFirst(boolean afterCrashes, Supplier<List<String>> lastWorkspaces) {
    String problem =
        "gar has crashed repeatedly. Its log says why; reload to try your config again.";
    try {
      if (!afterCrashes) {
        load(options.configFile(dirs));
        return true;
      }
    } catch (CommandException failure) {
      problem = failure.reason();
    }
    load(Optional.empty());
    try {
      Settings settings = store.state().settings().with(Setting.WORKSPACES, lastWorkspaces.get());
      settings.requireWorkspaces();
      store.dispatch(new Change.Configured(settings));
    } catch (CommandException none) {
      // There was no last gar, so the default ones will do.
    }
    notices.error("gar is using its default config", problem);
    return false;
  }

  /** Adds the warnings about the bindings that only the keyboard's layout can tell. */
  void checkKeys(Function<List<Binding>, List<String>> keyboard) {
    addWarnings(keyboard.apply(bindings()));
  }

  private void addWarnings(List<String> found) {
    found.forEach(log::warn);
    warnings = Lists.concat(warnings, found);
  }

  /**
   * Replaces the config and returns its warnings, or throws and changes nothing. The two functions
   * give the warnings about its bindings and its fonts.
   */
  List<String> reload(
      Function<List<Binding>, List<String>> keyboard, UnaryOperator<List<String>> fonts) {
    try {
      load(options.configFile(dirs));
    } catch (CommandException failure) {
      notices.error("The config was not reloaded", failure.reason());
      throw failure;
    }
    notices.hideProblems();
    rescueKeys();
    checkKeys(keyboard);
    addWarnings(fonts.apply(requireNonNull(lua).fonts()));
    showWarnings();
    leaveUnboundMode();
    autostart();
    return warnings;
  }

  void leaveUnboundMode() {
    if (!Binding.modesOf(bindings()).contains(store.state().mode())) {
      store.dispatch(Call.to(Command.MODE).with(Parameter.MODE, InputState.DEFAULT_MODE));
    }
  }

  /** Starts the compositor, programs and timers that the config asks for. */
  void autostart() {
    autostart.run(
        store.state(),
        config(),
        () -> {
          requireNonNull(lua).start();
          config().autostart().forEach(action -> run(action, Reply.NONE));
        });
  }

  /**
   * Has a module of the bar, or all of them, worked out again. A Lua function runs after the
   * callback that may be running now.
   */
  void refreshBar(Optional<String> name) {
    List<ShownModule> all = autostart.feeds().bar().modules();
    List<ShownModule> meant =
        Lists.filter(all, each -> name.orElse(each.name()).equals(each.name()));
    if (name.isPresent() && meant.isEmpty()) {
      throw CommandException.notAmong("module", name.get(), Lists.map(all, ShownModule::name));
    }
    for (ShownModule module : meant) {
      autostart.feeds().refresh(module.name());
      Optional.ofNullable(module.refresh())
          .ifPresent(action -> context.taskQueue().defer(() -> run(action, Reply.NONE)));
    }
  }

  /** Gives a config that binds no key three of the default one's. */
  void rescueKeys() {
    if (!Lists.any(
        config().bindings(),
        each -> each.chord().isKey() && each.mode().equals(InputState.DEFAULT_MODE))) {
      Map<String, @Nullable String> variables = context.shell().configure(Map.of());
      try (LuaConfig defaults =
          LuaConfig.load(Optional.empty(), dirs.config(), context, log::warn)) {
        rescueKeys =
            Lists.filter(defaults.config().bindings(), each -> RESCUE_KEYS.contains(each.spec()));
        resolvedModMask = 0;
      }
      context.shell().configure(variables);
    }
  }

  /** Shows what the last load has found wrong. */
  void showWarnings() {
    if (!warnings.isEmpty()) {
      String more = warnings.size() > MAX_WARNINGS_SHOWN ? "\n`gar --check` lists them all." : "";
      notices.problem(
          "The config has warnings",
          String.join("\n", warnings.subList(0, Math.min(warnings.size(), MAX_WARNINGS_SHOWN)))
              + more);
    }
    if (!rescueKeys.isEmpty()) {
      notices.problem(
          "The config binds no key",
          "Begin it with gar.defaults() to get the usual ones. Until then:\nmod+Return opens a terminal, mod+shift+r reloads, and mod+shift+e logs out."
              .replace("mod", store.state().get(Setting.MOD_KEY)));
    }
  }

  /** What the key sheet says of the config's file. */
  List<String> whereToConfigure() {
    if (file.isPresent()) {
      return List.of("The config is " + file.get().path());
    }
    Path own = dirs.config().resolve("init.lua");
    List<String> lines =
        List.of("These are the defaults. To change them, run gar --init and edit " + own);
    return I3Files.usersConfig(context.shell()::variable).isEmpty()
        ? lines
        : Lists.with(
            lines,
            "To use your i3 config, write gar.load_i3() in that file, or convert it: gar --import-i3");
  }

  private void load(Optional<Path> source) {
    List<String> found = new ArrayList<>();
    LuaConfig next =
        LuaConfig.load(
            source,
            dirs.config(),
            context,
            warning -> {
              log.warn(warning);
              if (found.size() < MAX_WARNINGS) {
                found.add(warning);
              } else if (found.size() == MAX_WARNINGS) {
                found.add(
                    "The warnings past the limit of " + MAX_WARNINGS + " are only in the log");
              }
            });
    Settings settings = next.config().settings();
    store.dispatch(
        lua == null ? new Change.Configured(settings) : new Change.SettingsLoaded(settings));
    if (lua != null) {
      lua.close();
    }
    autostart.feeds().configure(next.bar());
    lua = next;
    file = source.map(ConfigLoader::asItIsNow);
    warnings = List.copyOf(found);
    rescueKeys = List.of();
    resolvedModMask = 0;
    log.info("loaded " + file.map(read -> read.path().toString()).orElse("the default config"));
  }

  private static ConfigFile asItIsNow(Path file) {
    try {
      return new ConfigFile(file.toAbsolutePath(), new String(AtomicFile.read(file), UTF_8));
    } catch (CommandException changedSinceItsLoad) {
      return new ConfigFile(file.toAbsolutePath(), "");
    }
  }

  /** A config cannot be replaced while it runs, so its own {@code reload} is put off. */
  private Reply runForConfig(Call call, TaskQueue taskQueue) {
    if (call.command() != Command.RELOAD) {
      return store.dispatch(call);
    }
    if (!reloadWaiting) {
      reloadWaiting = true;
      taskQueue.defer(
          () -> {
            reloadWaiting = false;
            store.dispatch(call);
          });
    }
    return Reply.NONE;
  }
}
