package gar.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A kind of value that an argument or a setting takes. */
public abstract class ValueType<T> {
  public static final ValueType<Boolean> BOOLEAN = new BooleanType();

  public static final ValueType<Integer> WINDOW = new WindowNumber();
  public static final ValueType<WorkspaceKey> WORKSPACE = new NumberOrName();
  public static final ValueType<String> LAYOUT = new LayoutType();

  private static final int MAX_NUMBER_LENGTH = 100;

  private final String description;
  private final String luaType;

  ValueType(String description, String luaType) {
    this.description = description;
    this.luaType = luaType;
  }

  public static ValueType<Integer> integer(int least, int most) {
    return new Numeric<>("a whole number from " + least + " to " + most, "integer") {
      @Override
      @Nullable Integer convert(Object value) {
        return rounded(value, least, most);
      }
    };
  }

  public static ValueType<Double> number(double least, double most) {
    return new Numeric<>("a number", "number") {
      /** Worked out late, since printing a fraction loads classes that a start can do without. */
      @Override
      public String description() {
        return "a number from "
            + BigDecimal.valueOf(least).toPlainString()
            + " to "
            + BigDecimal.valueOf(most).toPlainString();
      }

      @Override
      @Nullable Double convert(Object value) {
        return numeric(value) instanceof Number n
                && n.doubleValue() >= least
                && n.doubleValue() <= most
            ? Double.valueOf(n.doubleValue())
            : null;
      }
    };
  }

  /** Any text of at most so many characters, except none. White space around it is dropped. */
  public static ValueType<String> text(int longest) {
    return new TextType(longest, true);
  }

  /**
   * Accepts text in which spaces count, as they do in a workspace's name on a bar. Only a last line
   * end is dropped.
   */
  public static ValueType<String> exactText(int longest) {
    return new TextType(longest, false);
  }

  public static ValueType<String> oneOf(String... words) {
    return new Choice<>(List.of(words), List.of(words));
  }

  public static <E extends Enum<E>> ValueType<E> oneOf(E[] constants) {
    return new Choice<>(EnumNames.of(constants), List.of(constants));
  }

  /** Checks a plain value. {@code what} names it in the error. */
  public final T parse(String what, @Nullable Object value) {
    T parsed = value == null ? null : convert(value);
    if (parsed == null) {
      throw CommandException.expected(what, description(), value);
    }
    return parsed;
  }

  /** What the type takes, as in "must be ...". */
  public String description() {
    return description;
  }

  /** The type as the Lua Language Server writes it. */
  public final String luaType() {
    return luaType;
  }

  /** Words to offer in a shell. */
  public List<String> choices() {
    return List.of();
  }

  /** The plain value that a word from the shell stands for; the word itself if there is none. */
  public Object fromText(String text) {
    return text;
  }

  public Object toPlain(T value) {
    return value;
  }

  /** The value, or null if it is not of this type. */
  abstract @Nullable T convert(Object value);

  private static Object numberOrText(String text) {
    try {
      return text.startsWith("0x") ? Long.valueOf(text.substring(2), 16) : Long.valueOf(text);
    } catch (NumberFormatException notWhole) {
      try {
        return new BigDecimal(text).doubleValue();
      } catch (NumberFormatException notNumber) {
        return text;
      }
    }
  }

  /** A number may come as text, as it does from a command's output. */
  private static @Nullable Object numeric(@Nullable Object value) {
    return value instanceof String text && text.length() < MAX_NUMBER_LENGTH
        ? numberOrText(text.strip())
        : value;
  }

  private static @Nullable Integer rounded(Object value, int least, int most) {
    return numeric(value) instanceof Number n && Double.isFinite(n.doubleValue())
        ? whole(Math.round(n.doubleValue()), least, most)
        : null;
  }

  private static String withoutLineEnd(String text) {
    return text.endsWith("\n") ? text.strip() : text;
  }

