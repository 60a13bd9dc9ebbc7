package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChoicesTest {
  @Test
  void accentAfterASpaceLeavesNoSpaceAtTheEndOfTheQuery() {
    Choices choices =
        new Choices(List.of(Choice.of("files"), Choice.of("fi les")), RecentChoices.NONE, false);
    assertThat(choices.search("fi \u0301").found)
        .extracting(Choice::text)
        .containsExactly("files", "fi les");
  }
}
