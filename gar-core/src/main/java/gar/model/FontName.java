package gar.model;

import gar.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A font as people write it: {@code DejaVu Sans bold 10}, {@code monospace:size=10}, or an X core
 * name.
 *
 * @param families to be tried in order
 * @param pixels the size at 96 dpi
 */
public record FontName(List<String> families, boolean bold, boolean italic, double pixels) {
  private static final double PIXELS_PER_POINT = 96.0 / 72;
  private static final String NUMBER = "\\d{1,3}(\\.\\d+)?";
  private static final Set<String> BOLD =
      Set.of("bold", "semibold", "semi-bold", "demibold", "heavy");
  private static final Set<String> ITALIC = Set.of("italic", "oblique");
  private static final Set<String> REGULAR = Set.of("regular", "normal", "book", "medium");
  private static final int CORE_PIXEL_SIZE = 7;

  public static FontName parse(String description) {
    String text =
        description.strip().replaceFirst("^(pango|xft):\\s*", "").replaceFirst(";-?\\d+$", "");
    if (text.startsWith("-")) {
      return ofCoreName(text.split("-", -1));
    }
    String[] parts = text.split(":", -1);
    List<String> words =
        new ArrayList<>(
            List.of(
                parts[0].replaceFirst("[-,](?=" + NUMBER + "$)", " ").strip().split("\\s+", -1)));
    double pixels = 10 * PIXELS_PER_POINT;
    if (words.get(words.size() - 1).matches(NUMBER + "(px)?")) {
      String size = words.remove(words.size() - 1);
      pixels =
          Double.parseDouble(size.replace("px", "")) * (size.endsWith("px") ? 1 : PIXELS_PER_POINT);
    }
    Set<String> styles = new HashSet<>();
    while (!words.isEmpty() && isStyle(words.get(words.size() - 1).toLowerCase(Locale.ROOT))) {
      styles.add(words.remove(words.size() - 1).toLowerCase(Locale.ROOT));
    }
    for (int i = 1; i < parts.length; i++) {
      String property = parts[i].strip().toLowerCase(Locale.ROOT);
      String value = property.substring(property.indexOf('=') + 1);
      if (property.matches("(pixel)?size=" + NUMBER)) {
        pixels = Double.parseDouble(value) * (property.startsWith("size") ? PIXELS_PER_POINT : 1);
      }
      styles.addAll(List.of(value.split(" ", -1)));
    }
    return new FontName(
        Lists.filter(
            Lists.map(List.of(String.join(" ", words).split(",", -1)), String::strip),
            family -> !family.isEmpty()),
        !Collections.disjoint(styles, BOLD),
        !Collections.disjoint(styles, ITALIC),
        pixels);
  }

  private static boolean isStyle(String word) {
    return BOLD.contains(word) || ITALIC.contains(word) || REGULAR.contains(word);
  }

  /** Java cannot draw core fonts, so the monospace one stands in. */
  private static FontName ofCoreName(String[] fields) {
    boolean sized = fields.length > CORE_PIXEL_SIZE && fields[CORE_PIXEL_SIZE].matches("[1-9]\\d?");
    return new FontName(
        List.of("monospace"),
        List.of(fields).contains("bold"),
        false,
        sized ? Integer.parseInt(fields[CORE_PIXEL_SIZE]) : 13);
  }
}
