package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JSONObjectException;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import gar.api.CommandException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records and plain values, to and from UTF-8 JSON. It uses jackson-jr, which is ready in a tenth
 * of the time that jackson-databind takes to load.
 */
public final class Json {
  /** A tree of tiles nests two levels for each split, and may be as deep as it has windows. */
  private static final int MAX_DEPTH = 10_000;

  /** Enough for a layout file of i3's with containers 64 deep, each two levels of JSON. */
  private static final int MAX_LENIENT_DEPTH = 200;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private static final JSON BINDER =
      JSON.builder(FACTORY)
          .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
          .disable(JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS, JSON.Feature.USE_DEFERRED_MAPS)
          .register(
              new JacksonJrExtension() {
                @Override
                protected void register(ExtensionContext context) {
                  context.insertModifier(new RecordBinding());
                }
              })
          .build();

  private static final JSON FILE_BINDER = BINDER.without(JSON.Feature.WRITE_NULL_PROPERTIES);

  private record Sample(List<Object> values) {}

  private Json() {}

  /** Loads the classes that reading and writing need, so that no client has to wait for that. */
  public static void preload() {
    read(write(new Sample(List.of("", 1, 0.5, true, Map.of("", List.of())))));
  }

  /** Parses one plain value, or throws a {@link CommandException}. */
  public static @Nullable Object read(byte[] json) {
    return bind(json, Object.class);
  }

  /** Parses any number of plain values, which may have comments and trailing commas among them. */
  public static List<Object> readAll(byte[] json) {
    try (JsonParser parser =
        FACTORY
            .rebuild()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_LENIENT_DEPTH).build())
            .build()
            .createParser(json)) {
      List<Object> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        values.add(BINDER.beanFrom(Object.class, parser));
      }
      return values;
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** Parses one record, in which only the fields that are {@link Nullable} may be missing. */
  public static <T extends Record> T read(byte[] json, Class<T> type) {
    T value = bind(json, type);
    try {
      RecordBinding.requireComplete("its content", value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return requireNonNull(value);
  }

  /** One value on one line, with no line end. */
  public static byte[] write(@Nullable Object value) {
    return write(BINDER, value);
  }

  /** One value and a line end. */
  public static byte[] line(@Nullable Object value) {
    return withLineEnd(write(value));
  }

  /** The same JSON on several lines, for a person to read. */
  public static String indented(String json) {
    return new String(
        write(BINDER.with(JSON.Feature.PRETTY_PRINT_OUTPUT), read(json.getBytes(UTF_8))), UTF_8);
  }

  /** A file's content: one line, without the fields that are null. */
  public static byte[] file(Record content) {
    return withLineEnd(write(FILE_BINDER, content));
  }

  /** A value as a client would get it: maps and lists in place of records. */
  public static @Nullable Object toPlain(@Nullable Object value) {
    return value == null ? null : read(write(value));
  }

  public static JsonParser streamingParser() throws IOException {
    return FACTORY.createNonBlockingByteArrayParser();
  }

  public static CommandException malformed(IOException cause) {
    String detail =
        cause instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : cause.getMessage();
    // Jackson's advice about its own features and sources means nothing to a user.
    String plain =
        String.valueOf(detail)
            .split(
                "\n|: enable `| \\(for | \\(start marker| \\(not recognized| \\(\\d+, from `", 2)[
            0];
    return new CommandException("Malformed JSON: " + plain);
  }

  private static <T> @Nullable T bind(byte[] json, Class<T> type) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      if (parser.nextToken() == null) {
        throw new CommandException("Malformed JSON: there is no value");
      }
      T value = BINDER.beanFrom(type, parser);
      if (parser.nextToken() != null) {
        throw new CommandException("Malformed JSON: there is more after the value");
      }
      return value;
    } catch (JSONObjectException e) {
      throw new CommandException(
          "a value is of the wrong type"
              + (e.getLocation() == null ? "" : ", near byte " + e.getLocation().getByteOffset()));
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private static byte[] write(JSON binder, @Nullable Object value) {
    try {
      return binder.asBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] withLineEnd(byte[] json) {
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    return line;
  }
}
