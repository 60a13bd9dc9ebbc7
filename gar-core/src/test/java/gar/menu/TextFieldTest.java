package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFieldTest {
  private static TextField field(String withCaret) {
    return new TextField(
        withCaret.substring(0, withCaret.indexOf('|')),
        withCaret.substring(withCaret.indexOf('|') + 1));
  }

  @ParameterizedTest
  @CsvSource({
    "ab|c, LEFT, a|bc",
    "|a, LEFT, |a",
    "a|bc, RIGHT, ab|c",
    "a|, RIGHT, a|",
    "ab|c, HOME, |abc",
    "a|bc, END, abc|",
    "ab|c, BACKSPACE, a|c",
    "|a, BACKSPACE, |a",
    "a🚀|, BACKSPACE, a|",
    "ae\u0301|, BACKSPACE, a|",
    "a|🚀b, DELETE, a|b",
    "one two  |x, DELETE_WORD, one |x",
    "one|, DELETE_WORD, |",
    "one two|x, DELETE_LINE, |x",
    "a|b, UP, a|b"
  })
  void keysEdit(String before, Keystroke.Key key, String after) {
    assertThat(field(before).on(key)).isEqualTo(field(after));
  }

  @Test
  void pastedLinesBecomeOneAtTheCaret() {
    assertThat(field("a|d").on(new Keystroke.Text("b\nc"))).isEqualTo(field("ab c|d"));
  }

  @Test
  void textPastTheLimitIsDropped() {
    assertThat(field("a|b").on(new Keystroke.Text("🚀".repeat(5000))).text().codePoints().count())
        .isEqualTo(TextField.MAX_LENGTH);
  }
}
