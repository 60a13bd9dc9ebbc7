package gar.app;

import gar.bar.BarModules;
import gar.config.Config;
import gar.display.root.XSession;
import gar.display.ui.Notices;
import gar.model.State;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.x11.DisplayName;
import java.util.Map;
import org.slf4j.Logger;

/** What runs beside a config: the compositor, the bar's modules, and its programs. */
record Autostart(Launcher launcher, Compositor compositor, BarModules barModules) {
  static Autostart create(
      Map<String, String> environment,
      XSession session,
      String i3Socket,
      TaskQueue taskQueue,
      Notices notices,
      Logger log) {
    Launcher launcher =
        new Launcher(
            new Shell(environment),
            session,
            command -> taskQueue.execute(() -> notices.error("A program was not found", command)),
            log);
    launcher.exportEnvironment(i3Socket);
    String label = DisplayName.parse(environment.get("DISPLAY")).label();
    return new Autostart(
        launcher,
        new Compositor(launcher, XdgDirs.of(environment).state(), label),
        new BarModules(launcher.shell, taskQueue));
  }

  /** The {@code programs} are the steps with which the config itself begins. */
  void run(State state, Config config, Runnable programs) {
    launcher.autostart(
        () -> {
          compositor.apply(state, config.picomRules());
          barModules.start(config.barModules(), state.settings().bar());
          programs.run();
        });
  }

  /** Ends the modules, and waits until every program that was asked for has been started. */
  void finish() {
    barModules.stop();
    launcher.finish();
  }
}
