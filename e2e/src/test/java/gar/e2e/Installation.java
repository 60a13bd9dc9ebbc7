package gar.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** gar as users get it: installed by install.sh, once for all tests of a JVM. */
final class Installation {
  static final Path PROJECT = Path.of(System.getProperty("project.root"));
  static final Path PREFIX =
      install(PROJECT.resolve("e2e/target/prefix" + System.getProperty("fork")), Map.of());

  private Installation() {}

  static Path install(Path prefix, Map<String, String> variables, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(PROJECT + "/install.sh"), Stream.of(arguments)).toList())
            .redirectErrorStream(true);
    builder.environment().putAll(Map.of("PREFIX", prefix.toString(), "BUILT", "1"));
    builder.environment().putAll(variables);
    Process process = Conditions.unchecked(builder::start);
    String output = process.inputReader(UTF_8).lines().collect(joining("\n"));
    assertThat(Session.statusOf(process)).as(output).isZero();
    assertThat(output).doesNotContain("could not be made");
    return prefix;
  }
}
