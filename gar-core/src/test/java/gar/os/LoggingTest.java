package gar.os;

import static org.assertj.core.api.Assertions.assertThat;

import gar.display.ErrorBoundary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggingTest {
  @TempDir private Path folder;

  @Test
  void logRollsOverAndStaysWithinItsCap() throws IOException {
    Path logs = folder.resolve("a (100%) folder");
    for (int run = 0; run < 4; run++) {
      try (Logging logging = new Logging(logs.resolve("gar.log"), "", false)) {
        IntStream.range(0, 200).forEach(line -> logging.logger().info("x".repeat(4000)));
      }
    }
    try (Stream<Path> files = Files.list(logs)) {
      assertThat(files).hasSize(2).allMatch(file -> file.toFile().length() < (1 << 20) + 5000);
    }
  }

  @Test
  void linesFromBeforeTheStartKeepTheirOrderAndLevel() throws IOException {
    try (Logging logging = new Logging(folder.resolve("gar.log"), "gar=warn", false)) {
      logging.logger().warn("early {}", 1);
      logging.logger().info("hidden");
      logging.start();
      logging.logger().error("late");
    }
    assertThat(Files.readAllLines(folder.resolve("gar.log")))
        .map(line -> line.split(" ", 2)[1])
        .containsExactly("WARN early 1", "ERROR late");
  }

  @Test
  void faultIsOneLineWhateverItsMessage() throws IOException {
    try (Logging logging = new Logging(folder.resolve("gar.log"), "", false)) {
      new ErrorBoundary(logging.logger())
          .execute(
              () -> {
                throw new IllegalStateException("a title\nERROR of its own");
              });
    }
    assertThat(Files.readAllLines(folder.resolve("gar.log")))
        .singleElement()
        .asString()
        .contains("a title\\nERROR", "LoggingTest");
  }
}
