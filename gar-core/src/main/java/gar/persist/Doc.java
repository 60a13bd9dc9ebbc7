package gar.persist;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.ipc.Json;
import gar.model.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A plain value from a file. Asking for what it does not hold is a {@link CommandException} that
 * names the place.
 */
record Doc(String place, @Nullable Object value) {
  /**
   * Parses a file's content, and checks that it is of a format and a version that this gar knows.
   */
  static Doc parse(byte[] json, String format, int newestVersion) {
    Doc doc = new Doc("the file", Json.read(json));
    doc.get("format").as(ValueType.oneOf(format));
    int version = doc.get("version").as(ValueType.integer(1, Integer.MAX_VALUE));
    if (version > newestVersion) {
      throw new CommandException(
          "it is in version " + version + " of the format, from a newer gar");
    }
    return doc;
  }

  Doc get(String name) {
    return new Doc(name, fields().get(name));
  }

  Map<?, ?> fields() {
    if (value instanceof Map<?, ?> fields) {
      return fields;
    }
    throw CommandException.expected(place, "an object", value);
  }

  <T> Optional<T> ifPresent(Function<Doc, T> read) {
    return value == null ? Optional.empty() : Optional.of(read.apply(this));
  }

  <T> List<T> each(Function<Doc, T> read) {
    if (value instanceof List<?> items) {
      List<T> all = new ArrayList<>();
      for (Object item : items) {
        all.add(read.apply(new Doc(place, item)));
      }
      return List.copyOf(all);
    }
    throw CommandException.expected(place, "a list", value);
  }

  <T> T as(ValueType<T> type) {
    return type.parse(place, value);
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw CommandException.expected(place, "text", value);
  }

  int integer() {
    return as(ValueType.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  long stamp() {
    return as(ValueType.number(0, 1e15)).longValue();
  }

  WindowId window() {
    return new WindowId(integer());
  }
}
