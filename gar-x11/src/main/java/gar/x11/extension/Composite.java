package gar.x11.extension;

import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;

/**
 * The Composite extension. A redirected window has pixels of its own, which it keeps wherever it is
 * cut or covered.
 */
public final class Composite {
  /** The server itself goes on drawing the window into its parent. */
  public static final int AUTOMATIC = 0;

  private Composite() {}

  public record RedirectWindow(Window window, int update) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.COMPOSITE, 1).id(window).u8(update).pad(3);
    }
  }

  public record UnredirectWindow(Window window, int update) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.COMPOSITE, 3).id(window).u8(update).pad(3);
    }
  }
}
