package gar.scene;

import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.placement.FrameExtents;
import gar.tree.WindowId;
import gar.ui.views.TitleStrip;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one window should be.
 *
 * @param frame the outside of its border
 * @param gradient if set, it takes the place of the {@code borderColor}
 * @param clip set for a column of a strip
 * @param strip null if it has none, or is out of sight
 * @param mapped true also for a column that is out of view, which keeps its pixels for when it
 *     comes back
 * @param wantsClicks whether a click would change anything, so that gar must see it first
 * @param visibleName the title that gar shows, if that is not the window's own
 * @param desktop its workspace's index, or {@link #ALL_DESKTOPS}
 * @param states with {@link WindowState#HIDDEN} also for a tab that its group does not show, and
 *     for a column that is out of view
 */
public record WindowScene(
    WindowId window,
    Rect frame,
    @Nullable Clip clip,
    FrameExtents extents,
    int borderColor,
    @Nullable Gradient gradient,
    @Nullable Indicator indicator,
    @Nullable TitleStrip strip,
    boolean mapped,
    boolean focused,
    boolean wantsClicks,
    StackPosition stackPosition,
    int desktop,
    WindowStates states,
    @Nullable String visibleName)
    implements Stacked {
  public static final int ALL_DESKTOPS = -1;

  /**
   * How far above the screen a column waits while it is out of view. Its frame keeps the place that
   * it would have nearest the view, less this.
   */
  public static final int PARKING_HEIGHT = 20_000;

  /**
   * The area outside which nothing of a window may show, and whether the window is on its way
   * through that.
   */
  public record Clip(Rect area, boolean isGliding) {}

  /** Says whether any of the window is on its monitor. */
  public boolean visible() {
    return mapped && (clip == null || overlaps(frame, clip.area));
  }

  /**
   * Gives the rectangle of the frame's X window: the part of the frame that is in view, or all of
   * it if none is.
   */
  public Rect cutFrame() {
    return clip != null && overlaps(frame, clip.area) ? frame.intersection(clip.area) : frame;
  }

  /** Gives the frame where it would be wholly in view. */
  public Rect frameInView() {
    return clip == null ? frame : unparked(frame).pushedInto(clip.area);
  }

  /**
   * Gives this scene as X is to have it while it lags behind its place by some pixels. A column
   * that is out of view is parked.
   */
  public WindowScene lagging(int lag) {
    if (clip == null) {
      return this;
    }
    Rect now = frame.movedBy(lag, 0);
    boolean inView = overlaps(now, clip.area);
    boolean isHidden =
        !inView || (is(WindowState.HIDDEN) && (!mapped || overlaps(frame, clip.area)));
    return new WindowScene(
        window,
        inView ? now : now.pushedInto(clip.area).movedBy(0, -PARKING_HEIGHT),
        new Clip(clip.area, inView && lag != 0),
        extents,
        borderColor,
        gradient,
        indicator,
        strip,
        mapped,
        focused,
        wantsClicks,
        stackPosition,
        desktop,
        states.with(WindowState.HIDDEN, isHidden),
        visibleName);
  }

  /** Gives the place on the screen of a rectangle that may be parked above it. */
  public static Rect unparked(Rect rect) {
    return rect.y() < -PARKING_HEIGHT / 2 ? rect.movedBy(0, PARKING_HEIGHT) : rect;
  }

  static boolean overlaps(Rect one, Rect other) {
    return one.intersection(other).area() > 0;
  }

  public Rect client() {
    return extents.inside(frame);
  }

  public Rect title() {
    return extents.title(frame);
  }

  public boolean isDock() {
    int layer = stackPosition.layer();
    return layer <= Layer.DOCKS_BELOW.ordinal() || layer == Layer.DOCKS.ordinal();
  }

  /** Whether a frame that shows the other scene needs no request to show this one. */
  public boolean needsNoUpdateFrom(@Nullable WindowScene other) {
    return other != null
        && mapped == other.mapped
        && focused == other.focused
        && borderColor == other.borderColor
        && wantsClicks == other.wantsClicks
        && desktop == other.desktop
        && states.bits() == other.states.bits()
        && frame.equals(other.frame)
        && Objects.equals(clip, other.clip)
        && extents.equals(other.extents)
        && Objects.equals(indicator, other.indicator)
        && Objects.equals(gradient, other.gradient)
        && Objects.equals(strip, other.strip)
        && Objects.equals(visibleName, other.visibleName);
  }

  static WindowScene of(Dock dock) {
    boolean isDesktop = dock.kind() == Dock.Kind.DESKTOP;
    StackPosition level =
        new StackPosition(
            isDesktop
                ? Layer.DESKTOP
                : dock.kind() == Dock.Kind.BELOW ? Layer.DOCKS_BELOW : Layer.DOCKS,
            0);
    return new WindowScene(
        dock.id(),
        dock.rect(),
        null,
        FrameExtents.NONE,
        0,
        null,
        null,
        null,
        true,
        false,
        isDesktop,
        level,
        ALL_DESKTOPS,
        WindowStates.NONE.with(WindowState.STICKY, true),
        null);
  }

  public boolean is(WindowState state) {
    return states.has(state);
  }
}
