package gar.display.client;

import gar.bar.BarView;
import gar.display.root.FramePool.FrameWindows;
import gar.display.ui.AsyncPainter;
import gar.display.ui.ContentWindow;
import gar.geometry.Rect;
import gar.scene.Surface;
import gar.ui.WidgetLayout;
import gar.x11.Connection;
import gar.x11.extension.Shape;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
    this.content = new ContentWindow(x, painter, windows, true);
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

  public Optional<WidgetLayout> layout() {
    return content.layout();
  }

  public void withLayout(Consumer<WidgetLayout> action) {
    content.withLayout(action);
  }

  /**
   * Gives the window in which other programs' windows lie. Those have no alpha, so a translucent
   * surface keeps them in its inner window.
   */
  public Window host() {
    return isTranslucent() ? windows.title() : window;
  }

  /**
   * Gives the guests of a translucent surface an opaque ground, which shows only in their own
   * {@code places}.
   */
  public void groundGuests(Collection<Rect> places) {
    if (isTranslucent() && shown != null) {
      Window host = host();
      x.setAttribute(
          host,
          Attribute.BACK_PIXEL,
          x.setup().visual(x.setup().visual()).pixel(shown.content().background()));
      x.send(
          new Shape.Rectangles(
              Shape.SET,
              Shape.BOUNDING,
              host,
              places.stream()
                  .map(each -> new Rectangle(each.x(), each.y(), each.width(), each.height()))
                  .toList()));
      x.setAttribute(host, Attribute.EVENT_MASK, EventMask.SUBSTRUCTURE_REDIRECT);
      x.send(
          new ConfigureWindow(
              host, ConfigureWindow.place(0, 0, shown.rect().width(), shown.rect().height())));
      x.send(new MapWindow(host));
    }
  }

  boolean isTranslucent() {
    return windows.visual() != x.setup().visual();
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
    return x.ask(new QueryTree(surface)).reply().map(Family::children).orElse(List.of()).stream()
        .flatMap(
            child ->
                x.clientOf(child) == x.clientOf(surface)
                    ? guestsOf(x, child).stream()
                    : Stream.of(child))
        .toList();
  }

  /** Leaves a guest on the root, unmapped, so that it is not destroyed along with the surface. */
  public static void release(Connection x, Window guest) {
    x.send(new UnmapWindow(guest));
    x.send(new ReparentWindow(guest, x.root(), 0, 0));
  }

  static void releaseGuests(Connection x, String key, Window surface) {
    if (BarView.isBar(key)) {
      guestsOf(x, surface).forEach(guest -> release(x, guest));
    }
  }
}
