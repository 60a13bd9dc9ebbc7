package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import gar.api.CommandException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records and plain values, to and from UTF-8 JSON. This class loads jackson-databind, which takes
 * longer than a window does to open, so the warm-up and the socket's first client call {@link
 * #preload}.
 */
public final class Json {
  /**
   * New trees nest 64 deep, but a state of version 1 has a binary tree, which may be as deep as it
   * has windows.
   */
  private static final int MAX_DEPTH = 10_000;

  /** Enough for a layout file of i3's with containers 64 deep. */
  private static final int MAX_LENIENT_DEPTH = 200;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private static final ObjectMapper MAPPER = mapper(JsonInclude.Include.ALWAYS);
  private static final ObjectMapper FILE_MAPPER = mapper(JsonInclude.Include.NON_NULL);

  private record Sample(
      int count,
      long stamp,
      double share,
      boolean flag,
      String name,
      List<Integer> ids,
      Map<String, Object> values,
      @Nullable Sample next) {}

  private Json() {}

  /** Loads the classes that reading and writing need, so that no client has to wait for that. */
  public static void preload() {
    read(
        write(
            new Sample(1, 1, 0.5, true, "", List.of(1), Map.of("", List.of(0.5, true, 1L)), null)));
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
        values.add(MAPPER.readValue(parser, Object.class));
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
      RequiredFields.check("its content", value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return requireNonNull(value);
  }

  /** Writes one value on one line, with no line end. */
  public static byte[] write(@Nullable Object value) {
    return write(MAPPER.writer(), value);
  }

  /** Writes one value and a line end. */
  public static byte[] line(@Nullable Object value) {
    return withLineEnd(write(value));
  }

  /** Spreads JSON over several lines, for a person to read. */
  public static String indented(String json) {
    ObjectWriter writer =
        MAPPER.writer(
            new DefaultPrettyPrinter().withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE));
    return new String(write(writer, read(json.getBytes(UTF_8))), UTF_8);
  }

  /** Writes a file's content: one line, without the fields that are null. */
  public static byte[] file(Record content) {
    return withLineEnd(write(FILE_MAPPER.writer(), content));
  }

  /** Gives a value as a client would get it: with maps and lists in place of records. */
  public static @Nullable Object toPlain(@Nullable Object value) {
    return MAPPER.convertValue(value, Object.class);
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
    String advice = "\n|: enable `| \\(for | \\(start marker| \\(not recognized| \\(\\d+, from `";
    return new CommandException("Malformed JSON: " + String.valueOf(detail).split(advice, 2)[0]);
  }

  private static ObjectMapper mapper(JsonInclude.Include fields) {
    return JsonMapper.builder(FACTORY.copy())
        .propertyNamingStrategy(new FieldNames())
        .visibility(PropertyAccessor.FIELD, Visibility.ANY)
        .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
        .defaultPropertyInclusion(JsonInclude.Value.construct(fields, JsonInclude.Include.ALWAYS))
        .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .build();
  }

  private static <T> @Nullable T bind(byte[] json, Class<T> type) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      if (parser.nextToken() == null) {
        throw new CommandException("Malformed JSON: there is no value");
      }
      T value = MAPPER.readValue(parser, type);
      if (parser.nextToken() != null) {
        throw new CommandException("Malformed JSON: there is more after the value");
      }
      return value;
    } catch (JsonMappingException e) {
      throw e.getCause() instanceof StreamReadException cause ? malformed(cause) : wrongType(e);
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private static CommandException wrongType(JsonMappingException cause) {
    String field = "a value";
    for (JsonMappingException.Reference step : cause.getPath()) {
      field = requireNonNullElse(step.getFieldName(), field);
    }
    return new CommandException(field + " is of the wrong type");
  }

  private static byte[] write(ObjectWriter writer, @Nullable Object value) {
    try {
      return writer.writeValueAsBytes(value);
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
