package gar.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.api.Setting;
import gar.config.PicomConfig;
import gar.config.PicomRule;
import gar.model.State;
import gar.os.AtomicFile;
import gar.os.Capture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Starts the compositor once a login, and starts gar's own picom again when the effects change. */
final class Compositor {
  /** What a picom built from git counts as. */
  private static final int RECENT_VERSION = 12;

  private final Launcher launcher;
  private final Path configFile;

  /** Holds the login, the process of the picom that gar started, and a hash of its effects. */
  private final Path pidFile;

  Compositor(Launcher launcher, Path folder, String label) {
    this.launcher = launcher;
    this.configFile = folder.resolve("picom-" + label + ".conf");
    this.pidFile = folder.resolve("picom-" + label + ".pid");
  }

  void apply(State state, List<PicomRule> rules) {
    PicomConfig config = new PicomConfig(state.settings(), rules);
    String setting =
        state.settings().getOr(Setting.COMPOSITOR, config.hasEffects() ? "auto" : "none");
    if (setting.equals("auto") && launcher.shell.has("picom")) {
      boolean isFree = !launcher.session.hasCompositor();
      boolean isFirst = isFree && launcher.session.noteStarted("picom");
      launcher.worker.execute(() -> keepPicom(config, isFree, isFirst));
    } else if (setting.equals("auto") && config.hasEffects()) {
      launcher.reportMissing("picom, which draws the config's effects");
    } else if (!setting.equals("none")
        && !setting.equals("auto")
        && !launcher.session.hasCompositor()) {
      launcher.start(setting, true, state.current());
    }
  }

  private void keepPicom(PicomConfig config, boolean isFree, boolean isFirst) {
    String effects =
        config.isUsed() ? Integer.toString(config.text(RECENT_VERSION).hashCode()) : "none";
    List<String> last = List.of(new String(AtomicFile.read(pidFile), UTF_8).split(" ", -1));
    boolean isOfThisLogin =
        last.size() == 3
            && last.get(0).equals(launcher.session.token())
            && last.get(1).matches("\\d{1,9}");
    if (isOfThisLogin ? last.get(2).equals(effects) : !isFirst) {
      return;
    }
    Optional<ProcessHandle> own =
        Optional.of(last)
            .filter(fields -> isOfThisLogin)
            .flatMap(fields -> ProcessHandle.of(Long.parseLong(fields.get(1))))
            .filter(process -> process.info().commandLine().orElse("").contains("picom"));
    own.ifPresent(Compositor::end);
    if (own.isPresent() || isFree) {
      startPicom(config, effects);
    }
  }

  private static void end(ProcessHandle picom) {
    picom.destroy();
    picom.onExit().completeOnTimeout(picom, 2, TimeUnit.SECONDS).join();
  }

  private void startPicom(PicomConfig config, String effects) {
    try {
      Files.createDirectories(requireNonNull(pidFile.getParent()));
      ProcessBuilder picom = launcher.shell.command("exec picom \"$@\"");
      picom.command().add("picom");
      if (config.isUsed()) {
        int version = version();
        AtomicFile.replace(configFile, config.text(version).getBytes(UTF_8));
        picom.command().addAll(List.of("--config", configFile.toString()));
        if (version < 10 && config.settings().get(Setting.BLUR_ENABLED)) {
          picom.command().add("--experimental-backends");
        }
      }
      AtomicFile.replace(
          pidFile,
          String.join(" ", launcher.session.token(), "" + picom.start().pid(), effects)
              .getBytes(UTF_8));
    } catch (IOException e) {
      launcher.log.error("cannot start picom: " + e.getMessage());
    }
  }

  /** picom prints {@code v9.1}, or {@code vgit-} and a commit. */
  private int version() {
    String printed =
        UTF_8.decode(Capture.of(launcher.shell.command("picom --version")).output()).toString();
    String major = printed.split("[.\\s]", 2)[0].replace("v", "");
    return major.matches("\\d{1,3}") ? Integer.parseInt(major) : RECENT_VERSION;
  }
}
