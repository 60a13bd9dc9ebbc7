package gar.display.ui;

import gar.geometry.Point;
import gar.geometry.Rect;
import gar.paint.Pixels;
import gar.ui.Colors;
import gar.x11.Connection;
import gar.x11.Setup;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.GraphicsRequests.FreeGC;
import gar.x11.protocol.GraphicsRequests.FreePixmap;
import gar.x11.protocol.GraphicsRequests.PutImage;
import gar.x11.protocol.Mask;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Sends pixels to the server, in its own format. */
final class ServerImage {
  private static final int STRIP_BYTES = 48 * 1024;

  /** A visual that leaves this colour as it is takes the pixels as they are. */
  private static final int PROBE_RGB = 0x123456;

  private ServerImage() {}

  static Pixmap createPixmap(Connection x, int visual, Rect size) {
    Pixmap pixmap = new Pixmap(x.newId());
    x.send(
        new CreatePixmap(
            x.setup().visual(visual).depth(), pixmap, x.root(), size.width(), size.height()));
    return pixmap;
  }

  /** Copies pixels to a place in a pixmap. */
  static void put(Connection x, Pixels pixels, int visualId, Pixmap pixmap, Point corner) {
    Setup.Visual visual = x.setup().visual(visualId);
    int size = visual.depth() == x.setup().depth() ? x.setup().bitsPerPixel() / 8 : Integer.BYTES;
    int stride = (pixels.width * size + 3) & ~3;
    int rowsOfAStrip = Math.max(1, STRIP_BYTES / stride);
    GraphicsContext pen = new GraphicsContext(x.newId());
    x.send(new CreateGC(pen, pixmap, Values.NONE));
    byte[] strip = new byte[0];
    for (int top = 0; top < pixels.height; top += rowsOfAStrip) {
      int rows = Math.min(rowsOfAStrip, pixels.height - top);
      strip = strip.length == rows * stride ? strip : new byte[rows * stride];
      ByteBuffer bytes = ByteBuffer.wrap(strip).order(x.setup().imageOrder());
      if (size == Integer.BYTES && Colors.rgb(visual.pixel(PROBE_RGB)) == PROBE_RGB) {
        bytes.asIntBuffer().put(pixels.rows(top, rows));
      } else {
        for (int i = 0; i < rows * pixels.width; i++) {
          putPixel(
              bytes,
              i / pixels.width * stride + i % pixels.width * size,
              size,
              visual.pixel(pixels.at(i % pixels.width, top + i / pixels.width)));
        }
      }
      x.send(
          new PutImage(
              pixmap,
              pen,
              pixels.width,
              rows,
              corner.x(),
              corner.y() + top,
              visual.depth(),
              strip));
      if (rows == rowsOfAStrip) {
        x.flush();
      } // Otherwise the connection would buffer the whole of a large image.
    }
    x.send(new FreeGC(pen));
    x.free(pen);
  }

  /** Copies a pixmap to a {@code place} in another. */
  static void copy(Connection x, Pixmap from, Pixmap to, Rect place) {
    GraphicsContext pen = new GraphicsContext(x.newId());
    x.send(new CreateGC(pen, to, Values.of(Mask.Pen.GRAPHICS_EXPOSURES, 0)));
    x.send(
        new GraphicsRequests.CopyArea(
            from, to, pen, 0, 0, place.x(), place.y(), place.width(), place.height()));
    x.send(new FreeGC(pen));
    x.free(pen);
  }

  /**
   * Shows a pixmap in a window, and frees it. The server keeps it for as long as it shows, and
   * redraws it by itself without flicker.
   */
  static void setBackground(Connection x, Window window, Pixmap pixmap) {
    x.setAttribute(window, Attribute.BACK_PIXMAP, pixmap.id());
    free(x, pixmap);
    x.send(new ClearArea(window, 0, 0, 0, 0));
  }

  static void free(Connection x, Pixmap pixmap) {
    x.send(new FreePixmap(pixmap));
    x.free(pixmap);
  }

  private static void putPixel(ByteBuffer bytes, int at, int size, int pixel) {
    for (int part = 0; part < size; part++) {
      bytes.put(
          at + (bytes.order() == ByteOrder.LITTLE_ENDIAN ? part : size - 1 - part),
          (byte) (pixel >> (8 * part)));
    }
  }
}
