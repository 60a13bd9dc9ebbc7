package gar.config;

import gar.api.BuiltInFiles;
import java.nio.file.Path;

/** The config that gar has in itself, which {@code gar.defaults()} runs. */
public final class DefaultConfig {
  /** The file name that its lines have in messages. */
  public static final String NAME = "default.lua";

  private DefaultConfig() {}

  public static String text() {
    return BuiltInFiles.readResource("gar/config/" + NAME);
  }

  /** Says whether a {@code file:line} is in the default config. */
  public static boolean holds(String source) {
    return source.startsWith(NAME + ":");
  }

  /** Names a user's file so that its lines cannot be taken for the default config's. */
  public static Path distinct(Path file) {
    return file.toString().equals(NAME) ? Path.of(".", NAME) : file;
  }
}
