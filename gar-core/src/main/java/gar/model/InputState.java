package gar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user is in the middle of at the keyboard.
 *
 * @param mode the set of bindings that is active
 */
public record InputState(String mode, @Nullable MruCycle cycle) {
  public static final String DEFAULT_MODE = "default";
  public static final InputState INITIAL = new InputState(DEFAULT_MODE, null);

  /**
   * An alt+Tab cycle through the windows, most recently used first.
   *
   * @param previousFocusedAt the stamp that the window {@code at} had before the cycle
   */
  public record MruCycle(
      List<WindowId> order, int at, long previousFocusedAt, boolean wasMinimized) {}

  public InputState withMode(String other) {
    return new InputState(other, cycle);
  }

  public InputState withCycle(@Nullable MruCycle other) {
    return new InputState(mode, other);
  }
}
