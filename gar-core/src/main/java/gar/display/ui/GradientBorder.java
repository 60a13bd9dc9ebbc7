package gar.display.ui;

import gar.display.root.FramePool.FrameWindows;
import gar.geometry.Rect;
import gar.paint.Pixels;
import gar.scene.Gradient;
import gar.x11.Connection;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.GraphicsRequests.FreeGC;
import gar.x11.protocol.GraphicsRequests.FreePixmap;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import java.util.List;

/** Gives a frame a border that is a gradient. */
public final class GradientBorder {
  private static final long MAX_PIXELS = 1 << 24;

  private GradientBorder() {}

  /**
   * The server tiles a border from the corner inside it, so the gradient's start lies at the tile's
   * far end. Only what will show is drawn.
   */
  public static void paint(
      Connection x, FrameWindows windows, Gradient gradient, Rect frame, int border) {
    Rect tile =
        new Rect(0, 0, gradient.across() ? frame.width() : 1, gradient.down() ? frame.height() : 1);
    if (border == 0 || tile.area() > MAX_PIXELS) {
      return;
    }
    Pixmap pixmap = new Pixmap(x.newId());
    GraphicsContext pen = new GraphicsContext(x.newId());
    x.send(
        new CreatePixmap(
            x.setup().visual(windows.visual()).depth(),
            pixmap,
            x.root(),
            tile.width(),
            tile.height()));
    x.send(new CreateGC(pen, pixmap, Values.NONE));
    for (Rect edge :
        List.of(
            tile.at(Math.max(0, tile.width() - 2 * border), 0),
            tile.at(0, Math.max(0, tile.height() - 2 * border)))) {
      Rect part = edge.intersection(tile);
      int[] pixels = new int[part.width() * part.height()];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] =
            gradient.at(
                (part.x() + i % part.width() + border) % tile.width(),
                (part.y() + i / part.width() + border) % tile.height(),
                frame);
      }
      new ServerImage(new Pixels(part.width(), part.height(), pixels), x.setup(), windows.visual())
          .put(x, pixmap, pen, part.x(), part.y());
    }
    x.setAttribute(windows.frame(), Attribute.BORDER_PIXMAP, pixmap.id());
    x.send(new FreeGC(pen));
    x.send(new FreePixmap(pixmap));
    x.free(pen);
    x.free(pixmap);
  }
}
