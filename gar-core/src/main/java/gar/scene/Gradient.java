package gar.scene;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.State;
import gar.ui.Colors;
import org.jspecify.annotations.Nullable;

/** The colours of a border, from its top left corner to its bottom right one. */
public record Gradient(int start, int end, boolean across, boolean down) {
  /** Null unless the settings ask for gradients. */
  static @Nullable Gradient of(State state, boolean focused) {
    if (!state.get(Setting.BORDER_GRADIENT_ENABLED)) {
      return null;
    }
    String direction = state.get(Setting.BORDER_GRADIENT_DIRECTION);
    return new Gradient(
        state.get(
            focused
                ? Setting.BORDER_GRADIENT_START_FOCUSED
                : Setting.BORDER_GRADIENT_START_UNFOCUSED),
        state.get(
            focused ? Setting.BORDER_GRADIENT_END_FOCUSED : Setting.BORDER_GRADIENT_END_UNFOCUSED),
        !direction.equals("vertical"),
        !direction.equals("horizontal"));
  }

  /** The colour at a place in a frame of some size. */
  public int at(int x, int y, Rect frame) {
    double share =
        (across ? x / (double) frame.width() : 0) + (down ? y / (double) frame.height() : 0);
    return Colors.blend(start, end, across && down ? share / 2 : share);
  }
}
