package gar.placement;

import gar.api.Direction;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.Decoration;
import gar.model.State;
import gar.model.WindowType;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a frame adds to a window: a border, and a title strip at its top.
 *
 * @param openSides the sides that have no border
 * @param isTitleWide whether the title runs over the borders at its left and right
 */
public record FrameExtents(
    int border, int titleHeight, Set<Direction> openSides, boolean isTitleWide) {
  public static final FrameExtents NONE = new FrameExtents(0, 0);

  /** Makes extents with a border all round, and the title inside it. */
  public FrameExtents(int border, int titleHeight) {
    this(border, titleHeight, Set.of(), false);
  }

  /** Gives the extents of a window that is alone in its frame. */
  public static FrameExtents of(State state, Client client) {
    boolean plain =
        client.hints().type().isNeverFocused() || client.hints().type() == WindowType.SPLASH;
    boolean isDialog = client.isFloating() && client.hints().isDialog();
    boolean titlebar = titlebarSetting(state, isDialog);
    int border = borderSetting(state, isDialog);
    if (client.hints().decoration() == Decoration.NONE
        && state.get(Setting.UNDECORATED_BORDERLESS)) {
      border = 0;
    }
    boolean titled =
        client.option(RuleAction.TITLEBAR).orElse(titlebar && client.hints().decorated() && !plain);
    return of(
        state,
        scaled(state, client.option(RuleAction.BORDER_WIDTH).orElse(border)),
        titled ? rowHeight(state) : 0,
        titled);
  }

  /**
   * Makes extents in the style that the settings ask for. A window is {@code underTitle} if its own
   * frame or a strip above that has its title.
   */
  public static FrameExtents of(State state, int border, int titleHeight, boolean underTitle) {
    return underTitle && border > 0 && state.get(Setting.TITLEBAR_OVER_BORDER)
        ? new FrameExtents(border, titleHeight, Set.of(Direction.UP), true)
        : new FrameExtents(border, titleHeight);
  }

  /** Gives the extents that a window will get, unless it or a rule says otherwise. */
  public static FrameExtents usual(State state) {
    boolean titled = state.get(Setting.TITLEBAR_ENABLED);
    return of(
        state,
        scaled(state, state.get(Setting.BORDER_WIDTH)),
        titled ? rowHeight(state) : 0,
        titled);
  }

  /** Gives the width of border that the settings ask for, before any scaling. */
  public static int borderSetting(State state, boolean ofDialog) {
    int usual = state.get(Setting.BORDER_WIDTH);
    return ofDialog ? state.settings().getOr(Setting.DIALOG_BORDER_WIDTH, usual) : usual;
  }

  /** Says whether the settings ask for a title bar. */
  public static boolean titlebarSetting(State state, boolean ofDialog) {
    boolean usual = state.get(Setting.TITLEBAR_ENABLED);
    return ofDialog ? state.settings().getOr(Setting.DIALOG_TITLEBAR, usual) : usual;
  }

  /** Gives the height of one title. */
  public static int rowHeight(State state) {
    return Math.max(
        1, (int) Math.round(state.get(Setting.TITLEBAR_HEIGHT) * state.screen().scale()));
  }

  /**
   * Gives the width on the screen of a border or a gap. As in i3, a screen that is only a little
   * finer than 96 dpi changes nothing.
   */
  public static int scaled(State state, int pixels) {
    double scale = state.screen().scale();
    return scale >= 1.25 && state.get(Setting.SCALE_WITH_DPI)
        ? (int) Math.ceil(pixels * scale)
        : pixels;
  }

  public FrameExtents withOpen(Set<Direction> sides) {
    return sides.isEmpty() || border == 0
        ? this
        : new FrameExtents(
            border,
            titleHeight,
            Set.copyOf(Stream.concat(openSides.stream(), sides.stream()).toList()),
            isTitleWide);
  }

  public int borderAt(Direction side) {
    return openSides.contains(side) ? 0 : border;
  }

  /** Gives the distance from one side of the frame to the client. */
  public int at(Direction side) {
    return borderAt(side) + (side == Direction.UP ? titleHeight : 0);
  }

  /** Gives the frame for a rectangle that has the frame's corner and the client's size. */
  public Rect around(Rect placed) {
    return placed.sized(placed.width() + across(), placed.height() + down());
  }

  /** Gives the frame's corner with the client's size. */
  public Rect placed(Rect frame) {
    return frame.sized(Math.max(1, frame.width() - across()), Math.max(1, frame.height() - down()));
  }

  /** Gives the client's own rectangle. */
  public Rect inside(Rect frame) {
    return placed(frame).at(frame.x() + at(Direction.LEFT), frame.y() + at(Direction.UP));
  }

  /** Gives the title's rectangle, which has no height if there is no title. */
  public Rect title(Rect frame) {
    Rect span = isTitleWide ? frame : inside(frame);
    return new Rect(span.x(), frame.y() + borderAt(Direction.UP), span.width(), titleHeight);
  }

  /** Says where the frame's corner goes, from where a bare window with this gravity asks to be. */
  public Point shift(int gravity) {
    return gravity == SizeHints.STATIC
        ? new Point(-at(Direction.LEFT), -at(Direction.UP))
        : new Point(-across() * ((gravity - 1) % 3) / 2, -down() * ((gravity - 1) / 3) / 2);
  }

  /** Gives as much of these extents as leaves the client a pixel. */
  public FrameExtents within(Rect frame) {
    int thinner = Math.min(border, (Math.min(frame.width(), frame.height()) - 1) / 2);
    int lower = Math.min(titleHeight, frame.height() - 2 * thinner - 1);
    return thinner == border && lower == titleHeight
        ? this
        : new FrameExtents(thinner, lower, openSides, isTitleWide);
  }

  // Each drawing compares extents, and the generated method is slow under the quick compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FrameExtents that
        && border == that.border
        && titleHeight == that.titleHeight
        && isTitleWide == that.isTitleWide
        && openSides.equals(that.openSides);
  }

  @Override
  public int hashCode() {
    return border * 31 + titleHeight;
  }

  private int across() {
    return at(Direction.LEFT) + at(Direction.RIGHT);
  }

  private int down() {
    return at(Direction.UP) + at(Direction.DOWN);
  }
}
