package gar.display.ui;

import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.x11.Connection;
import gar.x11.extension.Shape;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import java.util.List;

/**
 * Makes gar's windows that end with the JVM. They lie above the frames, but under menus and screen
 * lockers.
 */
final class OverlayWindows {
  private OverlayWindows() {}

  /**
   * Makes an unmapped window of one colour. With no {@code events}, it lets the pointer through.
   */
  static Window create(ManagedScreen screen, Rect rect, int visual, int rgb, int events) {
    Connection x = screen.x();
    Window window = new Window(x.newId());
    Values values =
        Values.of(Attribute.BACK_PIXEL, x.setup().visual(visual).pixel(rgb))
            .and(Attribute.BORDER_PIXEL, 0)
            .and(Attribute.OVERRIDE_REDIRECT, 1)
            .and(Attribute.EVENT_MASK, events)
            .and(Attribute.COLORMAP, screen.pool().colormapOf(visual).id());
    x.send(
        new CreateWindow(
            x.setup().visual(visual).depth(),
            window,
            x.root(),
            rect.x(),
            rect.y(),
            Math.max(1, rect.width()),
            Math.max(1, rect.height()),
            0,
            CreateWindow.INPUT_OUTPUT,
            visual,
            values));
    x.send(ConfigureWindow.stack(window, ConfigureWindow.ABOVE, screen.pool().ceiling));
    if (events == 0 && x.has(Extension.SHAPE)) {
      x.send(new Shape.Rectangles(Shape.SET, Shape.INPUT, window, List.of()));
    }
    return window;
  }

  static void destroy(Connection x, Window window) {
    if (!window.isNone()) {
      x.send(new DestroyWindow(window));
      x.free(window);
    }
  }
}
