package gar.app;

import gar.config.DefaultConfig;
import gar.warmup.TrainingSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What make-archive runs, to learn which classes belong in the class archive. */
final class ArchiveTraining {
  private static final String MORE_CONFIG =
      "gar.set('compositor', 'none') gar.set('titlebar_enabled', true) gar.on('window_new', function() end) gar.exec('true')";
  private static final List<String> COMMANDS =
      List.of(
          "get-workspaces",
          "swap left",
          "resize left",
          "undo",
          "toggle-floating",
          "move-to-workspace 2",
          "close",
          "launcher",
          "overview",
          "sync",
          "reload",
          "exit");

  /** What a real login needs, and a session on the fake server does not reach. */
  private static final List<String> FOR_A_REAL_LOGIN =
      List.of(
          "gar.app.Main",
          "gar.x11.",
          "gar.display.root.",
          "gar.display.client.",
          "gar.menu.",
          "gar.display.menu.");

  private ArchiveTraining() {}

  /** The one argument is an empty folder. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ClassNotFoundException {
    TrainingSession.run(
        Path.of(arguments[0]), DefaultConfig.text() + MORE_CONFIG, COMMANDS, Main::run);
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.endsWith(".class") && FOR_A_REAL_LOGIN.stream().anyMatch(name::startsWith)) {
          Class.forName(
              name.substring(0, name.lastIndexOf('.')),
              false,
              ArchiveTraining.class.getClassLoader());
        }
      }
    }
    System.exit(0);
  }
}
