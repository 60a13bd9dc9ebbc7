package gar.launch;

import gar.api.CommandException;
import gar.api.Setting;
import gar.collect.Lists;
import gar.model.Settings;
import gar.os.Shell;
import gar.os.Worker;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Runs the screen locker, and xss-lock, which runs it before a suspend. Both outlast a restart and
 * a crash, and gar never ends a locker.
 */
public final class ScreenLock {
  private static final String XSS_LOCK = "xss-lock";

  /** What {@code auto} tries, each with the options that keep it in the foreground. */
  private static final List<String> LOCKERS =
      List.of(
          "i3lock --nofork --color=1b1f27", "xsecurelock", "slock", "xlock", "sxlock", "xtrlock");

  /** These tell xss-lock when the screen is locked, so the suspend can wait for that. */
  private static final List<String> REPORT_BACK = List.of("i3lock", "xsecurelock");

  private final WatchedPrograms programs;
  private final Shell shell;
  private final LastingProgram locker;
  private final LastingProgram guard;
  private final Worker worker;
  private boolean mayHaveGuard;
  private volatile boolean isGuarding;

  public ScreenLock(WatchedPrograms programs) {
    this.programs = programs;
    this.shell = programs.shell();
    this.locker = programs.lasting("locker");
    this.guard = programs.lasting(XSS_LOCK);
    this.worker = new Worker("lock", programs.log());
    this.mayHaveGuard = !programs.login().isFirst() && shell.has(XSS_LOCK);
  }

  /** Locks the screen, unless the locker that gar last started still runs. */
  public void lock(Settings settings) {
    String command =
        commandOf(settings)
            .orElseThrow(
                () ->
                    new CommandException(
                        "No screen locker was found. Install i3lock, or name yours in the setting locker."));
    worker.execute(
        () -> {
          ProgramReport report =
              programs.report("The screen is not locked: \"" + programOf(command) + "\"");
          LastingProgram.Listener listener = listenerFor(report, () -> {});
          locker.adopt(listener);
          if (locker.runningVersion().isEmpty()) {
            start(locker, List.of("/bin/sh", "-c", command), command, listener, report);
          }
        });
  }

  /** Says whether xss-lock runs, and so locks before a suspend. */
  public boolean isGuarding() {
    return isGuarding;
  }

  /** Starts, replaces or ends xss-lock, as the settings say. */
  public void guard(Settings settings) {
    Optional<String> wanted =
        commandOf(settings)
            .filter(any -> settings.get(Setting.LOCK_BEFORE_SUSPEND) && shell.has(XSS_LOCK));
    mayHaveGuard |= wanted.isPresent();
    if (!mayHaveGuard) {
      return;
    }
    worker.execute(
        () -> {
          ProgramReport report = programs.report(XSS_LOCK);
          LastingProgram.Listener listener = listenerFor(report, () -> isGuarding = false);
          guard.adopt(listener);
          isGuarding = guard.runningVersion().isPresent();
          if (!guard.runningVersion().equals(wanted)) {
            guard.killAlone();
            isGuarding = wanted.isPresent();
            wanted.ifPresent(command -> start(guard, guarding(command), command, listener, report));
          }
        });
  }

  private Optional<String> commandOf(Settings settings) {
    String setting = settings.get(Setting.LOCKER);
    return setting.equals("auto")
        ? Lists.first(LOCKERS, each -> shell.has(programOf(each)))
        : Optional.of(setting);
  }

  private static List<String> guarding(String command) {
    boolean reportsBack = REPORT_BACK.contains(programOf(command));
    // No shell may stay between the two, since it would keep the suspend waiting.
    return Lists.concat(
        reportsBack ? List.of(XSS_LOCK, "--transfer-sleep-lock") : List.of(XSS_LOCK),
        List.of(
            "--",
            "/bin/sh",
            "-c",
            reportsBack && !command.matches("(?s).*[;&|\n].*") ? "exec " + command : command));
  }

  private static String programOf(String command) {
    return command.split("\\s", 2)[0].replaceFirst(".*/", "");
  }

  private void start(
      LastingProgram program,
      List<String> words,
      String version,
      LastingProgram.Listener listener,
      ProgramReport report) {
    try {
      program.start(words, version, listener);
    } catch (IOException e) {
      report.notStarted(e);
      if (program == guard) {
        isGuarding = false;
      }
    }
  }

  /** xss-lock goes on when its locker has failed, and only prints that. */
  private LastingProgram.Listener listenerFor(ProgramReport report, Runnable onEnd) {
    return new LastingProgram.Listener() {
      @Override
      public void printed(String line) {
        if (line.matches(".*locker (exited with status [1-9]|exited abnormally).*")) {
          programs
              .problems()
              .show(
                  "The screen is not locked",
                  report.lastLine().isEmpty() ? line : report.lastLine());
        }
        report.printed(line);
      }

      @Override
      public void ended(int status) {
        onEnd.run();
        report.ended(status);
      }
    };
  }
}
