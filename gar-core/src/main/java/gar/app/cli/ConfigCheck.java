package gar.app.cli;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.ActionRunner;
import gar.command.Store;
import gar.config.Config;
import gar.config.lua.ConfigContext;
import gar.config.lua.LuaConfig;
import gar.display.input.ShadowedKeys;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.i3.I3Bars;
import gar.i3.command.I3Context;
import gar.model.Monitor;
import gar.model.Screen;
import gar.model.Settings;
import gar.os.LogbackSetup;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.paint.Fonts;
import gar.paint.ImageFile;
import gar.session.ExitStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.helpers.NOPLogger;

/** {@code gar --check}: loads the config with no display and no windows. */
public final class ConfigCheck {
  private static final Rect SCREEN = new Rect(0, 0, 1920, 1080);

  /** The queries that have nothing to list without a running gar. */
  private static final Set<Command> EMPTY =
      Set.of(
          Command.GET_BINDINGS,
          Command.GET_STATS,
          Command.GET_BARS,
          Command.GET_NOTICES,
          Command.GET_SURFACES);

  private ConfigCheck() {}

  public static ExitStatus run(Options options, Map<String, String> environment) {
    Consumer<String> out = line -> System.err.println(LogbackSetup.oneLine(line));
    Screen screen =
        new Screen(SCREEN, 1, List.of(new Monitor(List.of("default"), true, SCREEN)), List.of());
    Store store =
        new Store(
            screen,
            () -> {
              throw new IllegalStateException("a config runs only queries as it loads");
            },
            NOPLogger.NOP_LOGGER);
    ActionRunner runner =
        new ActionRunner(
            store, call -> EMPTY.contains(call.command()) ? List::of : store.dispatch(call), out);
    ConfigContext context =
        new ConfigContext(
            runner,
            new I3Context(
                store, runner.commands(), () -> new Point(0, 0), new I3Bars((event, data) -> {})),
            new TaskQueue(() -> {}),
            new Shell(environment),
            ConfigContext.Storage.NONE,
            line -> out.accept("lua: " + line),
            (module, text) -> {},
            name -> Optional.empty());
    XdgDirs dirs = XdgDirs.of(environment);
    Optional<Path> file = options.configFile(dirs);
    try {
      Consumer<String> warn = warning -> out.accept("warning: " + warning);
      try (LuaConfig lua = LuaConfig.load(file, dirs.config(), context, warn)) {
        Config config = lua.config();
        ShadowedKeys.onUsKeyboard(
                Lists.map(config.bindings(), each -> each.resolved(config.settings())),
                config.settings())
            .forEach(warn);
        Fonts.missing(lua.fonts()).forEach(warn);
        wallpaperProblem(config.settings()).ifPresent(warn);
      }
      System.out.println(
          LogbackSetup.oneLine(
              file.map(read -> read + " has no errors.")
                  .orElse(
                      "There is no "
                          + dirs.config().resolve("init.lua")
                          + ", so the default config is used.")));
      return ExitStatus.DONE;
    } catch (CommandException failure) {
      out.accept("error: " + failure.reason());
      // A check leaves nothing running, not even a program that a blocking call was waiting for.
      ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
      return ExitStatus.REFUSED;
    }
  }

  private static Optional<String> wallpaperProblem(Settings settings) {
    String file = settings.get(Setting.WALLPAPER);
    try {
      if (!file.equals(Setting.WALLPAPER.defaultValue())) {
        ImageFile.sizeOf(XdgDirs.expandHome(file));
      }
      return Optional.empty();
    } catch (CommandException failure) {
      return Optional.of("The wallpaper: " + failure.reason());
    }
  }
}
