package gar.display.ui;

import gar.display.root.FramePool.FrameWindows;
import gar.geometry.Point;
import gar.ui.View;
import gar.ui.WidgetLayout;
import gar.x11.Connection;
import gar.x11.Setup;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.Optional;
import java.util.function.Consumer;

/** Shows a view in a frame: a title above its client, or a surface that fills the frame. */
public final class ContentWindow {
  private static final long REPAINT_MILLIS = 30;

  private final Connection x;
  private final Window frame;
  private final Setup.Visual frameVisual;
  private final Window window;
  private final boolean fillsFrame;
  private final PaintedView picture;
  private boolean mapped;
  private int background = -1;
  private Point corner = new Point(0, 0);
  private boolean ownsBackground = true;

  public ContentWindow(
      Connection x, AsyncPainter painter, FrameWindows windows, boolean fillsFrame) {
    this.x = x;
    this.frame = windows.frame();
    this.window = windows.title();
    this.frameVisual = x.setup().visual(windows.visual());
    this.fillsFrame = fillsFrame;
    this.picture = new PaintedView(painter, REPAINT_MILLIS, false, this::put);
  }

  /** A strip that is out of sight keeps its picture. */
  public void show(View view) {
    if (ownsBackground && !view.isTranslucent()) {
      fillBehind(view.background());
    }
    picture.show(view);
  }

  /** Runs an action with the layout of the latest view, as soon as there is one. */
  public void withLayout(Consumer<WidgetLayout> action) {
    picture.withLayout(action);
  }

  /** Gives the layout of the picture that shows. */
  public Optional<WidgetLayout> layout() {
    return picture.layout();
  }

  /**
   * Sets the picture's corner in the frame, and whether the frame's background is free to take the
   * picture's colour.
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

  /** The last gar may have left a picture in sight. */
  public void inherit() {
    mapped = true;
  }

  public void abandon() {
    picture.abandon();
  }

  public void remove() {
    abandon();
    if (mapped) {
      x.send(new UnmapWindow(window));
      x.setAttribute(window, Attribute.BACK_PIXMAP, Pixmap.NONE.id());
      mapped = false;
    }
  }

  /** The frame's background shows until the picture comes, and beside one that is too short. */
  private void fillBehind(int rgb) {
    if (rgb != background) {
      background = rgb;
      x.setAttribute(frame, Attribute.BACK_PIXEL, frameVisual.pixel(rgb));
      x.send(new ClearArea(frame, 0, 0, 0, 0));
    }
  }

  /**
   * The window inside the frame has no alpha, so a translucent picture goes on the frame itself.
   */
  private void put(PaintedView.Picture painted) {
    if (painted.visual() != x.setup().visual()) {
      ServerImage.setBackground(x, frame, painted.pixmap());
      return;
    }
    if (fillsFrame) {
      painted.shape(x, frame);
    }
    ServerImage.setBackground(x, window, painted.pixmap());
    x.send(
        new ConfigureWindow(
            window,
            ConfigureWindow.place(
                corner.x(), corner.y(), painted.size().width(), painted.size().height())));
    x.send(new MapWindow(window));
    mapped = true;
  }
}
