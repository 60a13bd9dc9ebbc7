package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SearchLawsTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("abÄc -").ofMaxLength(8);
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return texts().list().ofMaxSize(12);
  }

  @Provide
  Arbitrary<List<Keystroke>> keys() {
    return Arbitraries.<Keystroke>oneOf(
            Arbitraries.of(Keystroke.Key.class),
            Arbitraries.of("a", "b", "c", " ", "🚀", "\u0301").map(Keystroke.Text::new))
        .list()
        .ofMaxSize(25);
  }

  @Property(seed = "1", tries = 500)
  void exactlyTheLinesWithTheLettersInOrderMatch(
      @ForAll("lines") List<String> lines, @ForAll("texts") String typed) {
    String pattern = SearchText.fold(typed.strip()).replace("", ".*");
    assertThat(Lists.map(choicesOf(lines).search(typed).found, Choice::text))
        .containsExactlyInAnyOrderElementsOf(
            Lists.filter(lines, line -> SearchText.fold(line).matches(pattern)));
  }

  @Property(seed = "1", tries = 1000)
  void matchesDependOnTheTextAndNotOnHowItWasTyped(
      @ForAll("lines") List<String> lines, @ForAll("keys") List<Keystroke> keys) {
    ChoiceList list = ChoiceList.of(choicesOf(lines), TextField.EMPTY, 3);
    for (Keystroke key : keys) {
      list = list.on(key);
      assertThat(list.matches()).isEqualTo(list.choices().search(list.field().text()).found);
      assertThat(list.inSight()).containsAll(list.selection().stream().toList());
      assertThat(list.field().before().codePoints())
          .as("no character is cut in two")
          .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
    }
  }

  private static Choices choicesOf(List<String> lines) {
    return new Choices(
        Lists.map(lines, Choice::of),
        new RecentChoices(lines.subList(lines.size() / 2, lines.size())),
        false);
  }
}
