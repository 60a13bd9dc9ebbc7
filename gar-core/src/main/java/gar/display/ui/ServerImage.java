package gar.display.ui;

import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.paint.Pixels;
import gar.x11.Connection;
import gar.x11.Setup;
import gar.x11.extension.Shape;
import gar.x11.protocol.Extension;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.GraphicsRequests.FreePixmap;
import gar.x11.protocol.GraphicsRequests.PutImage;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.CreateWindow;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** An image in the server's own pixel format, ready to become a window's background. */
final class ServerImage {
  private static final int STRIP_BYTES = 48 * 1024;

  /** A visual that leaves this colour as it is takes the pixels as they are. */
  private static final int PROBE_RGB = 0x123456;

  final int width;
  final int height;
  private final int depth;
  private final int stride;
  private final byte[] bytes;

  ServerImage(Pixels pixels, Setup setup, int visualId) {
    width = pixels.width();
    height = pixels.height();
    Setup.Visual visual = setup.visual(visualId);
    depth = visual.depth();
    int size = depth == setup.depth() ? setup.bitsPerPixel() / 8 : Integer.BYTES;
    stride = (width * size + 3) & ~3;
    bytes = new byte[stride * height];
    if (size == Integer.BYTES && visual.pixel(PROBE_RGB) == PROBE_RGB) {
      ByteBuffer.wrap(bytes).order(setup.imageOrder()).asIntBuffer().put(pixels.pixels());
    } else {
      convert(pixels.pixels(), visual, size, setup.imageOrder() == ByteOrder.LITTLE_ENDIAN);
    }
  }

  private void convert(int[] pixels, Setup.Visual visual, int size, boolean lowFirst) {
    for (int i = 0; i < width * height; i++) {
      int pixel = visual.pixel(pixels[i]);
      for (int part = 0, at = i / width * stride + i % width * size; part < size; part++) {
        bytes[at + (lowFirst ? part : size - 1 - part)] = (byte) (pixel >> (8 * part));
      }
    }
  }

  /**
   * Makes an unmapped window that lets clicks through. It is above the frames, but under menus and
   * screen lockers.
   */
  static Window overlay(ManagedScreen screen, Rect rect, int rgb) {
    Connection x = screen.x();
    Window window = new Window(x.newId());
    Values values =
        Values.of(Attribute.BACK_PIXEL, x.setup().visual(x.setup().visual()).pixel(rgb))
            .and(Attribute.OVERRIDE_REDIRECT, 1);
    x.send(
        new CreateWindow(
            0,
            window,
            x.root(),
            rect.x(),
            rect.y(),
            Math.max(1, rect.width()),
            Math.max(1, rect.height()),
            0,
            CreateWindow.INPUT_OUTPUT,
            0,
            values));
    x.send(ConfigureWindow.stack(window, ConfigureWindow.ABOVE, screen.pool().ceiling));
    if (x.has(Extension.SHAPE)) {
      x.send(new Shape.Rectangles(Shape.SET, Shape.INPUT, window, List.of()));
    }
    return window;
  }

  /** As a background, the server redraws it by itself, at once and without flicker. */
  void setAsBackground(Connection x, Window window, GraphicsContext pen) {
    Pixmap pixmap = new Pixmap(x.newId());
    x.send(new CreatePixmap(x.setup().depth(), pixmap, x.root(), width, height));
    put(x, pixmap, pen, 0, 0);
    setBackground(x, window, pixmap);
  }

  /** Shows a pixmap in a window, and frees it: the server keeps it for as long as it shows. */
  static void setBackground(Connection x, Window window, Pixmap pixmap) {
    x.setAttribute(window, Attribute.BACK_PIXMAP, pixmap.id());
    x.send(new FreePixmap(pixmap));
    x.free(pixmap);
    x.send(new ClearArea(window, 0, 0, 0, 0));
  }

  void put(Connection x, Pixmap pixmap, GraphicsContext pen, int left, int top) {
    int rows = Math.max(1, STRIP_BYTES / stride);
    for (int from = 0; from < height; from += rows) {
      int to = Math.min(height, from + rows);
      x.send(
          new PutImage(
              pixmap,
              pen,
              width,
              to - from,
              left,
              top + from,
              depth,
              Arrays.copyOfRange(bytes, from * stride, to * stride)));
    }
  }
}
