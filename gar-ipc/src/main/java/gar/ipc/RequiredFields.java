package gar.ipc;

import gar.api.CommandException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a record from a file has every field that is not {@link Nullable}. */
final class RequiredFields {
  private record Part(Field field, String name, boolean mayBeNull) {}

  /** Reflection is slow, and a saved state has thousands of records of a few types. */
  private static final ClassValue<List<Part>> PARTS =
      new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
          List<Part> parts = new ArrayList<>();
          for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
              field.setAccessible(true);
              parts.add(
                  new Part(
                      field,
                      new FieldNames().translate(field.getName()),
                      field.getAnnotatedType().isAnnotationPresent(Nullable.class)));
            }
          }
          return parts;
        }
      };

  private RequiredFields() {}

  /** Throws a {@link CommandException} that names the first field or item that is missing. */
  static void check(String name, @Nullable Object value) throws IllegalAccessException {
    if (value == null) {
      throw new CommandException(name + " is missing");
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        check(item == null ? "an item of " + name : name, item);
      }
    } else if (value instanceof Record) {
      for (Part part : PARTS.get(value.getClass())) {
        Object content = part.field.get(value);
        if (content != null || !part.mayBeNull) {
          check(part.name, content);
        }
      }
    }
  }
}
