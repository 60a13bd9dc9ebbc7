package gar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user is in the middle of at the keyboard.
 *
 * @param mode the set of bindings that is active
 */
public record Keys(String mode, @Nullable Walk walk) {
  public static final String DEFAULT_MODE = "default";
  public static final Keys AT_REST = new Keys(DEFAULT_MODE, null);

  /**
   * A walk through the windows by last use.
   *
   * @param usedBefore when the window {@code at} which it stands was last used, before the walk
   */
  public record Walk(List<WindowId> order, int at, long usedBefore) {}

  public Keys withMode(String other) {
    return new Keys(other, walk);
  }

  public Keys withWalk(@Nullable Walk other) {
    return new Keys(mode, other);
  }
}
