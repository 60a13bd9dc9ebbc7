package gar.display.ui;

import gar.display.root.FramePool.FrameWindows;
import gar.scene.Content;
import gar.x11.Connection;
import gar.x11.Setup;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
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

  /** A float may be far wider than any screen. */
  private static final int MAX_PIXELS = 1 << 21;

  private final Connection x;
  private final AsyncPainter painter;
  private final Window frame;
  private final Setup.Visual frameVisual;
  private final Window window;
  private boolean mapped;

  private @Nullable Content wanted;

  private @Nullable Content painted;
  private int background = -1;

  /** The last job, until the next may follow. */
  private @Nullable Runnable job;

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
    fillBehind(content.background());
    paint();
  }

  /** The last gar may have left an image in sight. */
  public void inherit() {
    mapped = true;
  }

  /** An image that is being painted is not shown, and one that waits is never painted. */
  public void abandon() {
    if (job != null && painter.cancel(job)) {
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
        || (painted != null && content.equals(painted))
        || content.width() * content.height() > MAX_PIXELS) {
      return;
    }
    job =
        painter.paint(
            with -> with.paint(content),
            image -> {
              if (wanted != null) {
                painted = content;
                setImage(image);
              }
              painter.taskQueue.after(
                  REPAINT_MILLIS,
                  () -> {
                    job = null;
                    paint();
                  });
            });
  }

  private void setImage(ServerImage image) {
    image.setAsBackground(x, window, painter.gc);
    x.send(new ConfigureWindow(window, ConfigureWindow.place(0, 0, image.width, image.height)));
    x.send(new MapWindow(window));
    mapped = true;
  }
}
