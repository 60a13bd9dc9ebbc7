package gar.display.client;

import gar.collect.Lists;
import gar.display.root.FramePool.FrameWindows;
import gar.display.ui.AsyncPainter;
import gar.display.ui.ContentWindow;
import gar.geometry.Rect;
import gar.scene.BarBuilder;
import gar.scene.Surface;
import gar.x11.Connection;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a {@link Surface}. It is a frame with no client, and so outlives the JVM as frames do. */
public final class SurfaceWindow extends StackedWindow {
  private static final int EVENTS =
      EventMask.BUTTON_PRESS
          | EventMask.BUTTON_RELEASE
          | EventMask.ENTER_WINDOW
          | EventMask.SUBSTRUCTURE_REDIRECT;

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

  /** The windows of other programs in a surface's window: the icons of the tray. */
  public static List<Window> guestsOf(Connection x, Window surface) {
    return Lists.filter(
        x.ask(new QueryTree(surface)).reply().map(Family::children).orElse(List.of()),
        child -> x.clientOf(child) != x.clientOf(surface));
  }

  /** Leaves a guest on the root, unmapped, so that it is not destroyed along with the surface. */
  public static void release(Connection x, Window guest) {
    x.send(new UnmapWindow(guest));
    x.send(new ReparentWindow(guest, x.root(), 0, 0));
  }

  static void releaseGuests(Connection x, String key, Window surface) {
    if (BarBuilder.isBar(key)) {
      guestsOf(x, surface).forEach(guest -> release(x, guest));
    }
  }
}
