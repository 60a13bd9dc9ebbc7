package gar.desugar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DesugarTest {
  @Test
  void rewrittenClassesPassTheVerifierAndGiveTheSameResults() throws Exception {
    Map<String, byte[]> files = Desugar.rewrite(samples());
    ClassLoader loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = files.get(name.replace('.', '/') + ".class");
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    Supplier<?> rewritten =
        (Supplier<?>) loader.loadClass(Samples.class.getName()).getConstructor().newInstance();

    assertThat(rewritten.get()).isEqualTo(new Samples().get());
  }

  @Test
  void noLambdaIsLeftToLink() throws IOException {
    assertThat(samples().values()).anyMatch(DesugarTest::linksALambda);
    assertThat(Desugar.rewrite(samples()).values()).noneMatch(DesugarTest::linksALambda);
  }

  @Test
  void aResourceTakesThePlaceOfTheCallThatReadsIt() throws IOException {
    assertThat(new String(Desugar.rewrite(samples()).get("gar/desugar/Samples.class"), ISO_8859_1))
        .contains("what is in gar/sample.txt");
  }

  private static boolean linksALambda(byte[] type) {
    return new String(type, ISO_8859_1).contains("LambdaMetafactory");
  }

  private static Map<String, byte[]> samples() throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    files.put("gar/sample.txt", "what is in gar/sample.txt".getBytes(ISO_8859_1));
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(Path.of("target/test-classes/gar/desugar"), "Samples*.class")) {
      for (Path file : found) {
        files.put("gar/desugar/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
