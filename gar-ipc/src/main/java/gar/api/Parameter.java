package gar.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An argument that commands take. One that is not required may have a default value. */
public record Parameter<T>(
    String name, ValueType<T> type, boolean required, @Nullable T defaultValue, String help) {
  private static final ValueType<Integer> COORDINATE = ValueType.integer(-32_000, 32_000);
  private static final ValueType<Integer> LENGTH = ValueType.integer(1, 32_000);
  private static final ValueType<String> LABEL = ValueType.text(100);

  public static final Parameter<Integer> WINDOW =
      optional(
          "window",
          ValueType.WINDOW,
          null,
          "The id of the window or container to act on; what has the focus if left out");
  public static final Parameter<Integer> ID =
      required("id", ValueType.WINDOW, "The id of a window or a container");
  public static final Parameter<Direction> DIRECTION =
      required("direction", ValueType.oneOf(Direction.values()), "Which way");
  public static final Parameter<FocusWay> FOCUS_WAY =
      required("direction", ValueType.oneOf(FocusWay.values()), "Which way");
  public static final Parameter<PreselectSide> SIDE =
      required("direction", ValueType.oneOf(PreselectSide.values()), "Which side");
  public static final Parameter<NextPrev> STEP =
      optional("direction", ValueType.oneOf(NextPrev.values()), NextPrev.NEXT, "Which way");
  public static final Parameter<Double> AMOUNT =
      optional(
          "amount",
          ValueType.number(0, 1),
          0.05,
          "The share of the split's length, or of the monitor's for a float");
  public static final Parameter<Double> COLUMN_WIDTH =
      optional(
          "width",
          ColumnWidths.ONE,
          null,
          "A share of the work area; the next of column_widths if left out");
  public static final Parameter<WorkspaceKey> NUMBER =
      required("number", ValueType.WORKSPACE, "The workspace's number, from 1, or its name");
  public static final Parameter<WorkspaceKey> WHICH_NUMBER =
      optional("number", ValueType.WORKSPACE, null, "The workspace; the focused one if left out");
  public static final Parameter<WorkspaceKey> ONLY_WORKSPACE =
      optional("workspace", ValueType.WORKSPACE, null, "The one workspace that it holds for");
  public static final Parameter<Boolean> CREATE =
      optional(
          "create",
          ValueType.BOOLEAN,
          null,
          "Whether to make the workspace if there is none; dynamic_workspaces if left out");
  public static final Parameter<WorkspaceScope> SCOPE =
      optional("scope", ValueType.oneOf(WorkspaceScope.values()), null, "Which workspaces count");
  public static final Parameter<KindChoice> SPLIT_KIND =
      required(
          "kind",
          ValueType.oneOf(new KindChoice[] {KindChoice.ROW, KindChoice.COLUMN, KindChoice.TOGGLE}),
          "The new container");
  public static final Parameter<KindChoice> CONTAINER_KIND =
      required("kind", ValueType.oneOf(KindChoice.values()), "How it shows its children");
  public static final Parameter<ContainerKind> FLIP_KIND =
      required(
          "kind",
          ValueType.oneOf(new ContainerKind[] {ContainerKind.ROW, ContainerKind.COLUMN}),
          "Which containers to reverse");
  public static final Parameter<Integer> DEGREES =
      optional("degrees", ValueType.integer(-360, 360), 90, "A multiple of 90");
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
  public static final Parameter<Boolean> ABSOLUTE =
      optional(
          "absolute",
          ValueType.BOOLEAN,
          null,
          "Whether x and y count from the corner of the whole screen, and so may lead to another monitor");
  public static final Parameter<Length> FRAME_WIDTH =
      optional(
          "width",
          new LengthType(LENGTH, false),
          null,
          "The frame's width, in pixels or as a share of the work area such as \"60%\"");
  public static final Parameter<Length> FRAME_HEIGHT =
      optional("height", new LengthType(LENGTH, false), null, "The frame's height, likewise");
  public static final Parameter<ResizeSide> RESIZE_SIDE =
      required("side", ValueType.oneOf(ResizeSide.values()), "The side that moves, or the axis");
  public static final Parameter<Length> GROWTH =
      required(
          "by",
          new LengthType(COORDINATE, true),
          "Pixels, or a share of the split or of a float's monitor such as \"10%\"; negative to shrink");
  public static final Parameter<Boolean> ON =
      required("on", ValueType.BOOLEAN, "The state that it gets");
  public static final Parameter<FloatPlace> PLACE =
      optional(
          "place",
          ValueType.oneOf(FloatPlace.values()),
          null,
          "Whether a tile floats where it last did, which is the default, or at the size that it first requested");
  public static final Parameter<Boolean> SPAN =
      optional("span_monitors", ValueType.BOOLEAN, null, "Whether it covers all monitors");
  public static final Parameter<WindowOption> OPTION =
      required("key", ValueType.oneOf(WindowOption.values()), "What to change");
  public static final Parameter<Object> OPTION_VALUE =
      optional(
          "value",
          new Anything(),
          null,
          "Its value, as in a rule; if left out, the rules and settings decide again");
  public static final Parameter<Program> PROGRAM =
      required(
          "command",
          new ProgramType(),
          "A command line for sh -c; in Lua and JSON also a list of words, which no shell reads");
  public static final Parameter<WorkspaceKey> OPENS_ON =
      optional(
          "workspace",
          ValueType.WORKSPACE,
          null,
          "The workspace where the window appears; the focused one if left out");
  public static final Parameter<String> FILE =
      required("file", ValueType.exactText(4096), "A file from i3-save-tree");
  public static final Parameter<String> COMMAND =
      required("command", ValueType.exactText(ProgramType.MAX_LENGTH), "A command line for sh -c");
  public static final Parameter<String> TEXT =
      required("text", ValueType.exactText(10_000), "What it says");
  public static final Parameter<Double> SECONDS =
      optional("seconds", ValueType.number(0.1, 86_400), 5.0, "How long it stays");
  public static final Parameter<String> NOTICE_ID =
      optional("id", ValueType.text(100), null, "It replaces the last notice with this id");
  public static final Parameter<Integer> PROGRESS =
      optional("progress", ValueType.integer(0, 100), null, "Draws a gauge that is so full");
  public static final Parameter<Boolean> SHOW =
      optional(
          "on", ValueType.BOOLEAN, null, "Whether it is to show; the opposite of now if left out");
  public static final Parameter<List<String>> ITEMS =
      required("items", new PickItems(), "The lines, which garctl reads from standard input");
  public static final Parameter<String> PROMPT =
      optional("prompt", ValueType.text(200), null, "What the list says until something is typed");
  public static final Parameter<PowerAction> POWER_ACTION =
      optional(
          "action",
          ValueType.oneOf(PowerAction.values()),
          null,
          "What to do at once, without the menu");
  public static final Parameter<OutputArrangement> ARRANGEMENT =
      optional(
          "how",
          ValueType.oneOf(OutputArrangement.values()),
          null,
          "The arrangement; a list offers them if it is left out");
  public static final Parameter<String> MODULE =
      optional("module", ValueType.text(200), null, "The module's name");
  public static final Parameter<String> I3_COMMAND =
      required("command", ValueType.exactText(100_000), "As i3-msg takes it");
  public static final Parameter<String> MODE = required("name", ValueType.text(1000), "The name");
  public static final Parameter<String> KEY = required("key", LABEL, "The setting's name");
  public static final Parameter<Object> VALUE = required("value", new Anything(), "Its new value");
  public static final Parameter<String> CODE =
      required("code", ValueType.exactText(1 << 20), "A Lua expression or chunk");
  public static final Parameter<Set<EventType>> EVENTS =
      required("events", new EventTypes(), "The events to follow");
  public static final Parameter<String> LAYOUT =
      required(
          "name", ValueType.LAYOUT, "next, prev, one from gar.add_layout, or a built-in layout");
  public static final Parameter<String> WORKSPACE_NAME =
      required("name", ValueType.exactText(100), "The name");
  public static final Parameter<TabStyle> STYLE =
      required("style", ValueType.oneOf(TabStyle.values()), "How the titles are shown");
  public static final Parameter<String> NAME = required("name", LABEL, "The name");
  public static final Parameter<String> SCRATCHPAD =
      optional("name", LABEL, "default", "The scratchpad");

  private static <T> Parameter<T> required(String name, ValueType<T> type, String help) {
    return new Parameter<>(name, type, true, null, help);
  }

  private static <T> Parameter<T> optional(
      String name, ValueType<T> type, @Nullable T defaultValue, String help) {
    return new Parameter<>(name, type, false, defaultValue, help);
  }

  /** The help, with what the argument takes and its default. */
  public String explanation() {
    String choices = type.choices().isEmpty() ? "" : ": " + String.join(", ", type.choices());
    return help
        + choices
        + (defaultValue == null ? "" : " (default: " + type.toPlain(defaultValue) + ")");
  }

  /** Whether this is the window to act on, which the shell takes as an option. */
  public boolean isWindow() {
    return name.equals(WINDOW.name);
  }

  private static final class Anything extends ValueType<Object> {
    Anything() {
      super("a value", "any");
    }

    @Override
    Object convert(Object value) {
      return value;
    }
  }

  /** One event's name or a list of them, where {@code *} is all. */
  private static final class EventTypes extends ValueType<Set<EventType>> {
    EventTypes() {
      super("a list of event names, or \"*\"", "string|string[]");
    }

    @Override
    public List<String> choices() {
      return EnumNames.of(EventType.values());
    }

    @Override
    public Object toPlain(Set<EventType> eventTypes) {
      return eventTypes.stream().map(EnumNames::of).toList();
    }

    @Override
    @Nullable Set<EventType> convert(Object value) {
      Set<EventType> eventTypes = EnumSet.noneOf(EventType.class);
      for (Object item : value instanceof List<?> list ? list : List.of(value)) {
        if (!(item instanceof String name)) {
          return null;
        } else if (name.equals("*")) {
          eventTypes.addAll(EnumSet.allOf(EventType.class));
        } else if (choices().contains(name)) {
          eventTypes.add(EventType.values()[choices().indexOf(name)]);
        } else {
          throw CommandException.unknown("event", name, choices());
        }
      }
      return eventTypes.isEmpty() ? null : eventTypes;
    }
  }
}
