package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PangoTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <b>a</b> &amp; <i>b</i>   | a & b
          &lt;&gt;&quot;&#65;&#x42; | <>"AB
          a & b &nope; &#0; &;      | a & b &nope; &#0; &;
          """)
  void markupGivesItsText(String markup, String text) {
    assertThat(Pango.plain(markup)).isEqualTo(text);
  }

  @Test
  void nameIsMarkupOnlyIfItClosesATag() {
    assertThat(Pango.plainIfMarkup("<a> &amp;")).isEqualTo("<a> &amp;");
    assertThat(Pango.plainIfMarkup("<b>a</b>")).isEqualTo("a");
  }

  @Test
  void firstColourIsFound() {
    assertThat(
            Pango.firstColor("<span weight='bold' color='red'>a</span><span foreground=\"blue\">"))
        .isEqualTo("red");
    assertThat(Pango.firstColor("color='red'")).isNull();
  }

  @Test
  void longMarkupIsCut() {
    assertThat(Pango.plain("x".repeat(5000))).hasSize(4096);
  }
}
