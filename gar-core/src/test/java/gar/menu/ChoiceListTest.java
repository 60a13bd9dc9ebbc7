package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceListTest {
  static Choices choices(RecentChoices recent, boolean beginsWithRecent, String... texts) {
    return new Choices(Lists.map(List.of(texts), Choice::of), recent, beginsWithRecent);
  }

  static ChoiceList list(String... texts) {
    return ChoiceList.of(choices(RecentChoices.NONE, false, texts), TextField.EMPTY, 3);
  }

  private static List<String> found(Choices choices, String typed) {
    return Lists.map(choices.search(typed).found, Choice::text);
  }

  @Test
  void startsOfWordsRankFirst() {
    assertThat(
            found(
                choices(
                    RecentChoices.NONE,
                    false,
                    "Tree",
                    "Kate",
                    "Xfce Terminal",
                    "Terminal",
                    "te",
                    "Vim"),
                " TE "))
        .containsExactly("te", "Terminal", "Xfce Terminal", "Kate", "Tree");
  }

  @Test
  void whatWasChosenLatelyComesNext() {
    RecentChoices recent = RecentChoices.NONE.with("Terminal").with("Xfce Terminal").with("Tree");
    assertThat(
            found(
                choices(recent, false, "Kate", "Tree", "Text", "Terminal", "Xfce Terminal"), "te"))
        .containsExactly("Xfce Terminal", "Terminal", "Text", "Tree", "Kate");
  }

  @Test
  void beforeAnyTypingOnlyTheLauncherPutsRecentLinesFirst() {
    RecentChoices recent = RecentChoices.NONE.with("b");
    assertThat(found(choices(recent, false, "a", "b"), "")).containsExactly("a", "b");
    assertThat(found(choices(recent, true, "a", "b"), "")).containsExactly("b", "a");
  }

  @Test
  void onlyTheLatestChoicesAreRemembered() {
    RecentChoices recent = RecentChoices.NONE;
    for (int i = 0; i < 60; i++) {
      recent = recent.with("" + i);
    }
    assertThat(recent.with("30").keys()).hasSize(50).startsWith("30", "59").endsWith("10");
  }

  @ParameterizedTest
  @CsvSource({
    "DOWN, 1, 0",
    "UP, 6, 4",
    "PREVIOUS NEXT, 0, 0",
    "DOWN DOWN DOWN, 3, 1",
    "PAGE_DOWN UP, 2, 1",
    "PAGE_DOWN PAGE_DOWN PAGE_DOWN, 6, 4",
    "UP PAGE_UP, 3, 3",
    "DOWN PAGE_UP, 0, 0",
    "DOWN LEFT, 1, 0"
  })
  void keysSelectAndScroll(String keys, int selected, int top) {
    ChoiceList list = list("a", "b", "c", "d", "e", "f", "g");
    for (String key : keys.split(" ", -1)) {
      list = list.on(Keystroke.Key.valueOf(key));
    }
    assertThat(List.of(list.selected(), list.top(), list.inSight().size()))
        .containsExactly(selected, top, 3);
  }

  @Test
  void typingSelectsTheBestMatch() {
    assertThat(list("ab", "b", "cb").on(Keystroke.Key.UP).on(new Keystroke.Text("b")).selection())
        .contains(Choice.of("b"));
    assertThat(list("a").on(new Keystroke.Text("z")).on(Keystroke.Key.UP).selection()).isEmpty();
  }

  @Test
  void newLinesKeepASelectionThatTheUserHasMoved() {
    Choices more = choices(RecentChoices.NONE, false, "new", "a", "b");
    assertThat(list("a", "b").on(Keystroke.Key.DOWN).with(more).selection())
        .contains(Choice.of("b"));
    assertThat(list("a", "b").with(more).selection()).contains(Choice.of("new"));
  }
}
