package gar.display.ui;

import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.x11.Connection;
import gar.x11.extension.Shape;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.List;

/**
 * Makes gar's windows that end with the JVM. They lie above the frames, but under menus and screen
 * lockers.
 */
public final class OverlayWindows {
  private OverlayWindows() {}

  /** Makes an unmapped window of one colour. It lets the pointer through. */
  static Window create(ManagedScreen screen, Rect rect, int visual, int rgb) {
    Connection x = screen.x();
    Window window = new Window(x.newId());
    Values values =
        Values.of(Attribute.BACK_PIXEL, x.setup().visual(visual).pixel(rgb))
            .and(Attribute.BORDER_PIXEL, 0)
            .and(Attribute.OVERRIDE_REDIRECT, 1)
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
    if (x.has(Extension.SHAPE)) {
      x.send(new Shape.Rectangles(Shape.SET, Shape.INPUT, window, List.of()));
    }
    return window;
  }

  /** Has a window from {@link #create} take the pointer after all, and report presses. */
  static void takeClicks(Connection x, Window window) {
    x.setAttribute(window, Attribute.EVENT_MASK, EventMask.BUTTON_PRESS);
    if (x.has(Extension.SHAPE)) {
      x.send(new Shape.Mask(Shape.INPUT, window, Pixmap.NONE));
    }
  }

  /**
   * Makes a window that nobody sees, which covers the screen and takes the pointer and the keys.
   */
  public static Window createForInput(ManagedScreen screen) {
    Connection x = screen.x();
    Window window = new Window(x.newId());
    int events =
        EventMask.KEY_PRESS
            | EventMask.KEY_RELEASE
            | EventMask.BUTTON_PRESS
            | EventMask.BUTTON_RELEASE
            | EventMask.POINTER_MOTION;
    x.send(
        new CreateWindow(
            0,
            window,
            x.root(),
            0,
            0,
            Short.MAX_VALUE,
            Short.MAX_VALUE,
            0,
            CreateWindow.INPUT_ONLY,
            0,
            Values.of(Attribute.OVERRIDE_REDIRECT, 1).and(Attribute.EVENT_MASK, events)));
    x.send(ConfigureWindow.stack(window, ConfigureWindow.ABOVE, screen.pool().ceiling));
    x.send(new MapWindow(window));
    return window;
  }

  public static void destroy(Connection x, Window window) {
    if (!window.isNone()) {
      x.send(new DestroyWindow(window));
      x.free(window);
    }
  }
}
