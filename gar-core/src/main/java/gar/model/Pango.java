package gar.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the text out of Pango's markup, which gar does not draw. */
public final class Pango {
  private static final int MAX_LENGTH = 4096;

  private Pango() {}

  public static String plain(String markup) {
    String[] parts = cut(markup).replaceAll("<[^<>]*>", "").split("&", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      int end = parts[i].indexOf(';');
      String character = end < 0 ? null : entity(parts[i].substring(0, end));
      text.append(character == null ? "&" + parts[i] : character + parts[i].substring(end + 1));
    }
    return text.toString();
  }

  /** For a name from a config, which i3 lets have markup. */
  public static String plainIfMarkup(String name) {
    return name.contains("</") ? plain(name) : name;
  }

  /** The first colour that a span gives its text, as it is written. */
  public static @Nullable String firstColor(String markup) {
    String[] parts = cut(markup).split("\\s(color|foreground|fgcolor)=[\"']", 2);
    return parts.length < 2 ? null : parts[1].split("[\"']", 2)[0];
  }

  private static String cut(String markup) {
    return markup.substring(0, Math.min(markup.length(), MAX_LENGTH));
  }

  private static @Nullable String entity(String name) {
    if (name.matches("#(x\\p{XDigit}{1,5}|[1-9]\\d{0,5})")) {
      return Character.toString(Integer.decode(name.substring(1).replace("x", "0x")));
    }
    return Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'").get(name);
  }
}
