package gar.bar;

import gar.config.BarModule;
import gar.os.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** A folder that stands for {@code /}, and the modules that read it. */
record FakeKernel(Path root) {
  /**
   * Writes files into a folder, from words such as {@code capacity=60}; an underscore in a value is
   * a space.
   */
  void write(String folder, String files) {
    for (String file : files.split(" +", -1)) {
      String[] parts = file.split("=", 2);
      put(folder + "/" + parts[0], parts[1].replace('_', ' '));
    }
  }

  void put(String name, String text) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), text + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Supplier<String> module(BarModule.Kind kind, String format) {
    return Readings.of(
        new BarModule("m", kind, format, 1, "", Map.of()), root, new Shell(Map.of()));
  }
}
