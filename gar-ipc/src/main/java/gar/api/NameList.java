package gar.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list of different names. */
final class NameList extends ValueType<List<String>> {
  private static final int MAX_NAMES = 100;
  private static final ValueType<String> NAME = exactText(100);

  NameList() {
    super(
        "a list of up to " + MAX_NAMES + " different names, each of 1 to 100 characters",
        "string[]");
  }

  /** Takes {@code a,b,c}, and also {@code ["a", "b", "c"]} as garctl prints it. */
  @Override
  public Object fromText(String text) {
    String items =
        text.startsWith("[") && text.endsWith("]")
            ? text.substring(1, text.length() - 1).replace("\"", "")
            : text;
    return items.isBlank()
        ? List.of()
        : Stream.of(items.split(",", -1)).map(String::strip).toList();
  }

  @Override
  @Nullable List<String> convert(Object value) {
    if (!(value instanceof List<?> items) || items.size() > MAX_NAMES) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (Object item : items) {
      String name =
          item == null ? null : NAME.convert(item instanceof Number ? item.toString() : item);
      if (name == null || names.contains(name)) {
        return null;
      }
      names.add(name);
    }
    return List.copyOf(names);
  }
}
