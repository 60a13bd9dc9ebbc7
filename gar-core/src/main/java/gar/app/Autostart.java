package gar.app;

import static java.util.Objects.requireNonNullElse;

import gar.bar.Feeds;
import gar.config.Config;
import gar.display.root.XSession;
import gar.display.ui.Notices;
import gar.launch.Applications;
import gar.launch.Compositor;
import gar.launch.Launches;
import gar.launch.Problems;
import gar.launch.ProgramSpawner;
import gar.launch.WatchedPrograms;
import gar.login.Leadership;
import gar.model.Settings;
import gar.model.State;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.session.Supervisor;
import gar.x11.DisplayName;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Map;
import org.slf4j.Logger;

/** What runs beside a config: the compositor, the bar's modules, and the config's own programs. */
record Autostart(
    Shell shell,
    ProgramSpawner spawner,
    Compositor compositor,
    Feeds feeds,
    Applications applications,
    WatchedPrograms watched,
    Leadership leadership) {
  static Autostart create(
      Map<String, String> environment,
      XSession session,
      IpcEndpoints endpoints,
      TaskQueue taskQueue,
      Notices notices,
      Logger log) {
    Shell shell = shellForPrograms(environment, endpoints.i3Socket());
    Problems problems = (heading, text) -> taskQueue.execute(() -> notices.error(heading, text));
    WatchedPrograms watched = new WatchedPrograms(shell, session, taskQueue, problems, log);
    Path stateFolder = XdgDirs.of(environment).state();
    String label = DisplayName.parse(environment.get("DISPLAY")).label();
    return new Autostart(
        shell,
        new ProgramSpawner(shell, session, taskQueue, problems, log),
        new Compositor(watched, endpoints.folder().orElse(stateFolder), stateFolder, label),
        new Feeds(watched, taskQueue),
        new Applications(shell, taskQueue, log),
        watched,
        new Leadership(shell, Autostart::isLiveServer, log));
  }

  /** The {@code programs} are the steps with which the config itself begins. */
  void run(State state, Config config, Runnable programs) {
    spawner.startingAs(
        Launches.Cause.AUTOSTART,
        () -> {
          compositor.apply(state.settings(), config.picomRules());
          feeds.start();
          programs.run();
        });
  }

  /** Passes on what {@code set} has changed. */
  void follow(Settings settings) {
    compositor.follow(settings);
  }

  /** Ends the modules, and waits until every program that was asked for has been started. */
  void finish() {
    feeds.stop();
    spawner.finish();
    compositor.finish();
  }

  /** Points programs at this gar, and not at one that it is nested in. */
  private static Shell shellForPrograms(Map<String, String> environment, String i3Socket) {
    Shell shell = new Shell(environment);
    shell.export("GAR_SOCKET", null);
    Supervisor.VARIABLES.forEach(name -> shell.export(name, null));
    shell.export("I3SOCK", i3Socket);
    if (!shell.has("i3")) { // polybar asks "i3 --get-socketpath" for the socket.
      String path = requireNonNullElse(shell.variable("PATH"), "/usr/local/bin:/usr/bin:/bin");
      shell.export("PATH", path + ":" + System.getProperty("gar.home") + "/stand-in");
    }
    return shell;
  }

  /** Says whether an X server of this machine listens on a display. */
  private static boolean isLiveServer(String display) {
    String number = display.replaceFirst("^(unix)?:(\\d+)(\\.\\d+)?$", "$2");
    try (SocketChannel server =
        SocketChannel.open(
            UnixDomainSocketAddress.of(
                "/tmp/.X11-unix/X" + (number.matches("\\d{1,9}") ? number : "")))) {
      return server.isConnected();
    } catch (IOException nobodyListens) {
      return false;
    }
  }
}
