package gar.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The text files that are built into gar. */
public final class BuiltInFiles {
  private BuiltInFiles() {}

  public static String version() {
    return readResource("gar/api/version.txt").strip();
  }

  public static String readResource(String path) {
    try (InputStream in = BuiltInFiles.class.getModule().getResourceAsStream(path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
