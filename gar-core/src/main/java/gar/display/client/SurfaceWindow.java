package gar.display.client;

import gar.display.root.FramePool.FrameWindows;
import gar.display.ui.AsyncPainter;
import gar.display.ui.ContentWindow;
import gar.model.Rect;
import gar.scene.Surface;
import gar.x11.Connection;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import org.jspecify.annotations.Nullable;

/** Shows a {@link Surface}. It is a frame with no client, and so outlives the JVM as frames do. */
public final class SurfaceWindow extends StackedWindow {
  private static final int EVENTS = EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE;

  final FrameWindows windows;
  private final Connection x;
  private final ContentWindow content;
  private @Nullable Surface shown;
  private boolean mapped;

  SurfaceWindow(Connection x, AsyncPainter painter, FrameWindows windows) {
    super(windows.frame());
    this.x = x;
    this.windows = windows;
    this.content = new ContentWindow(x, painter, windows);
    x.setAttribute(window, Attribute.EVENT_MASK, EVENTS);
  }

  /** What it shows; null until it has been placed. */
  public @Nullable Surface surface() {
    return shown;
  }

  void place(Surface next) {
    Rect rect = next.rect();
    if (shown == null || !shown.rect().equals(rect)) {
      x.send(
          new ConfigureWindow(
              window,
              ConfigureWindow.place(
                  rect.x(), rect.y(), Math.max(1, rect.width()), Math.max(1, rect.height()))));
    }
    shown = next;
    content.show(next.content());
  }

  void map() {
    if (!mapped) {
      mapped = true;
      x.send(new MapWindow(window));
    }
  }

  void stopPainting() {
    content.abandon();
  }
}
