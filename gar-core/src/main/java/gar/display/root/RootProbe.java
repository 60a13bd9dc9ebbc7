package gar.display.root;

import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.protocol.Drawable;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.FreeGC;
import gar.x11.protocol.GraphicsRequests.GetImage;
import gar.x11.protocol.GraphicsRequests.PolyFillRectangle;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Pen;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalInt;

/**
 * Finds out what the root's background is. X has no request for that, so the probe shows a window
 * of one pixel that borrows the background, and reads that pixel.
 */
public final class RootProbe {
  /** What the probe reads from a root whose background is None, which X never paints. */
  static final int NO_BACKGROUND = 0x0203;

  private static final int PARENT_RELATIVE = 1;

  private RootProbe() {}

  /**
   * Reads a pixel of the background's top row. The probe stays under a screen locker, and then
   * gives no answer.
   */
  static OptionalInt topPixel(Connection x, Window ceiling) {
    Window probe = new Window(x.newId());
    Values borrowing =
        Values.of(Attribute.BACK_PIXMAP, PARENT_RELATIVE).and(Attribute.OVERRIDE_REDIRECT, 1);
    x.send(
        new CreateWindow(
            0, probe, x.root(), 1, 0, 1, 1, 0, CreateWindow.INPUT_OUTPUT, 0, borrowing));
    x.send(ConfigureWindow.stack(probe, ConfigureWindow.ABOVE, ceiling));
    x.send(new MapWindow(probe));
    fill(x, probe, new Rectangle(0, 0, 1, 1), NO_BACKGROUND);
    Cookie<byte[]> drawn = x.ask(new GetImage(probe, 0, 0, 1, 1));
    x.send(new ClearArea(probe, 0, 0, 1, 1));
    Cookie<byte[]> cleared = x.ask(new GetImage(probe, 0, 0, 1, 1));
    x.send(new DestroyWindow(probe));
    x.free(probe);
    boolean isInSight = pixelIn(x, drawn).equals(OptionalInt.of(NO_BACKGROUND));
    return isInSight ? pixelIn(x, cleared) : OptionalInt.empty();
  }

  public static void fill(Connection x, Drawable drawable, Rectangle part, int pixel) {
    GraphicsContext pen = new GraphicsContext(x.newId());
    x.send(new CreateGC(pen, drawable, Values.of(Pen.FOREGROUND, pixel)));
    x.send(new PolyFillRectangle(drawable, pen, List.of(part)));
    x.send(new FreeGC(pen));
    x.free(pen);
  }

  /** Leaves out the bits of a pixel that hold no colour. */
  static int colorBits(Connection x, int pixel) {
    return pixel & ((1 << Math.min(24, x.setup().depth())) - 1);
  }

  private static OptionalInt pixelIn(Connection x, Cookie<byte[]> image) {
    byte[] bytes = image.reply().orElse(new byte[0]);
    return bytes.length == Integer.BYTES
        ? OptionalInt.of(
            colorBits(x, ByteBuffer.wrap(bytes).order(x.setup().imageOrder()).getInt()))
        : OptionalInt.empty();
  }
}
