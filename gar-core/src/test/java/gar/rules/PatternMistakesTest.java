package gar.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternMistakesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "org%.gnome",
        "gimp%-2",
        "%d+",
        "python3%.11",
        "Picture.-Picture",
        "*firefox*",
        "^(Steam",
        "a(?=b)",
        "(a{999}){999}"
      })
  void luaSyntaxAndPatternsThatAreNotValidAreFound(String pattern) {
    assertThat(PatternMistakes.find("title", pattern))
        .hasValueSatisfying(warning -> assertThat(warning).startsWith("title is "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "^org[.]gnome$",
        "100% done",
        "(50%)",
        "[a-z.-]+",
        "a\\.-b",
        "\\%d",
        "c++",
        "a%20b",
        "%",
        "Notepad++"
      })
  void regularExpressionsAndPlainNamesAreNoMistake(String pattern) {
    assertThat(PatternMistakes.find("title", pattern)).isEmpty();
  }
}
