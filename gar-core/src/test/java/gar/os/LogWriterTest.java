package gar.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogWriterTest {
  @Test
  void logRollsOverAndStaysWithinItsCap(@TempDir Path home) throws IOException {
    Path folder = home.resolve("a (100%) folder");
    for (int run = 0; run < 4; run++) {
      LogWriter writer = new LogWriter(folder.resolve("gar.log"), false);
      Log log = new Log(Log.Severity.INFO, writer);
      IntStream.range(0, 300).forEach(line -> log.info("x".repeat(4000)));
      writer.close();
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(2).allMatch(file -> file.toFile().length() < (1 << 20) + 5000);
    }
  }
}
