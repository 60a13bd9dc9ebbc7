package gar.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Turns the ways in which people write a font into the one that Pango reads, such as {@code DejaVu
 * Sans bold 10}.
 */
public final class FontName {
  private static final double PIXELS_PER_POINT = 96.0 / 72;
  private static final String NUMBER = "\\d{1,3}(\\.\\d+)?";
  private static final String USUAL_SIZE = "10";
  private static final int CORE_PIXEL_SIZE = 7;

  private FontName() {}

  /**
   * Also takes fontconfig's {@code monospace:size=10} and an X core name. The result ends in a
   * size.
   */
  public static String forPango(String written) {
    String text =
        written.strip().replaceFirst("^(pango|xft):\\s*", "").replaceFirst(";-?\\d+$", "");
    if (text.startsWith("-")) {
      return ofCoreName(List.of(text.split("-", -1)));
    }
    String[] parts = text.split(":", -1);
    List<String> words =
        new ArrayList<>(
            List.of(
                parts[0].replaceFirst("[-,](?=" + NUMBER + "$)", " ").strip().split("\\s+", -1)));
    String size =
        words.get(words.size() - 1).matches(NUMBER + "(px)?")
            ? words.remove(words.size() - 1)
            : USUAL_SIZE;
    for (int i = 1; i < parts.length; i++) {
      String property = parts[i].strip().toLowerCase(Locale.ROOT);
      String value = property.substring(property.indexOf('=') + 1);
      if (property.matches("(pixel)?size=" + NUMBER)) {
        size = value + (property.startsWith("pixel") ? "px" : "");
      } else if (property.matches(
          "((style|weight|slant)=)?((thin|light|medium|(semi|demi|extra)?bold|heavy|black|italic|oblique) ?)+")) {
        words.add(value);
      }
    }
    words.add(size);
    return String.join(" ", words).strip();
  }

  /** Gives a font's size in pixels at 96 dpi. */
  public static double pixels(String written) {
    String name = forPango(written);
    String size = name.substring(name.lastIndexOf(' ') + 1);
    return Double.parseDouble(size.replace("px", ""))
        * (size.endsWith("px") ? 1 : PIXELS_PER_POINT);
  }

  /** Pango cannot draw core fonts, so the monospace font stands in. */
  private static String ofCoreName(List<String> fields) {
    boolean isSized =
        fields.size() > CORE_PIXEL_SIZE && fields.get(CORE_PIXEL_SIZE).matches("[1-9]\\d?");
    return "monospace "
        + (fields.contains("bold") ? "bold " : "")
        + (isSized ? fields.get(CORE_PIXEL_SIZE) : "13")
        + "px";
  }
}
