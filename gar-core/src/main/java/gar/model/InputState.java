package gar.model;

import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user is in the middle of at the keyboard.
 *
 * @param mode the set of bindings that is active
 * @param selected the id of the container that {@code focus_parent} has selected, or {@link
 *     #NO_SELECTION}
 * @param revealsBar whether the modifiers of {@code bar_reveal} are held
 */
public record InputState(String mode, @Nullable MruCycle cycle, int selected, boolean revealsBar) {
  public static final String DEFAULT_MODE = "default";
  public static final int NO_SELECTION = Container.UNNUMBERED;
  public static final InputState INITIAL = new InputState(DEFAULT_MODE, null, NO_SELECTION, false);

  /**
   * An alt+Tab cycle through the windows, most recently used first.
   *
   * @param found the window {@code at}, as the cycle found it
   * @param foundOrder the order of focus that the cycle found on the workspace of that window
   * @param overallOrder the order of focus that it found among all windows
   * @param visits the workspaces in the order of their last visits before the cycle
   */
  public record MruCycle(
      List<WindowId> order,
      int at,
      Client found,
      FocusHistory foundOrder,
      FocusHistory overallOrder,
      List<WorkspaceRef> visits) {}

  public InputState withMode(String other) {
    return new InputState(other, cycle, selected, revealsBar);
  }

  public InputState withCycle(@Nullable MruCycle other) {
    return new InputState(mode, other, selected, revealsBar);
  }

  public InputState withSelected(int other) {
    return new InputState(mode, cycle, other, revealsBar);
  }

  public InputState withRevealsBar(boolean other) {
    return new InputState(mode, cycle, selected, other);
  }
}
