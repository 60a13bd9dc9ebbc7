package gar.bar.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the small files of {@code /proc} and {@code /sys}, which may come and go at any time. */
final class KernelFiles {
  private KernelFiles() {}

  /** Gives a file's text, which is empty if the file cannot be read. */
  static String text(Path folder, String name) {
    try {
      return Files.readString(folder.resolve(name)).strip();
    } catch (IOException e) {
      return "";
    }
  }

  /** Gives the number in a file, unless the file is missing or holds something else. */
  static Optional<Double> number(Path folder, String name) {
    return Optional.of(text(folder, name))
        .filter(text -> text.matches("\\d+(\\.\\d+)?"))
        .map(Double::valueOf);
  }

  /** Gives the words of each line of a file. */
  static Stream<String[]> table(Path folder, String name) {
    return text(folder, name).lines().map(line -> line.strip().split("\\s+", -1));
  }
}
