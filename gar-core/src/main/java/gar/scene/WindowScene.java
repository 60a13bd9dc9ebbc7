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
 * @param strip null if it has none, or is out of sight
 * @param wantsClicks whether a click would change anything, so that gar must see it first
 * @param visibleName the title that gar shows, if that is not the window's own
 * @param desktop its workspace's index, or {@link #ALL_DESKTOPS}
 * @param states with {@link WindowState#HIDDEN} also for a tab that its group does not show
 */
public record WindowScene(
    WindowId window,
    Rect frame,
    FrameExtents extents,
    int borderColor,
    @Nullable Gradient gradient,
    @Nullable Indicator indicator,
    @Nullable TitleStrip strip,
    boolean visible,
    boolean focused,
    boolean wantsClicks,
    StackPosition stackPosition,
    int desktop,
    WindowStates states,
    @Nullable String visibleName)
    implements Stacked {
  public static final int ALL_DESKTOPS = -1;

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
        && visible == other.visible
        && focused == other.focused
        && borderColor == other.borderColor
        && wantsClicks == other.wantsClicks
        && desktop == other.desktop
        && states.bits() == other.states.bits()
        && frame.equals(other.frame)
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
