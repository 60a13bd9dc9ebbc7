package gar.x11.hints;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decodes COMPOUND_TEXT, the ISO 2022 encoding in which Xlib stores titles that are not Latin-1.
 * Escape sequences choose a character set for the bytes below 128 and another for those above.
 */
public final class CompoundText {
  private static final int ESCAPE = 0x1B;

  /** The charset of the upper half that {@code ESC - x} chooses, by its final byte. */
  private static final Map<Character, String> UPPER_HALVES =
      Map.ofEntries(
          Map.entry('A', "ISO-8859-1"),
          Map.entry('B', "ISO-8859-2"),
          Map.entry('C', "ISO-8859-3"),
          Map.entry('D', "ISO-8859-4"),
          Map.entry('F', "ISO-8859-7"),
          Map.entry('G', "ISO-8859-6"),
          Map.entry('H', "ISO-8859-8"),
          Map.entry('L', "ISO-8859-5"),
          Map.entry('M', "ISO-8859-9"),
          Map.entry('T', "TIS-620"),
          Map.entry('Y', "ISO-8859-13"),
          Map.entry('b', "ISO-8859-15"),
          Map.entry('f', "ISO-8859-16"));

  /** The two-byte sets of {@code ESC $ ( x}, as EUC encodes them: with the top bits set. */
  private static final Map<Character, String> WIDE_SETS =
      Map.of('A', "GB2312", 'B', "EUC-JP", 'C', "EUC-KR");

  private final StringBuilder text = new StringBuilder();
  private final ByteArrayOutputStream run = new ByteArrayOutputStream();
  private Charset runCharset = US_ASCII;
  private @Nullable Charset wideLower;
  private Charset upper = ISO_8859_1;
  private boolean utf8;

  private CompoundText() {}

  public static String decode(byte[] bytes) {
    CompoundText decoder = new CompoundText();
    int at = 0;
    while (at < bytes.length) {
      if (bytes[at] == ESCAPE) {
        int start = ++at;
        while (at < bytes.length && bytes[at] >= 0x20 && bytes[at] <= 0x2F) {
          at++;
        }
        if (at < bytes.length) {
          decoder.designate(new String(bytes, start, at - start, US_ASCII), (char) bytes[at++]);
        }
      } else {
        decoder.add(bytes[at++]);
      }
    }
    decoder.startRun(US_ASCII);
    return decoder.text.toString();
  }

  private void designate(String intermediates, char set) {
    switch (intermediates) {
      case "%" -> utf8 = set == 'G';
      case "(" -> wideLower = null;
      case ")" -> upper = charset(set == 'I' ? "JIS_X0201" : null);
      case "-" -> upper = charset(UPPER_HALVES.get(set));
      case "$(" -> wideLower = charset(WIDE_SETS.get(set));
      case "$)" -> upper = charset(WIDE_SETS.get(set));
      default -> {}
    }
  }

  private void add(byte value) {
    boolean wide = !utf8 && wideLower != null && value > ' ';
    Charset charset = utf8 ? UTF_8 : wide ? requireNonNull(wideLower) : upper;
    if (!charset.equals(runCharset)) {
      startRun(charset);
    }
    run.write(wide ? value | 0x80 : value);
  }

  private void startRun(Charset charset) {
    text.append(run.toString(runCharset));
    run.reset();
    runCharset = charset;
  }

  /** An unknown set decodes as ASCII, so its characters become U+FFFD. */
  private static Charset charset(@Nullable String name) {
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : US_ASCII;
  }
}
