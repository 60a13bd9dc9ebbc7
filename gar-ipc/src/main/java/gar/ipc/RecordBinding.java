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
        requireComplete("an item of " + name, item);
      }
    } else if (value instanceof Record) {
      for (Field field : fields(value.getClass())) {
        field.setAccessible(true);
        Object part = field.get(value);
        if (part != null || !field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          requireComplete(nameOf(field), part);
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
