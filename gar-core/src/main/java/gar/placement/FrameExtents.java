package gar.placement;

import gar.api.RuleAction;
import gar.api.Setting;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowType;

/** What a frame adds to a window: a border all round, and a title strip inside its top. */
public record FrameExtents(int border, int titleHeight) {
  public static final FrameExtents NONE = new FrameExtents(0, 0);

  /** The extents of a window that is alone in its frame. */
  public static FrameExtents of(State state, Client client) {

    boolean plain =
        client.hints().type().isNeverFocused() || client.hints().type() == WindowType.SPLASH;
    boolean titlebar = state.get(Setting.TITLEBAR_ENABLED);
    int border = state.get(Setting.BORDER_WIDTH);
    if (client.isFloating() && client.hints().isDialog()) {
      titlebar = state.settings().getOr(Setting.DIALOG_TITLEBAR, titlebar);
      border = state.settings().getOr(Setting.DIALOG_BORDER_WIDTH, border);
    }
    boolean titled =
        client.option(RuleAction.TITLEBAR).orElse(titlebar && client.hints().decorated() && !plain);
    return new FrameExtents(
        client.option(RuleAction.BORDER_WIDTH).orElse(border), titled ? rowHeight(state) : 0);
  }

  /** The extents that a window will get, unless it or a rule says otherwise. */
  public static FrameExtents usual(State state) {
    return new FrameExtents(
        state.get(Setting.BORDER_WIDTH),
        state.get(Setting.TITLEBAR_ENABLED) ? rowHeight(state) : 0);
  }

  /** The height of one title. */
  public static int rowHeight(State state) {
    return Math.max(
        1, (int) Math.round(state.get(Setting.TITLEBAR_HEIGHT) * state.screen().scale()));
  }

  /** The frame for a rectangle that has the frame's corner and the client's size. */
  public Rect around(Rect placed) {
    return placed.sized(placed.width() + 2 * border, placed.height() + 2 * border + titleHeight);
  }

  /** The other way: the frame's corner, with the client's size. */
  public Rect placed(Rect frame) {
    return frame.sized(
        Math.max(1, frame.width() - 2 * border),
        Math.max(1, frame.height() - 2 * border - titleHeight));
  }

  /** The client's own rectangle. */
  public Rect inside(Rect frame) {
    return placed(frame).at(frame.x() + border, frame.y() + border + titleHeight);
  }

  /** Where the frame's corner goes, from where a bare window with this gravity asks to be. */
  public Point shift(int gravity) {
    return gravity == SizeHints.STATIC
        ? new Point(-border, -border - titleHeight)
        : new Point(
            -border * ((gravity - 1) % 3), -(2 * border + titleHeight) * ((gravity - 1) / 3) / 2);
  }

  /** As much of these extents as leaves the client a pixel. */
  public FrameExtents within(Rect frame) {
    int thinner = Math.min(border, (Math.min(frame.width(), frame.height()) - 1) / 2);
    int lower = Math.min(titleHeight, frame.height() - 2 * thinner - 1);
    return thinner == border && lower == titleHeight ? this : new FrameExtents(thinner, lower);
  }
}
