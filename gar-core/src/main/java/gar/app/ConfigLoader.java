package gar.app;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.api.Setting;
import gar.command.Action;
import gar.command.ActionRunner;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Chord;
import gar.config.Config;
import gar.config.lua.ConfigContext;
import gar.config.lua.LuaConfig;
import gar.display.ui.ErrorPopup;
import gar.model.Client;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.Settings;
import gar.model.WindowId;
import gar.ops.NewWindow;
import gar.os.LogbackSetup;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The config in force, and its replacement: all or nothing. */
final class ConfigLoader {
  private static final int MAX_WARNINGS = 200;

  private final Options options;
  private final XdgDirs dirs;
  private final ConfigContext context;
  private final Store store;
  private final ErrorPopup errors;
  private final Launcher launcher;
  private final Logger log;
  private @Nullable LuaConfig lua;
  private Optional<Path> file = Optional.empty();
  private List<Binding> unresolved = List.of();
  private List<Binding> resolved = List.of();
  private int resolvedModMask;
  private boolean reloadWaiting;

  ConfigLoader(
      Options options,
      XdgDirs dirs,
      Store store,
      TaskQueue taskQueue,
      Launcher launcher,
      ErrorPopup errors,
      Logger log) {
    this.options = options;
    this.dirs = dirs;
    this.store = store;
    this.errors = errors;
    this.launcher = launcher;
    this.log = log;
    ActionRunner runner =
        new ActionRunner(
            store,
            call -> runForConfig(call, taskQueue),
            reason -> errors.show("A binding or callback failed", reason));
    context =
        new ConfigContext(
            runner,
            taskQueue,
            launcher.shell,
            new ConfigContext.Storage(launcher.session::luaState, launcher.session::setLuaState),
            line -> log.info("lua: " + LogbackSetup.oneLine(line)));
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
      resolved = Lists.map(unresolved, binding -> binding.resolved(settings));
    }
    return resolved;
  }

  /** The file that the config in force came from, unless it is the built-in one. */
  Optional<Path> file() {
    return file;
  }

  void run(BoundAction action, Reply data) {
    context.runner().run(action, data);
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
          new Action.WindowMapped(
              window.origin() == NewWindow.Origin.ADOPTED
                  ? window.withRules(config().applyRules(client.id(), client.hints(), List.of()))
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
      store.dispatch(new Action.Configured(settings));
    } catch (CommandException none) {
      // There was no last gar, so the default ones will do.
    }
    errors.show("gar is using its default config", problem);
    return false;
  }

  /** Replaces the config and returns its warnings, or throws and changes nothing. */
  List<String> reload() {
    List<String> warnings;
    try {
      warnings = load(options.configFile(dirs));
    } catch (CommandException failure) {
      errors.show("The config was not reloaded", failure.reason());
      throw failure;
    }
    errors.hide();
    leaveUnboundMode();
    autostart();
    return warnings;
  }

  void leaveUnboundMode() {
    if (!Binding.modesOf(bindings()).contains(store.state().mode())) {
      store.dispatch(Command.MODE, InputState.DEFAULT_MODE);
    }
  }

  /** Starts the compositor, programs and timers that the config asks for. */
  void autostart() {
    launcher.autostart(
        () -> {
          launcher.startCompositor(store.state().get(Setting.COMPOSITOR), store.state().current());
          requireNonNull(lua).start();
          config().autostart().forEach(action -> run(action, Reply.NONE));
        });
  }

  private List<String> load(Optional<Path> source) {
    List<String> warnings = new ArrayList<>();
    LuaConfig next =
        LuaConfig.load(
            source,
            dirs.config(),
            context,
            warning -> {
              log.warn(warning);
              if (warnings.size() < MAX_WARNINGS) {
                warnings.add(warning);
              }
            });
    Settings settings = next.config().settings();
    store.dispatch(
        lua == null ? new Action.Configured(settings) : new Action.SettingsLoaded(settings));
    if (lua != null) {
      lua.close();
    }
    lua = next;
    file = source.map(Path::toAbsolutePath);
    log.info("loaded " + file.map(Path::toString).orElse("the default config"));
    return List.copyOf(warnings);
  }

  /** A config cannot be replaced while it runs, so its own {@code reload} is put off. */
  private Reply runForConfig(Call call, TaskQueue taskQueue) {
    if (call.command() != Command.RELOAD) {
      return store.dispatch(call);
    }
    if (!reloadWaiting) {
      reloadWaiting = true;
      taskQueue.execute(
          () -> {
            reloadWaiting = false;
            store.dispatch(call);
          });
    }
    return Reply.NONE;
  }
}
