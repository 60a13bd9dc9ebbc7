package gar.ipc;

import com.fasterxml.jackson.jr.ob.api.ReaderWriterModifier;
import com.fasterxml.jackson.jr.ob.impl.BeanConstructors;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import com.fasterxml.jackson.jr.ob.impl.POJODefinition;
import com.fasterxml.jackson.jr.ob.impl.RecordsHelpers;
import gar.api.CommandException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps a record's fields to a JSON object's: in the same order, in snake case. */
final class RecordBinding extends ReaderWriterModifier {
  /** A field of a record, with what reflection says of it. */
  private record Part(Field field, String name, boolean mayBeNull) {}

  /** Reflection is slow, and a saved state has thousands of records of a few types. */
  private static final ClassValue<List<Part>> PARTS =
      new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
          List<Part> parts = new ArrayList<>();
          for (Field field : fields(type)) {
            field.setAccessible(true);
            parts.add(
                new Part(
                    field,
                    nameOf(field),
                    field.getAnnotatedType().isAnnotationPresent(Nullable.class)));
          }
          return parts;
        }
      };

  @Override
  public POJODefinition pojoDefinitionForSerialization(JSONWriter writer, Class<?> type) {
    return new POJODefinition(type, properties(type), null);
  }

  @Override
  public POJODefinition pojoDefinitionForDeserialization(JSONReader reader, Class<?> type) {
    return new POJODefinition(
        type,
        properties(type),
        new BeanConstructors(type)
            .addRecordConstructor(RecordsHelpers.findCanonicalConstructor(type)));
  }

  /** Refuses a null in a list, or in a field that is not {@link Nullable}. */
  static void requireComplete(String name, @Nullable Object value) throws IllegalAccessException {
    if (value == null) {
      throw new CommandException(name + " is missing");
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        requireComplete(item == null ? "an item of " + name : name, item);
      }
    } else if (value instanceof Record) {
      for (Part part : PARTS.get(value.getClass())) {
        Object content = part.field.get(value);
        if (content != null || !part.mayBeNull) {
          requireComplete(part.name, content);
        }
      }
    }
  }

  private static POJODefinition.Prop[] properties(Class<?> type) {
    return fields(type).stream()
        .map(
            field ->
                new POJODefinition.Prop(
                    nameOf(field), field.getName(), field, null, null, null, null))
        .toArray(POJODefinition.Prop[]::new);
  }

  private static List<Field> fields(Class<?> type) {
    List<Field> fields =
        type.getSuperclass() == null ? new ArrayList<>() : fields(type.getSuperclass());
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Java cannot call a field {@code class}, so {@code className} stands for that. */
  private static String nameOf(Field field) {
    StringBuilder name = new StringBuilder();
    for (char c : field.getName().replace("className", "class").toCharArray()) {
      name.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
    }
    return name.toString();
  }
}
