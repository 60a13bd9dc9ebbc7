package gar.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Setting;
import gar.collect.Lists;
import gar.config.PicomRule;
import gar.model.Settings;
import gar.os.AtomicFile;
import gar.os.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs the compositor that the config asks for. It is started once a login, and again when its
 * command or its effects change, or at a reload after it has failed.
 */
public final class Compositor {
  private static final String PICOM = "picom";

  /** Works out the command that starts a compositor. */
  private interface Command {
    List<String> prepare() throws IOException;
  }

  private final WatchedPrograms programs;
  private final Login login;
  private final LastingProgram program;
  private final Picom picom;
  private final Path pidFileOfRelease1;
  private final Worker worker;
  private @Nullable PicomConfig applied;
  private boolean isReload;
  private boolean hasFailed;

  /**
   * Takes charge of the compositor of the screen with a {@code label}.
   *
   * @param runtimeFolder a private folder that is there even if the home folder is not
   */
  public Compositor(WatchedPrograms programs, Path runtimeFolder, Path stateFolder, String label) {
    this.programs = programs;
    this.login = programs.login();
    this.program = programs.lasting("compositor");
    this.picom = new Picom(programs.shell(), runtimeFolder.resolve("gar-picom-" + label + ".conf"));
    this.pidFileOfRelease1 = stateFolder.resolve("picom-" + label + ".pid");
    this.worker = new Worker("compositor", programs.log());
  }

  /** Follows a config that has come into force. For the event loop's thread. */
  public void apply(Settings settings, List<PicomRule> rules) {
    PicomConfig config = new PicomConfig(settings, rules);
    applied = config;
    boolean hasEffects = PicomRule.anyEffect(settings, rules);
    config
        .shader()
        .filter(file -> !Files.isReadable(file))
        .ifPresent(file -> programs.problems().show("picom_shader names no file", file.toString()));
    String setting = settings.getOr(Setting.COMPOSITOR, hasEffects ? "auto" : "none");
    if (setting.equals("auto") && programs.shell().has(PICOM)) {
      String effects = config.isUsed() ? config.text(Picom.RECENT_VERSION) : "";
      keep(PICOM, PICOM + " " + effects.hashCode(), () -> picom.prepare(config));
    } else if (setting.equals("auto") && hasEffects) {
      programs
          .problems()
          .show("A program was not found", "picom, which draws the config's effects");
    } else if (!setting.equals("auto") && !setting.equals("none")) {
      keep(setting, setting, () -> List.of("/bin/sh", "-c", setting));
    }
    isReload = true;
  }

  /** Follows what {@code set} has changed since the config came into force. */
  public void follow(Settings settings) {
    PicomConfig last = applied;
    if (last == null || last.settings() == settings) {
      return;
    }
    applied = new PicomConfig(settings, last.rules());
    if (Lists.any(
        Lists.with(Setting.OF_PICOM, Setting.COMPOSITOR),
        each -> !settings.get(each).equals(last.settings().get(each)))) {
      apply(settings, last.rules());
    }
  }

  /** Waits until a compositor that is about to start has started. */
  public void finish() {
    worker.finish();
  }

  private void keep(String name, String version, Command command) {
    boolean isFree = !login.hasCompositor();

    boolean isNew = isFree && login.noteStarted(version);
    if (isNew) {
      login.noteStarted(name); // So an exec_once of the same command starts no second one.
    }
    boolean mayStart = isNew || (isFree && hasFailed);
    boolean mayReplaceOld = isReload;
    hasFailed = false;
    ProgramReport report = programs.report(name);
    worker.execute(
        () -> {
          program.adopt(listenerFor(report));
          Optional<String> running = program.runningVersion();
          if (running.equals(Optional.of(version))) {
            return;
          }
          program.end();
          if (running.isPresent() || (mayReplaceOld && endPicomOfRelease1()) || mayStart) {
            start(version, command, report);
          }
        });
  }

  private void start(String version, Command command, ProgramReport report) {
    try {
      program.start(command.prepare(), version, listenerFor(report));
    } catch (IOException e) {
      report.notStarted(e);
    }
  }

  /**
   * A compositor that has only lost the race to another, which the config starts, is no problem.
   */
  private LastingProgram.Listener listenerFor(ProgramReport report) {
    return new LastingProgram.Listener() {
      @Override
      public void printed(String line) {
        report.printed(line);
      }

      @Override
      public void ended(int status) {
        programs
            .loop()
            .execute(
                () -> {
                  hasFailed = status != 0;
                  if (!login.hasCompositor()) {
                    report.ended(status);
                  }
                });
      }
    };
  }

  /**
   * Ends the picom that gar 1.1 started in this login, and says whether there was one. That gar had
   * no keeper, and wrote the login and the process's id to a file.
   */
  private boolean endPicomOfRelease1() {
    String[] fields = new String(AtomicFile.read(pidFileOfRelease1), UTF_8).split(" ", -1);
    Optional<ProcessHandle> old =
        fields.length == 3 && fields[0].equals(login.token()) && fields[1].matches("\\d{1,9}")
            ? ProcessHandle.of(Long.parseLong(fields[1]))
                .filter(process -> process.info().commandLine().orElse("").contains(PICOM))
            : Optional.empty();
    old.ifPresent(
        process -> {
          process.destroy();
          process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
        });
    return old.isPresent();
  }
}
