package gar.os;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** gar's folders, by the XDG Base Directory Specification. */
public record XdgDirs(Path config, Path state, Path data) {
  public static XdgDirs of(Map<String, String> environment) {
    return new XdgDirs(
        folder(environment, "XDG_CONFIG_HOME", ".config"),
        folder(environment, "XDG_STATE_HOME", ".local/state"),
        folder(environment, "XDG_DATA_HOME", ".local/share"));
  }

  /**
   * Replaces a file so that a reader, or a crash, finds either all of the old or all of the new.
   */
  public static void replace(Path file, byte[] content) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    try {
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  /**
   * Why a file could not be used, in the system's words. Java's own message is often just the path.
   */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileSystemException system) {
      return requireNonNullElse(
          system.getReason(),
          failure instanceof DirectoryNotEmptyException ? "Directory not empty" : "File exists");
    }
    return String.valueOf(failure.getMessage());
  }

  private static Path folder(Map<String, String> environment, String variable, String inHome) {
    String chosen = environment.getOrDefault(variable, "");
    String home = environment.getOrDefault("HOME", "");
    return (chosen.startsWith("/")
            ? Path.of(chosen)
            : Path.of(home.isEmpty() ? System.getProperty("user.home") : home, inHome))
        .resolve("gar");
  }
}
