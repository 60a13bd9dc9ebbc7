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
          locker.adopt(listenerFor(report));
          if (locker.runningVersion().isEmpty()) {
            start(locker, List.of("/bin/sh", "-c", command), command, report);
          }
        });
  }

  /** Says whether xss-lock is there to lock before a suspend. */
  public boolean isGuarding(Settings settings) {
    return settings.get(Setting.LOCK_BEFORE_SUSPEND)
        && shell.has(XSS_LOCK)
        && commandOf(settings).isPresent();
  }

  /** Starts, replaces or ends xss-lock, as the settings say. */
  public void guard(Settings settings) {
    Optional<String> wanted = commandOf(settings).filter(any -> isGuarding(settings));
    mayHaveGuard |= wanted.isPresent();
    if (!mayHaveGuard) {
      return;
    }
    worker.execute(
        () -> {
          ProgramReport report = programs.report(XSS_LOCK);
          guard.adopt(listenerFor(report));
          if (!guard.runningVersion().equals(wanted)) {
            guard.killAlone();
            wanted.ifPresent(command -> start(guard, guarding(command), command, report));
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
      LastingProgram program, List<String> words, String version, ProgramReport report) {
    try {
      program.start(words, version, listenerFor(report));
    } catch (IOException e) {
      report.notStarted(e);
    }
  }

  /** xss-lock goes on when its locker has failed, and only prints that. */
  private LastingProgram.Listener listenerFor(ProgramReport report) {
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
        report.ended(status);
      }
    };
  }
}
