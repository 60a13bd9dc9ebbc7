package gar.app;

import gar.catalogue.Command;
import gar.catalogue.Settings;
import gar.command.Dealer;
import gar.config.Config;
import gar.config.Surroundings;
import gar.control.Views;
import gar.host.Agenda;
import gar.host.Folders;
import gar.host.Log;
import gar.host.Shell;
import gar.lua.ScriptFailure;
import gar.model.Monitor;
import gar.model.Rect;
import gar.model.Screen;
import gar.model.State;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** {@code gar --check}: loads the config beside an empty desk, with no display. */
final class Check {
  private static final Rect SCREEN = new Rect(0, 0, 1920, 1080);

  private Check() {}

  static Ending run(Options options, Map<String, String> environment, Consumer<String> out) {
    Log log = new Log(Log.Severity.INFO, line -> out.accept(line.text()));
    State empty =
        Dealer.emptyDesk(
            Settings.DEFAULTS,
            new Screen(
                SCREEN, 1, List.of(new Monitor(List.of("default"), true, SCREEN)), List.of()));
    Surroundings.Runner queries =
        call ->
            Set.of(Command.GET_BINDINGS, Command.GET_OUTPUTS, Command.GET_STATS)
                    .contains(call.command())
                ? List.of()
                : Views.query(empty, call);
    Surroundings around =
        new Surroundings(
            new LiveDesk(empty, log),
            queries,
            new Agenda(() -> {}),
            new Shell(environment),
            log,
            log::error);
    Folders folders = Folders.of(environment);
    try {
      Config.load(
              options.configFile(folders),
              folders.config(),
              around,
              warning -> log.warn("warning: " + warning))
          .close();
      return Ending.DONE;
    } catch (ScriptFailure failure) {
      log.error("error: " + failure.reason());
      return Ending.REFUSED;
    }
  }
}
