package gar.app;

import gar.api.BuiltInFiles;
import gar.api.CommandException;
import gar.display.root.ManagedScreen;
import gar.ipc.server.Server;
import gar.os.LogbackSetup;
import gar.os.Logging;
import gar.os.Worker;
import gar.os.XdgDirs;
import gar.warmup.WarmUp;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.DisplayName;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;

/** What the {@code gar} command runs, and runs again if it dies. */
final class Main {
  /** The log and the warm-up wait this long, while the session's first windows open. */
  private static final long WARM_UP_DELAY_MILLIS = 100;

  private Main() {}

  public static void main(String[] arguments) {
    Thread loop =
        new Thread(
            null,
            () -> Runtime.getRuntime().halt(run(List.of(arguments), System.getenv()).status),
            "gar",
            Worker.STACK_BYTES);
    loop.setUncaughtExceptionHandler(
        (thread, fault) -> {
          complain("internal error: " + fault);
          Runtime.getRuntime().halt(ExitStatus.CRASH.status);
        });
    loop.start();
  }

  static ExitStatus run(List<String> arguments, Map<String, String> environment) {
    try {
      Options options = Options.parse(arguments);
      if (options.help() || options.version()) {
        System.out.println(options.help() ? Options.USAGE : "gar " + BuiltInFiles.version());
        return ExitStatus.DONE;
      }
      return options.check() ? ConfigCheck.run(options, environment) : manage(options, environment);
    } catch (CommandException failure) {
      complain(failure.reason() + "; try gar --help");
      return ExitStatus.WRONG_USAGE;
    } catch (DisplayException e) {
      complain(String.valueOf(e.getMessage()));
      return ExitStatus.REFUSED;
    }
  }

  private static ExitStatus manage(Options options, Map<String, String> environment) {
    DisplayName name = DisplayName.parse(environment.get("DISPLAY"));
    Path logFile = XdgDirs.of(environment).state().resolve("gar-" + name.number() + ".log");
    Logging logging = new Logging(logFile, environment.getOrDefault("GAR_LOG", ""), true);
    Logger log = logging.logger();
    Worker helper = new Worker("start", log);
    helper.execute(Server::preload);
    ManagedScreen screen =
        ManagedScreen.claim(Connection.open(environment), environment, options.replace());
    log.info(
        "gar {} starts on display {}, with Java {}",
        BuiltInFiles.version(),
        environment.get("DISPLAY"),
        System.getProperty("java.version"));
    try {
      WindowManager manager = new WindowManager(screen, options, environment, log);
      helper.execute(() -> Signals.install(manager.shutdown::request, log));
      manager.start(helper);
      manager.taskQueue.after(
          WARM_UP_DELAY_MILLIS, () -> helper.execute(() -> warmUp(manager, logging)));
      return manager.run();
    } catch (DisplayException e) {
      log.info(String.valueOf(e.getMessage()));
      return screen.session().isStillRunning(environment) ? ExitStatus.CRASH : ExitStatus.DONE;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      log.error(Logging.BUG, e);
      return ExitStatus.CRASH;
    } finally {
      logging.close();
    }
  }

  /** Loads logback, and then has the JVM compile the everyday paths. */
  private static void warmUp(WindowManager manager, Logging logging) {
    Logger quiet = logging.start().logger("warm-up", "error");
    Options noConfig = Options.parse(List.of("-c", "/dev/null"));
    WarmUp.Subject subject =
        (x, environment, lua) ->
            new WindowManager(
                    ManagedScreen.claim(x, environment, false), noConfig, environment, quiet)
                .startForWarmUp(lua);
    manager
        .endpoints
        .folder()
        .ifPresent(
            folder ->
                manager.taskQueue.execute(
                    () -> WarmUp.start(manager.taskQueue, folder, subject, logging.logger())));
    manager
        .endpoints
        .jsonSocket()
        .ifPresent(socket -> WarmUp.queryRepeatedly(socket, logging.logger()));
  }

  private static void complain(String message) {
    System.err.println("gar: " + LogbackSetup.oneLine(message));
  }
}
