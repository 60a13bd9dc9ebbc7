package gar.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModifiersTypeTest {
  private final ModifiersType type = new ModifiersType("none");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          super         | super
          Super + SHIFT | super+shift
          NONE          | none
          """)
  void modifiersAreReadInAnyCaseAndWithSpaces(String given, String read) {
    assertThat(type.parse("keys", given)).isEqualTo(read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "super+", "+", "none+shift", "super+x"})
  void anythingElseIsRefused(String given) {
    assertThatThrownBy(() -> type.parse("keys", given))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("super+shift");
  }
}
