package gar.app;

import gar.api.BuiltInFiles;
import gar.api.CommandException;
import gar.display.Display;
import gar.ipc.server.Server;
import gar.os.Log;
import gar.os.LogWriter;
import gar.os.Worker;
import gar.os.XdgDirs;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.DisplayName;
import java.util.List;
import java.util.Map;

/** What the {@code gar} command runs, and runs again if it dies. */
final class Main {
  /** What can wait does so this long, while the session's first windows open. */
  private static final long SETTLING_MILLIS = 100;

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
      return options.check()
          ? ConfigCheck.run(options, environment, System.err::println)
          : manage(options, environment);
    } catch (CommandException failure) {
      complain(failure.reason() + "; try gar --help");
      return ExitStatus.WRONG_USAGE;
    } catch (DisplayException e) {
      complain(String.valueOf(e.getMessage()));
      return ExitStatus.REFUSED;
    }
  }

  private static ExitStatus manage(Options options, Map<String, String> environment) {
    Worker helper = new Worker("start", new Log(Log.Severity.ERROR, line -> complain(line.text())));
    helper.execute(Server::preload);
    DisplayName name = DisplayName.parse(environment.get("DISPLAY"));
    Connection x = Connection.open(environment);
    Display.Claim claim = new Display.Claim(x, name.screen(), options.replace());

    LogWriter writer =
        new LogWriter(
            XdgDirs.of(environment).state().resolve("gar-" + name.number() + ".log"), true);
    String level = environment.getOrDefault("GAR_LOG", "");
    Log log = new Log(Log.severity(level).orElse(Log.Severity.INFO), writer);
    log.info(
        "gar "
            + BuiltInFiles.version()
            + " starts on display "
            + environment.get("DISPLAY")
            + ", with Java "
            + System.getProperty("java.version"));
    if (Log.severity(level).isEmpty()) {
      log.warn("GAR_LOG is \"" + level + "\", and not one of error, warn, info, debug");
    }
    try {
      WindowManager manager = new WindowManager(x, claim, options, environment, log);
      helper.execute(() -> Signals.install(manager::stop, log));
      manager.start(helper);
      manager
          .agenda()
          .after(
              SETTLING_MILLIS,
              () -> {
                writer.start();
                manager.warmUp(helper);
              });
      return manager.run();
    } catch (DisplayException e) {
      log.info(String.valueOf(e.getMessage()));
      return claim.login().isStillRunning(environment) ? ExitStatus.CRASH : ExitStatus.DONE;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      log.fault(e);
      return ExitStatus.CRASH;
    } finally {
      writer.close();
    }
  }

  private static void complain(String message) {
    System.err.println("gar: " + Log.oneLine(message));
  }
}
