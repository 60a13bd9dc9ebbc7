package gar.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyMarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<b>bold</b> plain|<b>bold</b> plain",
        "<B>open|<b>open</b>",
        "<b>a<i>b</b>c</i>|<b>a</b><i><b>b</b></i><i>c</i>",
        "stray</u>|stray",
        "a < b & c|a &lt; b &amp; c",
        "<span size='999999'>x|&lt;span size='999999'&gt;x",
        "&lt;b&gt; &#65;&#x42; &nope;|&lt;b&gt; AB &amp;nope;",
        "<a href='https://example.org'>link</a>|link",
        "<img src='/etc/passwd' alt='cat'/>|cat",
        "a&#0;&#xD800;b|ab"
      })
  void onlyTheTagsOfTheSpecificationCountAndTheyAlwaysMatch(String body, String markup) {
    assertThat(BodyMarkup.toPango(body).replace("&apos;", "'").replace("&#39;", "'"))
        .isEqualTo(markup);
  }

  @Test
  void breakIsANewLine() {
    assertThat(BodyMarkup.toPango("a<br/>b\n")).isEqualTo("a\nb");
  }
}
