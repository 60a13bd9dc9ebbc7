package gar.catalogue;

import java.util.List;

/** What a rule may do to a window. */
public final class RuleAction {
  public static final Parameter<Object> WORKSPACE =
      action("workspace", Type.WORKSPACE, "Open on this workspace");
  public static final Parameter<String> MONITOR =
      action("monitor", Type.text(100), "Open on the workspace that this output shows");
  public static final Parameter<Boolean> FLOATING =
      action("floating", Type.BOOLEAN, "Float or tile, whatever the window's hints say");
  public static final Parameter<Boolean> FULLSCREEN =
      action("fullscreen", Type.BOOLEAN, "Open fullscreen, or not");
  public static final Parameter<Boolean> STICKY =
      action("sticky", Type.BOOLEAN, "Stay on every workspace of the monitor");
  public static final Parameter<Boolean> FOCUS =
      action("focus", Type.BOOLEAN, "Take the focus wherever it opens, or leave the focus alone");
  public static final Parameter<Integer> BORDER_WIDTH =
      action(
          "border_width", Setting.BORDER_WIDTH.type(), "The border's width; also spelled border");
  public static final Parameter<Boolean> TITLEBAR =
      action("titlebar", Type.BOOLEAN, "Have a title bar, or not");
  public static final Parameter<Boolean> SWALLOW =
      action("swallow", Type.BOOLEAN, "For a terminal: give its tile to a window started from it");

  /** The actions that take one value. */
  public static final List<Parameter<?>> SIMPLE =
      List.of(
          WORKSPACE, MONITOR, FLOATING, FULLSCREEN, STICKY, FOCUS, BORDER_WIDTH, TITLEBAR, SWALLOW);

  /**
   * The parts of {@code geometry}; {@code position} has the first two and {@code size} the rest.
   */
  public static final List<Parameter<?>> GEOMETRY =
      List.of(Parameter.X, Parameter.Y, Parameter.WIDTH, Parameter.HEIGHT);

  private RuleAction() {}

  private static <T> Parameter<T> action(String name, Type<T> type, String help) {
    return new Parameter<>(name, type, false, null, help);
  }
}
