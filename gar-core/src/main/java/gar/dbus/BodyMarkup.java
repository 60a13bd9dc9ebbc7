package gar.dbus;

import static java.util.Objects.requireNonNullElse;

import gar.ui.Markup;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the markup of a notification's body into Pango's. Only the tags of the specification count,
 * and all else stays text.
 */
final class BodyMarkup {
  private static final Pattern TOKEN =
      Pattern.compile(
          "<(/?)(b|i|u|a|img|br)(\\s[^<>]*|/)?>|&(amp|lt|gt|quot|apos|#\\d{1,6}|#x\\p{XDigit}{1,5});",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ALT = Pattern.compile("alt=[\"']([^\"']*)");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private BodyMarkup() {}

  static String toPango(String body) {
    StringBuilder markup = new StringBuilder();
    // Each run of text has its own tags, so they match even where those of the body do not.
    Set<String> styles = new TreeSet<>();
    Matcher token = TOKEN.matcher(body);
    int end = 0;
    while (token.find()) {
      append(markup, body.substring(end, token.start()), styles);
      end = token.end();
      String tag = requireNonNullElse(token.group(2), "").toLowerCase(Locale.ROOT);
      switch (tag) {
        case "" -> append(markup, entity(token.group(4).toLowerCase(Locale.ROOT)), styles);
        case "br" -> markup.append('\n');
        case "img" ->
            append(
                markup,
                ALT.matcher(token.group())
                    .results()
                    .map(alt -> alt.group(1))
                    .findFirst()
                    .orElse(""),
                styles);
        case "a" -> {}
        default -> {
          if (token.group(1).isEmpty()) {
            styles.add(tag);
          } else {
            styles.remove(tag);
          }
        }
      }
    }
    append(markup, body.substring(end), styles);
    return markup.toString().strip();
  }

  private static void append(StringBuilder markup, String text, Set<String> styles) {
    String run = Markup.escape(text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\n\t]]", ""));
    for (String style : run.isEmpty() ? Set.<String>of() : styles) {
      run = "<" + style + ">" + run + "</" + style + ">";
    }
    markup.append(run);
  }

  private static String entity(String name) {
    if (!name.startsWith("#")) {
      return ENTITIES.getOrDefault(name, "");
    }
    return Character.toString(
        name.startsWith("#x")
            ? Integer.parseInt(name.substring(2), 16)
            : Integer.parseInt(name.substring(1)));
  }
}