  private static @Nullable Integer whole(@Nullable Object value, int least, int most) {
    return value instanceof Number n
            && n.doubleValue() == n.intValue()
            && n.intValue() >= least
            && n.intValue() <= most
        ? Integer.valueOf(n.intValue())
        : null;
  }

  private static final class BooleanType extends ValueType<Boolean> {
    BooleanType() {
      super("true or false", "boolean");
    }

    @Override
    public List<String> choices() {
      return List.of("true", "false");
    }

    @Override
    public Object fromText(String text) {
      return choices().contains(text) ? Boolean.valueOf(text) : text;
    }

    @Override
    @Nullable Boolean convert(Object value) {
      return (value instanceof String text ? fromText(text.strip()) : value) instanceof Boolean flag
          ? flag
          : null;
    }
  }

  private abstract static class Numeric<T> extends ValueType<T> {
    Numeric(String description, String luaType) {
      super(description, luaType);
    }

    @Override
    public Object fromText(String text) {
      return numberOrText(text);
    }
  }

  private static final class TextType extends ValueType<String> {
    private final int longest;
    private final boolean strips;

    TextType(int longest, boolean strips) {
      super("text of 1 to " + longest + " characters, none of them zero", "string");
      this.longest = longest;
      this.strips = strips;
    }

    @Override
    @Nullable String convert(Object value) {
      String text =
          !(value instanceof String given) ? "" : strips ? given.strip() : withoutLineEnd(given);
      return !text.isEmpty()
              && text.codePointCount(0, text.length()) <= longest
              && text.indexOf(0) < 0
          ? text
          : null;
    }
  }

  private static final class Choice<T> extends ValueType<T> {
    private final List<String> words;
    private final List<T> values;

    Choice(List<String> words, List<T> values) {
      super("one of " + String.join(", ", words), '"' + String.join("\"|\"", words) + '"');
      this.words = words;
      this.values = values;
    }

    @Override
    public List<String> choices() {
      return words;
    }

    @Override
    public Object toPlain(T value) {
      return words.get(values.indexOf(value));
    }

    @Override
    @Nullable T convert(Object value) {
      int index =
          value instanceof String word ? words.indexOf(word.strip().toLowerCase(Locale.ROOT)) : -1;
      return index < 0 ? null : values.get(index);
    }
  }

  /** An id as a number, in hexadecimal as X tools print it, or inside a window object. */
  private static final class WindowNumber extends ValueType<Integer> {
    WindowNumber() {
      super("a window id", "integer|gar.Window");
    }

    @Override
    @Nullable Integer convert(Object value) {
      Object id = value instanceof Map<?, ?> window ? window.get("id") : value;
      return whole(numeric(id), 0, Integer.MAX_VALUE);
    }
  }

  private static final class NumberOrName extends ValueType<WorkspaceKey> {
    NumberOrName() {
      super("a workspace's number or name", "integer|string");
    }

    @Override
    public Object fromText(String text) {
      return numberOrText(text) instanceof Long number && text.equals(number.toString())
          ? number
          : text;
    }

    @Override
    public Object toPlain(WorkspaceKey key) {
      return key.toPlain();
    }

    @Override
    @Nullable WorkspaceKey convert(Object value) {
      if (value instanceof String name) {
        return new WorkspaceKey.Named(withoutLineEnd(name));
      }
      Integer number = rounded(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
      return number == null ? null : new WorkspaceKey.Numbered(number);
    }
  }

  /** A built-in layout in any letter case, or any other name, which the config may have added. */
  private static final class LayoutType extends ValueType<String> {
    private final ValueType<String> name = text(100);

    LayoutType() {
      super("a layout", "gar.Layout");
    }

    @Override
    public String description() {
      return "one of " + String.join(", ", choices()) + ", or a name from gar.add_layout";
    }

    @Override
    public List<String> choices() {
      return LayoutNames.BUILT_IN;
    }

    @Override
    @Nullable String convert(Object value) {
      String text = name.convert(value);
      return text != null && choices().contains(text.toLowerCase(Locale.ROOT))
          ? text.toLowerCase(Locale.ROOT)
          : text;
    }
  }
}
