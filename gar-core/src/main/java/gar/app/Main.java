package gar.app;

import gar.api.BuiltInFiles;
import gar.api.CommandException;
import gar.app.cli.ConfigCheck;
import gar.app.cli.I3Import;
import gar.app.cli.Options;
import gar.app.cli.StarterConfig;
import gar.config.lua.LuaConfig;
import gar.display.root.ManagedScreen;
import gar.display.root.WmSelection;
import gar.ipc.Json;
import gar.ipc.server.Server;
import gar.model.Settings;
import gar.os.LogbackSetup;
import gar.os.Logging;
import gar.os.Worker;
import gar.os.XdgDirs;
import gar.session.ExitStatus;
import gar.session.HangDetector;
import gar.session.Shutdown;
import gar.session.Signals;
import gar.session.Supervisor;
import gar.warmup.WarmUp;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.DisplayName;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;

/** What the {@code gar} command runs, and runs again if it dies. */
final class Main {
  /** The log and the warm-up wait this long, while the session's first windows open. */
  private static final long WARM_UP_DELAY_MILLIS = 100;

  /** How long a JVM that must end may take. */
  private static final long GRACE_NANOS = 3_000_000_000L;

  private Main() {}

  public static void main(String[] arguments) {
    new Thread(Connection::preload, "preload").start(); // It takes longest, so it comes first.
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
      return switch (options.task()) {
        case HELP -> print(Options.usage());
        case VERSION -> print("gar " + BuiltInFiles.version());
        case IMPORT_I3 -> I3Import.run(options.config(), environment);
        case INIT ->
            StarterConfig.write(
                options.config().orElse(XdgDirs.of(environment).config().resolve("init.lua")));
        case CHECK -> ConfigCheck.run(options, environment);
        case MANAGE -> manage(options, environment);
      };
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
    Path logFile = XdgDirs.of(environment).state().resolve("gar-" + name.label() + ".log");
    Logging logging = new Logging(logFile, environment.getOrDefault("GAR_LOG", ""), true);
    Logger log = logging.logger();
    Worker helper = new Worker("start", log);
    helper.execute(Server::preload);

    LuaConfig.preload();
    Supervisor supervisor = Supervisor.of(environment);
    if (supervisor.isRecovery()) {
      log.warn("the window manager died ({}); starting it again", supervisor.why());
    }
    log.info(
        "gar {} starts on display {}, with Java {}",
        BuiltInFiles.version(),
        environment.get("DISPLAY"),
        System.getProperty("java.version"));
    ManagedScreen screen = connect(name, options, environment, supervisor);
    ExitStatus status = ExitStatus.CRASH;
    try {
      WindowManager manager = new WindowManager(screen, options, environment, log);
      HangDetector hangs =
          new HangDetector(
              manager.store::lastActive,
              screen::isWaiting,
              stack -> abandon(stack, screen, environment, logging));
      helper.execute(hangs::start);
      helper.execute(() -> catchSignals(manager, supervisor, hangs, log));
      manager.start(helper);
      Settings settings = manager.store.state().settings();
      manager.taskQueue.after(
          WARM_UP_DELAY_MILLIS,
          () -> helper.execute(() -> warmUp(manager, settings, logging, helper)));
      status = manager.run(hangs::wake);
    } catch (DisplayException e) {
      log.info(String.valueOf(e.getMessage()));
      status = screen.session().isStillRunning(environment) ? ExitStatus.CRASH : ExitStatus.DONE;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      log.error(Logging.BUG, e);
    }
    logging.close();
    if (status == ExitStatus.DONE) {
      supervisor.endLogin();
    }
    return status;
  }

  /** At a restart, the last JVM remains the manager for now. */
  private static ManagedScreen connect(
      DisplayName name, Options options, Map<String, String> environment, Supervisor supervisor) {
    try {
      WmSelection selection =
          new WmSelection(Connection.open(environment), name.screen(), supervisor.pid());
      if (!supervisor.isRestart()) {
        selection.claim(options.replace() && !supervisor.isRecovery());
      }
      return ManagedScreen.of(selection, Connection.open(environment), environment);
    } catch (DisplayException e) {
      if (supervisor.isRecovery()) {
        supervisor.endLogin(); // The server has ended since the crash, or has another manager.
      }
      throw e;
    }
  }

  private static void catchSignals(
      WindowManager manager, Supervisor supervisor, HangDetector hangs, Logger log) {
    Runnable exit =
        () -> {
          manager.shutdown.request(Shutdown.Reason.EXIT);
          haltSoon();
        };
    Runnable restart = () -> manager.taskQueue.execute(manager.restart::request);
    Runnable wasStopped =
        () -> {
          log.error("the JVM was stopped for 10 s, and is replaced; it was at " + hangs.stack());
          manager.shutdown.request(Shutdown.Reason.WAS_STOPPED);
        };
    Signals.install(
        Map.of("TERM", exit, "INT", exit, "HUP", exit, "USR1", restart, "ALRM", wasStopped), log);
    supervisor.whenKilled(exit);
  }

  /** Ends a JVM whose loop hangs. The windows that have asked to be mapped meanwhile still are. */
  private static void abandon(
      String stack, ManagedScreen screen, Map<String, String> environment, Logging logging) {
    new Thread(Main::haltSoon).start();
    logging.logger().error("gar has hung for 10 s, and is replaced; it was at " + stack);
    logging.close();
    screen.leave(false, environment);
    Runtime.getRuntime().halt(ExitStatus.CRASH.status);
  }

  private static void haltSoon() {
    for (long start = System.nanoTime(); System.nanoTime() - start < GRACE_NANOS; ) {
      LockSupport.parkNanos(GRACE_NANOS / 10);
    }
    Runtime.getRuntime().halt(ExitStatus.CRASH.status);
  }

  /** Loads jackson-databind and logback, and then has the JVM compile the everyday paths. */
  private static void warmUp(
      WindowManager manager, Settings settings, Logging logging, Executor helper) {
    Json.preload();
    Logger quiet = logging.start().logger("warm-up", "error");
    Options noConfig = new Options(Options.Task.MANAGE, Optional.of(Path.of("/dev/null")), false);
    WarmUp.Subject subject =
        (x, environment, lua) ->
            new WindowManager(
                    ManagedScreen.of(new WmSelection(x, 0, 0), x, environment),
                    noConfig,
                    environment,
                    quiet)
                .warmUpSteps(lua, own -> WarmUp.resembling(own, settings));
    manager
        .endpoints
        .sockets()
        .ifPresent(
            sockets ->
                new WarmUp(
                        manager.taskQueue, manager.store::calls, helper, sockets, logging.logger())
                    .start(subject));
  }

  private static ExitStatus print(String text) {
    System.out.println(text);
    return ExitStatus.DONE;
  }

  private static void complain(String message) {
    System.err.println("gar: " + LogbackSetup.oneLine(message));
  }
}
