package gar.display.ui;

import gar.collect.Lists;
import gar.display.root.FramePool.FrameWindows;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.paint.Pixels;
import gar.scene.Gradient;
import gar.scene.Indicator;
import gar.ui.Colors;
import gar.x11.Connection;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import java.util.Arrays;
import java.util.List;

/** Gives a frame a border or a background that the server tiles from a small picture. */
public final class TiledPaint {
  private static final long MAX_PIXELS = 1 << 24;

  /** Gives the colour of a point in a tile. */
  private interface Colours {
    int at(int x, int y);
  }

  private final Connection x;
  private final FrameWindows windows;

  public TiledPaint(Connection x, FrameWindows windows) {
    this.x = x;
    this.windows = windows;
  }

  /**
   * Paints X's own border with a gradient. The server tiles a border from the corner inside it, so
   * the gradient's start lies at the tile's far end. Only what will show is drawn.
   */
  public void gradient(Gradient gradient, Rect frame, int border) {
    Rect tile =
        new Rect(0, 0, gradient.across() ? frame.width() : 1, gradient.down() ? frame.height() : 1);
    if (border > 0 && tile.area() <= MAX_PIXELS) {
      List<Rect> edges =
          List.of(
              tile.at(Math.max(0, tile.width() - 2 * border), 0),
              tile.at(0, Math.max(0, tile.height() - 2 * border)));
      paint(
          Attribute.BORDER_PIXMAP,
          tile,
          Lists.map(edges, tile::intersection),
          (left, top) ->
              gradient.at((left + border) % tile.width(), (top + border) % tile.height(), frame));
    }
  }

  /**
   * Paints the background with one row or column of pixels, which ends in the indicator's colour.
   */
  public void indicator(Indicator indicator, int borderColor, Rect frame, int width) {
    Rect tile =
        indicator.side().isHorizontal()
            ? new Rect(0, 0, frame.width(), 1)
            : new Rect(0, 0, 1, frame.height());
    paint(
        Attribute.BACK_PIXMAP,
        tile,
        List.of(tile),
        (left, top) -> left + top < tile.area() - width ? borderColor : indicator.color());
  }

  private void paint(int attribute, Rect tile, List<Rect> parts, Colours colours) {
    Pixmap pixmap = ServerImage.createPixmap(x, windows.visual(), tile);
    for (Rect part : parts) {
      int[] pixels = new int[part.width() * part.height()];
      Arrays.setAll(
          pixels,
          i -> Colors.opaque(colours.at(part.x() + i % part.width(), part.y() + i / part.width())));
      ServerImage.put(
          x,
          new Pixels(part.width(), part.height(), pixels),
          windows.visual(),
          pixmap,
          new Point(part.x(), part.y()));
    }
    x.setAttribute(windows.frame(), attribute, pixmap.id());
    ServerImage.free(x, pixmap);
  }
}
