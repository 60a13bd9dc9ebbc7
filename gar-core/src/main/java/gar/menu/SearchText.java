package gar.menu;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Takes the case and the accents off a text, so that two texts can be compared without them. */
public final class SearchText {
  /** The letters whose stroke or ligature Unicode does not count as an accent. */
  private static final Map<Character, String> PLAIN =
      Map.of(
          'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'đ', "d", 'ħ', "h", 'ı', "i", 'ς',
          "σ");

  private SearchText() {}

  /** Makes a query of what was typed. Spaces go last, since folding can leave one at the end. */
  static String query(String typed) {
    return fold(typed).strip();
  }

  public static String fold(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder folded = new StringBuilder(text.length());
    String parts = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    for (int i = 0; i < parts.length(); i++) {
      char c = parts.charAt(i);
      if (PLAIN.containsKey(c)) {
        folded.append(PLAIN.get(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
