package gar.typing;

import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.Keysyms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "a eacute, aé",
    "dead_acute e, é",
    "dead_circumflex space, ^",
    "dead_acute space, ''''",
    "Multi_key o c x, ©x",
    "dead_acute q a, a",
    "Cyrillic_de Greek_alpha lstroke, дαł",
    "KP_1 F1 EuroSign, 1€"
  })
  void keysType(String keys, String text) {
    Composer composer = new Composer("xx_XX", warnings::add);
    assertThat(
            Stream.of(keys.split(" ", -1))
                .map(name -> composer.type(Keysyms.find(name).orElseThrow()))
                .collect(Collectors.joining()))
        .isEqualTo(text);
    assertThat(composer.isComposing()).isFalse();
    assertThat(warnings).isEmpty();
  }
}
