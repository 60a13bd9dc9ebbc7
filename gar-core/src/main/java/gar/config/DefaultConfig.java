package gar.config;

import gar.api.BuiltInFiles;
import java.nio.file.Path;
import java.util.List;

/** The config that gar has in itself, which {@code gar.defaults()} runs. */
public final class DefaultConfig {
  /** The file name that its lines have in messages. */
  public static final String NAME = "default.lua";

  /**
   * The files in {@code config/default}. The default config, and any copy of it, gets each by
   * {@code require("gar.default.NAME")}.
   */
  public static final List<String> PARTS = List.of("finding", "scrolling", "laptop");

  private static final String PART_PREFIX = "gar.default/";

  private DefaultConfig() {}

  public static String text() {
    return BuiltInFiles.readResource("gar/config/" + NAME);
  }

  /** Says whether a {@code file:line} is in the default config. */
  public static boolean holds(String source) {
    return source.startsWith(NAME + ":") || source.startsWith(PART_PREFIX);
  }

  /** Gives the name that the lines of one of the {@link #PARTS} have in messages. */
  public static String nameOf(String part) {
    return PART_PREFIX + part + ".lua";
  }

  public static String textOf(String part) {
    return BuiltInFiles.readResource("gar/config/default/" + part + ".lua");
  }

  /** Names a user's file so that its lines cannot be taken for the default config's. */
  public static Path distinct(Path file) {
    return file.toString().equals(NAME) ? Path.of(".", NAME) : file;
  }
}
