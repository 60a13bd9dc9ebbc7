package gar.api;

import java.util.List;
import java.util.stream.Stream;

/** What a rule may do to a window. */
public final class RuleAction {
  public static final int MAX_ICON_PADDING = 100;

  public static final Parameter<WorkspaceKey> WORKSPACE =
      action("workspace", ValueType.WORKSPACE, "Open on this workspace");
  public static final Parameter<String> MONITOR =
      action("monitor", ValueType.text(100), "Open on the workspace that this output shows");
  public static final Parameter<Boolean> FLOATING =
      action("floating", ValueType.BOOLEAN, "Float or tile, whatever the window's hints say");
  public static final Parameter<Boolean> FULLSCREEN =
      action("fullscreen", ValueType.BOOLEAN, "Open fullscreen, or not");
  public static final Parameter<Boolean> STICKY =
      action("sticky", ValueType.BOOLEAN, "Stay on every workspace of the monitor");
  public static final Parameter<Boolean> FOCUS =
      action(
          "focus", ValueType.BOOLEAN, "Take the focus wherever it opens, or leave the focus alone");
  public static final Parameter<Integer> BORDER_WIDTH =
      action(
          "border_width", Setting.BORDER_WIDTH.type(), "The border's width; also spelled border");
  public static final Parameter<Integer> BORDER_COLOR =
      action("border_color", ColorType.COLOR, "The border's colour, with the focus and without it");
  public static final Parameter<Boolean> TITLEBAR =
      action("titlebar", ValueType.BOOLEAN, "Have a title bar, or not");
  public static final Parameter<Boolean> SWALLOW =
      action(
          "swallow",
          ValueType.BOOLEAN,
          "For a terminal: give its tile to a window started from it");

  public static final Parameter<String> SCRATCHPAD =
      action(
          "scratchpad",
          ValueType.text(100),
          "Wait in this scratchpad; with focus = true, show at once");
  public static final Parameter<Boolean> ABOVE =
      action("above", ValueType.BOOLEAN, "As a float, keep above the others");
  public static final Parameter<Boolean> CENTER =
      action("center", ValueType.BOOLEAN, "As a float, open in the middle of the monitor");
  public static final Parameter<String> MARK = action("mark", ValueType.text(100), "Get this mark");

  public static final Parameter<String> TITLE_FORMAT =
      action(
          "title_format",
          ValueType.exactText(1000),
          "What its title shows, with %title, %class, %instance and %machine filled in");
  public static final Parameter<Boolean> ICON =
      action("icon", ValueType.BOOLEAN, "Show its icon in its title, or not");
  public static final Parameter<Integer> ICON_PADDING =
      action(
          "icon_padding",
          ValueType.integer(0, MAX_ICON_PADDING),
          "More pixels on each side of that icon");
  public static final Parameter<Boolean> SPAN_MONITORS =
      action("span_monitors", ValueType.BOOLEAN, "When fullscreen, cover all monitors");

  public static final Parameter<Double> COLUMN_WIDTH =
      action(
          "column_width",
          ColumnWidths.ONE,
          "In scrolling, the share of the work area that its column gets");
  public static final Parameter<Boolean> RESTORE =
      action(
          "restore",
          ValueType.BOOLEAN,
          "In a saved session, start its program again by its own command line; false leaves the window out");
  public static final Parameter<Length> X = orShare(Parameter.X);
  public static final Parameter<Length> Y = orShare(Parameter.Y);
  public static final Parameter<Length> WIDTH = orShare(Parameter.WIDTH);
  public static final Parameter<Length> HEIGHT = orShare(Parameter.HEIGHT);

  /** The actions that take one value. */
  public static final List<Parameter<?>> SIMPLE =
      List.of(
          WORKSPACE,
          MONITOR,
          FLOATING,
          FULLSCREEN,
          STICKY,
          FOCUS,
          BORDER_WIDTH,
          BORDER_COLOR,
          TITLEBAR,
          SWALLOW,
          SCRATCHPAD,
          ABOVE,
          CENTER,
          MARK,
          TITLE_FORMAT,
          ICON,
          ICON_PADDING,
          SPAN_MONITORS,
          COLUMN_WIDTH,
          RESTORE);

  /** The parts of {@code geometry}: those of {@code position}, then those of {@code size}. */
  public static final List<Parameter<Length>> GEOMETRY = List.of(X, Y, WIDTH, HEIGHT);

  public static final List<Parameter<?>> ALL =
      Stream.<Parameter<?>>concat(SIMPLE.stream(), GEOMETRY.stream()).toList();

  private RuleAction() {}

  /** Gives the action that an option of {@code set_window} overrides. */
  public static Parameter<?> of(WindowOption option) {
    return switch (option) {
      case BORDER_WIDTH -> BORDER_WIDTH;
      case BORDER_COLOR -> BORDER_COLOR;
      case TITLEBAR -> TITLEBAR;
      case TITLE_FORMAT -> TITLE_FORMAT;
      case ICON -> ICON;
      case ICON_PADDING -> ICON_PADDING;
    };
  }

  private static Parameter<Length> orShare(Parameter<Integer> pixels) {
    return action(pixels.name(), new LengthType(pixels.type(), false), pixels.help());
  }

  private static <T> Parameter<T> action(String name, ValueType<T> type, String help) {
    return new Parameter<>(name, type, false, null, help);
  }
}
