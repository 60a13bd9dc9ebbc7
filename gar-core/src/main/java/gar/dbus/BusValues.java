package gar.dbus;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.types.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Reads what another program has sent, which may be of any type and size. A value of the wrong type
 * counts as missing.
 */
final class BusValues {
  private BusValues() {}

  static @Nullable Object plain(@Nullable Object value) {
    return value instanceof Variant<?> variant ? plain(variant.getValue()) : value;
  }

  /** Gives a text, cut to at most so many characters. */
  static String text(@Nullable Object value, int longest) {
    String text =
        plain(value) instanceof DBusPath path
            ? path.getPath()
            : plain(value) instanceof String given ? given : "";
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  /** Gives a text as one line. */
  static String line(@Nullable Object value, int longest) {
    return text(value, longest).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }

  static int number(@Nullable Object value, int otherwise) {
    return plain(value) instanceof Number number ? number.intValue() : otherwise;
  }

  static boolean flag(@Nullable Object value, boolean otherwise) {
    return plain(value) instanceof Boolean flag ? flag : otherwise;
  }

  /** Gives the items of an array or the fields of a struct. */
  static List<?> list(@Nullable Object value) {
    return plain(value) instanceof List<?> list
        ? list
        : plain(value) instanceof Object[] fields ? Arrays.asList(fields) : List.of();
  }

  static Map<?, ?> map(@Nullable Object value) {
    return plain(value) instanceof Map<?, ?> map ? map : Map.of();
  }

  /** Gives an item of a list, or null if the list is too short. */
  static @Nullable Object at(List<?> list, int index) {
    return index < list.size() ? list.get(index) : null;
  }

  static byte[] bytes(@Nullable Object value) {
    if (plain(value) instanceof byte[] bytes) {
      return bytes;
    }
    List<?> items = list(value);
    byte[] bytes = new byte[items.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = items.get(i) instanceof Byte item ? item : 0;
    }
    return bytes;
  }
}
