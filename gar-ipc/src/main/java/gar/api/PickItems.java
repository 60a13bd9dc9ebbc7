package gar.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a {@code pick}. */
public final class PickItems extends ValueType<List<String>> {
  public static final int MAX_BYTES = 16 << 20;
  private static final int MAX_COUNT = 100_000;

  PickItems() {
    super("a list of texts", "string[]");
  }

  /** Reads the lines that a program has printed. Empty lines are left out. */
  public static List<String> linesOf(byte[] printed) {
    if (printed.length > MAX_BYTES) {
      throw tooLarge();
    }
    String text = new String(printed, UTF_8);
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
        .lines()
        .filter(line -> !line.isEmpty())
        .limit(MAX_COUNT + 1)
        .toList();
  }

  public static CommandException tooLarge() {
    return new CommandException("the items are larger than the limit of 16 MiB");
  }

  @Override
  @Nullable List<String> convert(Object value) {
    if (!(value instanceof List<?> given)) {
      return null;
    } else if (given.size() > MAX_COUNT) {
      throw new CommandException("there are more items than the limit of 100,000");
    }
    List<String> items = new ArrayList<>(given.size());
    long length = 0;
    for (Object item : given) {
      if (!(item instanceof String || item instanceof Number)) {
        throw CommandException.expected("item " + (items.size() + 1), "a text", item);
      }
      items.add(item.toString());
      length += item.toString().length();
    }
    if (length > MAX_BYTES) {
      throw tooLarge();
    }
    return Collections.unmodifiableList(items);
  }
}
