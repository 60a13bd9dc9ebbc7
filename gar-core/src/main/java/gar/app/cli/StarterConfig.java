package gar.app.cli;

import static java.util.Objects.requireNonNull;

import gar.api.BuiltInFiles;
import gar.os.AtomicFile;
import gar.session.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** {@code gar --init}: writes a config to begin with. */
public final class StarterConfig {
  private StarterConfig() {}

  public static ExitStatus write(Path file) {
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(
          file, BuiltInFiles.readResource("gar/config/starter.lua"), StandardOpenOption.CREATE_NEW);
      System.out.println("Wrote " + file + ". Edit it, and press super+shift+r to reload.");
      return ExitStatus.DONE;
    } catch (IOException e) {
      System.err.println("gar: " + file + " was not written: " + AtomicFile.reason(e));
      return ExitStatus.REFUSED;
    }
  }
}
