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
import java.util.Optional;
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

  /** The painter reads it too, so as to skip a window that has gone while it waited. */
  private volatile @Nullable Content wanted;

  private @Nullable Content painted;
  private int background = -1;
  private boolean busy;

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

  /** An image that is still being painted is not shown. */
  public void abandon() {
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
    if (busy
        || content == null
        || content == painted
        || (painted != null && content.equals(painted))
        || content.width() * content.height() > MAX_PIXELS) {
      return;
    }
    busy = true;
    painter.compute(
        with -> Optional.ofNullable(wanted).map(any -> painter.imageOf(with.paint(content))),
        image -> {
          if (wanted != null && image.isPresent()) {
            painted = content;
            setImage(image.get());
          }
          painter.taskQueue.after(
              REPAINT_MILLIS,
              () -> {
                busy = false;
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
