package gar.app;

import gar.config.Config;
import gar.warmup.WarmUp;
import java.io.IOException;
import java.nio.file.Path;

/** What make-archive runs, to learn which classes belong in the class archive. */
final class ArchiveTraining {
  private ArchiveTraining() {}

  /** The one argument is an empty folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    WarmUp.runWholeSession(Path.of(arguments[0]), Config.builtInText(), Main::run);
    System.exit(0);
  }
}
