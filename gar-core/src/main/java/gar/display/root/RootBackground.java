package gar.display.root;

import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.GetImage;
import gar.x11.protocol.GraphicsRequests.PolyFillRectangle;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Query;
import gar.x11.protocol.Rectangle;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Makes sure that the root has a background. Display managers start X with none, so that a closed
 * window would leave its pixels behind. X cannot be asked, so gar draws a pixel and clears it.
 */
public final class RootBackground {
  public static final int PROBE_PIXEL = 0x010203;

  private RootBackground() {}

  public static void ensure(Connection x, GraphicsContext probePen) {
    Query<byte[]> corner = new GetImage(x.root(), 0, 0, 1, 1);
    x.send(new PolyFillRectangle(x.root(), probePen, List.of(new Rectangle(0, 0, 1, 1))));
    Cookie<byte[]> drawn = x.ask(corner);
    x.send(new ClearArea(x.root(), 0, 0, 1, 1));
    byte[] cleared = x.ask(corner).reply().orElse(new byte[0]);
    boolean probeStayed =
        cleared.length == 4
            && (ByteBuffer.wrap(cleared).order(x.setup().imageOrder()).getInt() & 0xFFFFFF)
                == PROBE_PIXEL;
    if (probeStayed && Arrays.equals(drawn.get(), cleared)) {
      x.setAttribute(x.root(), Attribute.BACK_PIXEL, 0);
      x.send(new ClearArea(x.root(), 0, 0, 0, 0));
    }
  }
}
