package gar.xdg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DesktopEntryLawsTest {
  private static final Desktop DESKTOP = Desktop.of(Map.of("LANG", "de_DE", "PATH", "/bin")::get);

  private static Optional<DesktopEntry> parse(byte[] content) {
    return DesktopEntry.parse("a.desktop", Path.of("/a"), new KeyFile(content), DESKTOP);
  }

  @Provide
  Arbitrary<String> damage() {
    return Arbitraries.of(
            "\nExec=",
            "\nName=",
            "\nName[de]=",
            "\nTryExec=",
            "\nActions=",
            "\nKeywords=",
            "\nIcon=",
            "\nOnlyShowIn=",
            "\n[Desktop Action a]",
            "\n[",
            "]",
            "\\",
            "\"",
            "'",
            "%",
            "i",
            "c",
            ";",
            " ",
            "a",
            "=",
            "\r",
            "\0",
            "/",
            "é",
            "\uFEFF")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 3000)
  void anyFileGivesAProgramThatCanBeStartedOrNone(
      @ForAll("damage") String damage, @ForAll byte[] noise) {
    byte[] text = ("[Desktop Entry]\nType=Application\nName=n\nExec=a" + damage).getBytes(UTF_8);
    Optional<DesktopEntry> entry =
        parse(ByteBuffer.allocate(text.length + noise.length).put(text).put(noise).array())
            .filter(each -> each.isInstalled(DESKTOP));
    assertThat(entry.stream().flatMap(each -> Lists.with(each.actions(), each.main()).stream()))
        .allSatisfy(
            action -> {
              assertThat(action.name()).isNotBlank();
              assertThat(action.words().get(0)).isNotEmpty();
              assertThat(action.words()).noneMatch(word -> word.contains("\0"));
            });
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.strings().withChars("a \"'`$\\%;\n").ofMaxLength(6).list().ofMaxSize(4);
  }

  @Property(seed = "1", tries = 1000)
  void wordsThatAreQuotedByTheSpecificationComeBack(@ForAll("words") List<String> words) {
    String line =
        words.stream()
            .map(word -> '"' + word.replaceAll("[\"`$\\\\]", "\\\\$0").replace("%", "%%") + '"')
            .collect(Collectors.joining(" "));
    String file =
        "[Desktop Entry]\nType=Application\nName=n\nExec=run "
            + line.replace("\\", "\\\\").replace("\n", "\\n");
    assertThat(parse(file.getBytes(UTF_8)).orElseThrow().main().words())
        .isEqualTo(Lists.inserting(words, 0, "run"));
  }
}
