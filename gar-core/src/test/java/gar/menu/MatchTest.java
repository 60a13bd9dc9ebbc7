package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchTest {
  @ParameterizedTest
  @CsvSource({
    "files, files, '', WHOLE",
    "fi, files, '', PREFIX",
    "ed, text editor, '', WORD",
    "ed, red editor, '', WORD",
    "ted, text editor, '', WORD_STARTS",
    "t e, text editor, '', WORD_STARTS",
    "lw, libreoffice-writer, '', WORD_STARTS",
    "t  e, text and  an editor, '', WORD_STARTS",
    "tex, te ex, '', WORD_STARTS",
    "et, text editor, '', SCATTERED",
    "fox, firefox, '', INSIDE",
    "x, firefox, '', INSIDE",
    "frfx, firefox, '', SCATTERED",
    "fzz, firefox, '', NONE",
    "xf, firefox, '', NONE",
    "ff, fire, '', NONE",
    "web, firefox, internet web, KEYWORD",
    "eb, firefox, internet web, NONE",
    "fox, firefox, fox, KEYWORD",
    "fire, firefox, fire, PREFIX"
  })
  void queryMatchesByLettersInOrder(String query, String text, String keywords, Match match) {
    assertThat(Match.of(query, text, keywords)).isEqualTo(match);
  }

  @ParameterizedTest
  @CsvSource({
    "Überweisung, uberweisung",
    "ÉCOLE, ecole",
    "Straße, strasse",
    "Łódź, lodz",
    "İstanbul, istanbul",
    "ΟΔΌΣ, οδοσ",
    "Ёлка, елка",
    "ＡＢ, ab",
    "ABC, abc",
    "日本, 日本"
  })
  void caseAndAccentsDoNotCount(String text, String folded) {
    assertThat(SearchText.fold(text)).isEqualTo(folded);
  }
}
