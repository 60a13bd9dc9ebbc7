package gar.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.Keysyms;
import gar.x11.hints.CompoundText;
import gar.x11.hints.NormalHints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "636166e9, café",
    "1b2547f09f98801b254021, 😀!",
    "1b2d4cb4d0, Да",
    "1b242842467c4b5c1b284221, 日本!",
    "411b, A"
  })
  void compoundTextFollowsItsEscapes(String hex, String text) {
    assertThat(CompoundText.decode(HexFormat.of().parseHex(hex))).isEqualTo(text);
  }

  @Test
  void everyKeysymOfTheSystemsHeadersIsKnown() throws IOException {
    String headers =
        Files.readString(Path.of("/usr/include/X11/keysymdef.h"), ISO_8859_1)
            + Files.readString(Path.of("/usr/include/X11/XF86keysym.h"), ISO_8859_1);
    var definitions =
        Pattern.compile("(?m)^#define (XF86)?XK_(\\w+)\\s+0x(\\p{XDigit}+)")
            .matcher(headers)
            .results()
            .toList();
    var known =
        definitions.stream()
            .filter(
                found ->
                    Keysyms.find(requireNonNullElse(found.group(1), "") + found.group(2))
                        .equals(OptionalInt.of(Integer.parseInt(found.group(3), 16))));

    // A later release of the headers may add a few.
    assertThat(known.count()).isGreaterThan(Math.max(2000, definitions.size() - 50));
    assertThat(Keysyms.find("xf86audiomute")).hasValue(0x1008FF12);
    assertThat(Keysyms.names()).allMatch(name -> Keysyms.find(name).isPresent());
    assertThat(List.of("", "#", "Retur", "Return ff0d", "zzz"))
        .allMatch(name -> Keysyms.find(name).isEmpty());
  }

  @Test
  void absurdSizeHintsCountAsUnset() {
    int[] words = new int[18];
    Arrays.fill(words, -1);
    NormalHints hints = NormalHints.of(words);
    assertThat(hints.minimum().width()).isEqualTo(0);
    assertThat(hints.maximum().height()).isEqualTo(0);
    assertThat(hints.increment().width()).isEqualTo(0);
    assertThat(hints.gravity()).isEqualTo(1);
  }
}
