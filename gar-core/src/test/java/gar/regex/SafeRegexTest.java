package gar.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SafeRegexTest {
  static Stream<String> runaways() {
    return Stream.of(
        "(?:||||||||||)".repeat(30) + "(?!)",
        "^?".repeat(200) + "(?!)",
        "()" + "\\1?".repeat(200) + "(?!)",
        "\\B?".repeat(200) + "(?!)",
        "(?:a?|b?)".repeat(100) + "(?!)",
        "[(]?" + "(?:|)".repeat(100) + "(?!)",
        "(?=a)(a*)*b",
        "(?:(?:){200}){200}(?!)",
        "(.{0,1000}){40}x");
  }

  @ParameterizedTest
  @MethodSource("runaways")
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void patternThatWouldRunAwayMatchesNothing(String pattern) {
    Predicate<String> found = SafeRegex.strict(pattern);
    assertThat(Stream.of("", "a", "a".repeat(4096))).noneMatch(found);
  }

  @ParameterizedTest
  @CsvSource({
    "^\\w [3]$, ä 3, true",
    "^\\w+$, Почта_2, true",
    "^\\w+$, a-b, false",
    "\\W, über, false",
    "\\W, ü—b, true",
    "^[\\w-.]+$, é-è.txt, true",
    "^[^\\w]$, é, false",
    "^(?!x)\\w+$, été, true",
    "^(?!x)[\\w-.]+$, é-è.txt, true",
    "^\\\\w$, \\w, true",
    "^[\\\\w]+$, \\w, true",
    "^\\Q\\w\\E$, \\w, true"
  })
  void wordOfAnI3PatternMayHaveAnyLetters(String pattern, String text, boolean matches) {
    assertThat(SafeRegex.strict(pattern).test(text)).isEqualTo(matches);
  }

  @Test
  void errorQuotesThePatternAsItWasWritten() {
    assertThatThrownBy(() -> SafeRegex.strict("(\\w+")).hasMessageContaining("(\\w+");
  }

  @Property(seed = "1", tries = 3000)
  void countingStepsChangesNoVerdict(
      @ForAll("patterns") String pattern, @ForAll("texts") String text) {
    Optional<Predicate<String>> counted = BacktrackingRegex.compile(pattern);
    try {
      boolean expected = Pattern.compile(pattern).matcher(text).find();
      assertThat(counted.map(found -> found.test(text))).contains(expected);
    } catch (PatternSyntaxException invalid) {
      assertThat(counted).isEmpty();
    }
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of(
            "a",
            "b",
            ".",
            "|",
            "(a)",
            "(?!a)",
            "(?<=a|b)",
            "(?:",
            "(?i)",
            ")",
            "[|)]",
            "[^]a]",
            "\\)",
            "\\Q|)\\E",
            "^",
            "$",
            "\\b",
            "\\1",
            "a*",
            "b+?",
            "(b|)?",
            "a{2}")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("abA|)").ofMaxLength(4);
  }

  @Test
  void lookAheadFitsInItsStepsOnTheLongestTitle() {
    assertThat(SafeRegex.strict("^(?!.*(Steam|Zoom)).*end$").test("a".repeat(4093) + "end"))
        .isTrue();
  }

  @Test
  void lengthHoldsAtItsFigure() {
    assertThat(SafeRegex.strict("🚀".repeat(2000)).test("🚀".repeat(2000))).isTrue();
    assertThatThrownBy(() -> SafeRegex.strict("a".repeat(2001)))
        .hasMessageContaining("2000 characters");
  }

  @Test
  void repeatsMultiplyOnlyWhenTheyNest() {
    assertThat(
            SafeRegex.strict("(ab){40}(cd){40}(ef){40}")
                .test("ab".repeat(40) + "cd".repeat(40) + "ef".repeat(40)))
        .isTrue();
    assertThat(SafeRegex.fault("(a{1000}){50}")).isEmpty();
    for (String pattern : List.of("(a{1000}){50}b", "a{1000}\\Q\\E{1000}", "[[](a{1000}){1000}]")) {
      assertThatThrownBy(() -> SafeRegex.strict(pattern)).hasMessageContaining("50000 items");
    }
  }

  @Test
  void commentsCannotHideAPatternFromTheCount() {
    assertThat(SafeRegex.strict("(?x) ^a \\  b # [ a comment\n (?!c)"))
        .accepts("a b")
        .rejects("a bc");
    assertThatThrownBy(() -> SafeRegex.strict("a(?x)#[\n(|)(?!)")).hasMessageContaining("flag x");
  }
}
