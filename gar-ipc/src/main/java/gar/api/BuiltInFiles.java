package gar.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The text files that are built into gar. */
public final class BuiltInFiles {
  private BuiltInFiles() {}

  public static String version() {
    return text("api/version.txt").strip();
  }

  /** Reads through the module: a class loader would search all of the JDK first. */
  public static String text(String name) {
    try (InputStream in = BuiltInFiles.class.getModule().getResourceAsStream("gar/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
