package gar.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Setting;
import gar.collect.Lists;
import gar.os.AtomicFile;
import gar.os.Capture;
import gar.os.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds out how picom is to be started on this machine. This runs programs and writes files, so it
 * is not for the event loop.
 *
 * @param configFile where gar writes picom's config
 */
record Picom(Shell shell, Path configFile) {
  /** What a picom built from git counts as. */
  static final int RECENT_VERSION = 12;

  /** Where picom looks for its config, within each of the XDG config folders. */
  private static final List<String> CONFIG_NAMES =
      List.of("picom.conf", "picom/picom.conf", "compton.conf", "compton/compton.conf");

  /** Gives the command that starts picom, and writes the config that it names. */
  List<String> prepare(PicomConfig config) throws IOException {
    if (!config.isUsed()) {
      // picom 12 does not start unless something names a backend.
      return userHasAConfig() ? List.of("picom") : List.of("picom", "--backend", "xrender");
    }
    int version = version();
    AtomicFile.replace(configFile, config.text(version).getBytes(UTF_8));
    List<String> command = List.of("picom", "--config", configFile.toString());
    return version < 10 && config.settings().get(Setting.BLUR_ENABLED)
        ? Lists.with(command, "--experimental-backends")
        : command;
  }

  private boolean userHasAConfig() {
    String home = variable("HOME", "");
    String folders =
        variable("XDG_CONFIG_HOME", home + "/.config")
            + ":"
            + variable("XDG_CONFIG_DIRS", "/etc/xdg");
    return new File(home, ".compton.conf").canRead()
        || Stream.of(folders.split(":", -1))
            .anyMatch(folder -> Lists.any(CONFIG_NAMES, name -> new File(folder, name).canRead()));
  }

  private String variable(String name, String otherwise) {
    String value = shell.variable(name);
    return value == null || value.isEmpty() ? otherwise : value;
  }

  /** picom prints {@code v9.1}, or {@code vgit-} and a commit. */
  private int version() {
    String printed = UTF_8.decode(Capture.of(shell.command("picom --version")).output()).toString();
    String major = printed.split("[.\\s]", 2)[0].replace("v", "");
    return major.matches("\\d{1,3}") ? Integer.parseInt(major) : RECENT_VERSION;
  }
}
