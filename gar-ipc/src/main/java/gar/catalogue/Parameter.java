package gar.catalogue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An argument that commands take. One that is not required may have a {@code standard} value. */
public record Parameter<T>(
    String name, Type<T> type, boolean required, @Nullable T standard, String help) {
  private static final Type<Integer> COORDINATE = Type.integer(-32_000, 32_000);
  private static final Type<Integer> LENGTH = Type.integer(1, 32_000);
  private static final Type<String> LABEL = Type.text(100);

  public static final Parameter<Integer> WINDOW =
      optional("window", Type.WINDOW, null, "The window to act on; the focused one if left out");
  public static final Parameter<Integer> ID = required("id", Type.WINDOW, "The window's id");
  public static final Parameter<Direction> DIRECTION =
      required("direction", Type.oneOf(Direction.values()), "Which way");
  public static final Parameter<String> SIDE =
      required("direction", Type.oneOf("left", "right", "up", "down", "cancel"), "Which side");
  public static final Parameter<Step> STEP =
      optional("direction", Type.oneOf(Step.values()), Step.NEXT, "Which way");
  public static final Parameter<Double> AMOUNT =
      optional(
          "amount",
          Type.number(0, 1),
          0.05,
          "The share of the split's length, or of the monitor's for a float");
  public static final Parameter<Object> NUMBER =
      required("number", Type.WORKSPACE, "The workspace, counted from 1");
  public static final Parameter<String> TARGET =
      required("target", LABEL, "next, prev, left, right, up, down or an output's name");
  public static final Parameter<Integer> X =
      optional("x", COORDINATE, null, "The frame's distance from the monitor's left edge");
  public static final Parameter<Integer> Y =
      optional("y", COORDINATE, null, "The frame's distance from the monitor's top edge");
  public static final Parameter<Integer> WIDTH =
      optional("width", LENGTH, null, "The client's width");
  public static final Parameter<Integer> HEIGHT =
      optional("height", LENGTH, null, "The client's height");
  public static final Parameter<String> COMMAND =
      required("command", Type.text(100_000), "A command line for sh -c");
  public static final Parameter<String> KEY = required("key", LABEL, "The setting's name");
  public static final Parameter<Object> VALUE = required("value", new Anything(), "Its new value");
  public static final Parameter<String> CODE =
      required("code", Type.text(1 << 20), "A Lua expression or chunk");
  public static final Parameter<Set<Topic>> EVENTS =
      required("events", new Topics(), "The events to follow");
  public static final Parameter<LayoutName> LAYOUT =
      required("name", Type.oneOf(LayoutName.values()), "The layout");
  public static final Parameter<TabStyle> STYLE =
      required("style", Type.oneOf(TabStyle.values()), "How the titles are shown");
  public static final Parameter<String> NAME = required("name", LABEL, "The name");
  public static final Parameter<String> SCRATCHPAD =
      optional("name", LABEL, "default", "The scratchpad");

  private static <T> Parameter<T> required(String name, Type<T> type, String help) {
    return new Parameter<>(name, type, true, null, help);
  }

  private static <T> Parameter<T> optional(
      String name, Type<T> type, @Nullable T standard, String help) {
    return new Parameter<>(name, type, false, standard, help);
  }

  /** The help, with what the argument takes and its default. */
  public String explanation() {
    String choices = type.choices().isEmpty() ? "" : ": " + String.join(", ", type.choices());
    return help + choices + (standard == null ? "" : " (default: " + type.toPlain(standard) + ")");
  }

  private static final class Anything extends Type<Object> {
    Anything() {
      super("a value", "any");
    }

    @Override
    Object convert(Object value) {
      return value;
    }
  }

  /** One event's name or a list of them, where {@code *} is all. */
  private static final class Topics extends Type<Set<Topic>> {
    Topics() {
      super("a list of event names, or \"*\"", "string|string[]");
    }

    @Override
    public List<String> choices() {
      return Words.of(Topic.values());
    }

    @Override
    public Object toPlain(Set<Topic> topics) {
      return topics.stream().map(Words::of).toList();
    }

    @Override
    @Nullable Set<Topic> convert(Object value) {
      Set<Topic> topics = EnumSet.noneOf(Topic.class);
      for (Object item : value instanceof List<?> list ? list : List.of(value)) {
        if (!(item instanceof String name)) {
          return null;
        } else if (name.equals("*")) {
          topics.addAll(EnumSet.allOf(Topic.class));
        } else if (choices().contains(name)) {
          topics.add(Topic.values()[choices().indexOf(name)]);
        } else {
          throw Refusal.unknown("event", name, choices());
        }
      }
      return topics.isEmpty() ? null : topics;
    }
  }
}
