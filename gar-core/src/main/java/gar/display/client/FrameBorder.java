package gar.display.client;

import static java.util.Objects.requireNonNull;

import gar.display.root.FramePool.FrameWindows;
import gar.display.ui.TiledPaint;
import gar.geometry.Rect;
import gar.scene.Gradient;
import gar.scene.Indicator;
import gar.scene.WindowScene;
import gar.x11.Connection;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import org.jspecify.annotations.Nullable;

/**
 * Paints a frame's border, and sends only changes. An even border is X's own border of the frame.
 * Any other is the frame's background, which shows around the client.
 */
final class FrameBorder {
  private static final int UNPAINTED = -1;

  /** What has been painted. The {@code size} counts only for a gradient or an indicator. */
  private record Look(
      boolean isBackground,
      int color,
      @Nullable Gradient gradient,
      @Nullable Indicator indicator,
      @Nullable Rect size,
      int width) {
    /** Gives the answer of {@code equals}, but sooner for the usual border of one colour. */
    boolean isSameAs(Look other) {
      return color == other.color
          && isBackground == other.isBackground
          && (size == null ? other.size == null : equals(other));
    }
  }

  private final Connection x;
  private final FrameWindows windows;
  private Look painted = new Look(false, UNPAINTED, null, null, null, 0);

  FrameBorder(Connection x, FrameWindows windows) {
    this.x = x;
    this.windows = windows;
  }

  /** Gives the width of X's own border for a scene. */
  static int nativeWidth(WindowScene scene) {
    return isBackground(scene) ? 0 : scene.extents().border();
  }

  static boolean isBackground(WindowScene scene) {
    // X would draw its own border along the cut side of a column too.
    return !scene.extents().openSides().isEmpty()
        || scene.indicator() != null
        || (scene.clip() != null
            && (scene.gradient() == null || !scene.cutFrame().equals(scene.frame())));
  }

  /** Takes note of the colour that the frame was built with. */
  void builtWith(int rgb) {
    painted = new Look(false, rgb, null, null, null, 0);
  }

  /** Paints the border in one colour, until the next scene is painted. */
  void fill(int rgb) {
    show(new Look(painted.isBackground, rgb, null, null, null, 0));
  }

  void paint(WindowScene scene) {
    boolean isBackground = isBackground(scene);
    Gradient gradient = isBackground ? null : scene.gradient();
    Indicator indicator = scene.indicator();
    int width =
        indicator == null ? scene.extents().border() : scene.extents().borderAt(indicator.side());
    boolean isPlain = gradient == null && (indicator == null || width == 0);
    show(
        isPlain
            ? new Look(isBackground, scene.borderColor(), null, null, null, 0)
            : new Look(
                isBackground,
                scene.borderColor(),
                gradient,
                indicator,
                scene.frame().at(0, 0),
                width));
  }

  private void show(Look look) {
    if (look.isSameAs(painted)) {
      return;
    }
    if (painted.isBackground && !look.isBackground) {
      x.setAttribute(windows.frame(), Attribute.BACK_PIXMAP, Pixmap.NONE.id());
    }
    painted = look;
    if (look.gradient != null) {
      new TiledPaint(x, windows).gradient(look.gradient, requireNonNull(look.size), look.width);
    } else if (look.indicator != null) {
      new TiledPaint(x, windows)
          .indicator(look.indicator, look.color, requireNonNull(look.size), look.width);
    } else {
      x.setAttribute(
          windows.frame(),
          look.isBackground ? Attribute.BACK_PIXEL : Attribute.BORDER_PIXEL,
          x.setup().visual(windows.visual()).pixel(look.color));
    }
    if (look.isBackground) {
      x.send(new ClearArea(windows.frame(), 0, 0, 0, 0));
    }
  }
}
