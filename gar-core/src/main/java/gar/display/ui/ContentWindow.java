package gar.display.ui;

import gar.display.root.FramePool.FrameWindows;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.scene.Content;
import gar.x11.Connection;
import gar.x11.Setup;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.GraphicsRequests.FreePixmap;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import org.jspecify.annotations.Nullable;

/**
 * The window inside a frame that shows what gar paints. However fast that changes, one image is
 * painted at a time.
 */
public final class ContentWindow {
  private static final long REPAINT_MILLIS = 30;

  /** A float may be far wider than any screen, so a large image is painted in bands of rows. */
  private static final int PIXELS_OF_A_BAND = 1 << 20;

  private final Connection x;
  private final AsyncPainter painter;
  private final Window frame;
  private final Setup.Visual frameVisual;
  private final Window window;
  private boolean mapped;

  private @Nullable Content wanted;

  private @Nullable Content painted;
  private int background = -1;
  private Point corner = new Point(0, 0);
  private boolean ownsBackground = true;

  /** The last job, until the next may follow. */
  private @Nullable Runnable job;

  private boolean isFirstBand;

  public ContentWindow(Connection x, AsyncPainter painter, FrameWindows windows) {
    this.x = x;
    this.painter = painter;
    this.frame = windows.frame();
    this.window = windows.title();
    this.frameVisual = x.setup().visual(windows.visual());
  }

  /** A strip that is out of sight keeps its image. */
  public void show(Content content) {
    wanted = content;
    if (ownsBackground) {
      fillBehind(content.background());
    }
    paint();
  }

  /**
   * Sets the image's corner in the frame, and whether the frame's background is free to take the
   * image's colour.
   */
  public void placeAt(Point newCorner, boolean mayFillBehind) {
    if (!newCorner.equals(corner)) {
      corner = newCorner;
      x.send(
          new ConfigureWindow(
              window, Values.of(Configure.X, corner.x()).and(Configure.Y, corner.y())));
    }
    ownsBackground = mayFillBehind;
    background = mayFillBehind ? background : -1;
  }

  /** The last gar may have left an image in sight. */
  public void inherit() {
    mapped = true;
  }

  /** An image that is being painted is not shown, and one that waits is never painted. */
  public void abandon() {
    if (job != null && isFirstBand && painter.cancel(job)) { // A later band has a pixmap to free.

      job = null;
    }
    wanted = null;
    painted = null;
  }

  public void remove() {
    abandon();
    if (mapped) {
      x.send(new UnmapWindow(window));
      x.setAttribute(window, Attribute.BACK_PIXMAP, Pixmap.NONE.id());
      mapped = false;
    }
  }

  /** The frame's background shows until the image comes, and beside one that is too short. */
  private void fillBehind(int rgb) {
    if (rgb != background) {
      background = rgb;
      x.setAttribute(frame, Attribute.BACK_PIXEL, frameVisual.pixel(rgb));
      x.send(new ClearArea(frame, 0, 0, 0, 0));
    }
  }

  private void paint() {
    Content content = wanted;
    if (job != null
        || content == null
        || content == painted
        || (painted != null && content.equals(painted))) {
      return;
    }
    paintFrom(0, content, Pixmap.NONE);
  }

  /** Paints the band that begins at a row into the {@code draft}, which the first band makes. */
  private void paintFrom(int top, Content content, Pixmap draft) {
    Rect whole = new Rect(0, 0, Math.max(1, content.width()), Math.max(1, content.height()));
    Rect band =
        whole.intersection(new Rect(0, top, whole.width(), PIXELS_OF_A_BAND / whole.width()));
    isFirstBand = top == 0;
    job =
        painter.paint(
            with -> with.paint(content, band),
            image -> {
              Pixmap pixmap = top == 0 ? createPixmap(whole) : draft;
              image.put(x, pixmap, painter.gc, 0, top);
              if (wanted != null && band.bottom() < whole.height()) {
                paintFrom(band.bottom(), content, pixmap);
              } else {
                finish(content, pixmap, whole);
              }
            });
  }

  private Pixmap createPixmap(Rect size) {
    Pixmap pixmap = new Pixmap(x.newId());
    x.send(new CreatePixmap(x.setup().depth(), pixmap, x.root(), size.width(), size.height()));
    return pixmap;
  }

  private void finish(Content content, Pixmap pixmap, Rect size) {
    if (wanted == null) {
      x.send(new FreePixmap(pixmap));
      x.free(pixmap);
    } else {
      painted = content;
      ServerImage.setBackground(x, window, pixmap);
      x.send(
          new ConfigureWindow(
              window, ConfigureWindow.place(corner.x(), corner.y(), size.width(), size.height())));
      x.send(new MapWindow(window));
      mapped = true;
    }
    painter.taskQueue.after(
        REPAINT_MILLIS,
        () -> {
          job = null;
          paint();
        });
  }
}
