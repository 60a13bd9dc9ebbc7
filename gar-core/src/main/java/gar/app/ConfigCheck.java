package gar.app;

import gar.api.Command;
import gar.config.lua.ConfigContext;
import gar.config.lua.LuaConfig;
import gar.lua.ScriptFailure;
import gar.model.Monitor;
import gar.model.Rect;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.ops.WorkspaceAssignment;
import gar.os.Log;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.view.Queries;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** {@code gar --check}: loads the config beside an empty desk, with no display. */
final class ConfigCheck {
  private static final Rect SCREEN = new Rect(0, 0, 1920, 1080);

  private ConfigCheck() {}

  static ExitStatus run(Options options, Map<String, String> environment, Consumer<String> out) {
    Log log = new Log(Log.Severity.INFO, line -> out.accept(line.text()));
    State empty =
        WorkspaceAssignment.initialState(
            Settings.DEFAULTS,
            new Screen(
                SCREEN, 1, List.of(new Monitor(List.of("default"), true, SCREEN)), List.of()));
    ConfigContext.Runner queries =
        call ->
            Set.of(Command.GET_BINDINGS, Command.GET_OUTPUTS, Command.GET_STATS)
                    .contains(call.command())
                ? List.of()
                : Queries.query(empty, call);
    ConfigContext context =
        new ConfigContext(
            new LiveDesk(empty, log),
            queries,
            new TaskQueue(() -> {}),
            new Shell(environment),
            log,
            log::error);
    XdgDirs dirs = XdgDirs.of(environment);
    try {
      LuaConfig.load(
              options.configFile(dirs),
              dirs.config(),
              context,
              warning -> log.warn("warning: " + warning))
          .close();
      return ExitStatus.DONE;
    } catch (ScriptFailure failure) {
      log.error("error: " + failure.reason());
      return ExitStatus.REFUSED;
    }
  }
}
