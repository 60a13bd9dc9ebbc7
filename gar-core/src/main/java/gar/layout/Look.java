package gar.layout;

import gar.model.Dock;
import gar.model.Flag;
import gar.model.Flags;
import gar.model.Rect;
import gar.model.WindowId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one window should be.
 *
 * @param frame the outside of its border
 * @param bar null if it has none, or is out of sight
 * @param desktop its workspace's index, or {@link #EVERYWHERE}
 * @param flags with {@link Flag#HIDDEN} also for a tab that its group does not show
 */
public record Look(
    WindowId window,
    Rect frame,
    Trim trim,
    int borderColor,
    @Nullable Bar bar,
    boolean visible,
    boolean focused,
    Level level,
    int desktop,
    Flags flags) {
  public static final int EVERYWHERE = -1;

  public Rect client() {
    return trim.inside(frame);
  }

  public boolean isDock() {
    return level.layer() == Layer.DESKTOP.ordinal() || level.layer() == Layer.DOCKS.ordinal();
  }

  /** Whether a frame that has one look needs nothing sent to have the other. */
  public boolean isLike(@Nullable Look other) {
    return other != null
        && frame.equals(other.frame)
        && trim.border() == other.trim.border()
        && trim.bar() == other.trim.bar()
        && borderColor == other.borderColor
        && Objects.equals(bar, other.bar)
        && visible == other.visible
        && focused == other.focused
        && desktop == other.desktop
        && flags.bits() == other.flags.bits();
  }

  static Look of(Dock dock) {
    Level level = new Level(dock.isDesktop() ? Layer.DESKTOP : Layer.DOCKS, 0);
    return new Look(
        dock.id(),
        dock.rect(),
        Trim.NONE,
        0,
        null,
        true,
        false,
        level,
        EVERYWHERE,
        Flags.NONE.with(Flag.STICKY, true));
  }
}
