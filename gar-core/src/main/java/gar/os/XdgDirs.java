package gar.os;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import java.nio.file.Path;
import java.util.Map;

/** gar's folders, by the XDG Base Directory Specification. */
public record XdgDirs(Path config, Path state, Path data) {
  public static XdgDirs of(Map<String, String> environment) {
    return new XdgDirs(
        folder(environment, "XDG_CONFIG_HOME", ".config"),
        folder(environment, "XDG_STATE_HOME", ".local/state"),
        folder(environment, "XDG_DATA_HOME", ".local/share"));
  }

  private static Path folder(Map<String, String> environment, String variable, String inHome) {
    String chosen = environment.getOrDefault(variable, "");
    String home = environment.getOrDefault("HOME", "");
    return (chosen.startsWith("/")
            ? Path.of(chosen)
            : Path.of(home.isEmpty() ? System.getProperty("user.home") : home, inHome))
        .resolve("gar");
  }

  /** A path as a user writes it, where {@code ~} is the home folder. */
  public static Path expandHome(String path) {
    if (path.indexOf(0) >= 0) {
      throw CommandException.expected("A path", "without a zero character", path);
    }
    return Path.of(
        path.equals("~") || path.startsWith("~/")
            ? requireNonNullElse(System.getenv("HOME"), "") + path.substring(1)
            : path);
  }
}
