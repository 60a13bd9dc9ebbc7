package gar.display.ui;

import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.x11.Connection;
import gar.x11.extension.Shape;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A hollow rectangle above the windows, which the pointer passes through. */
public final class Outline {
  private static final int THICKNESS = 4;

  private final ManagedScreen screen;
  private final Connection x;
  private Window window = Window.NONE;
  private @Nullable Rect shown;

  public Outline(ManagedScreen screen) {
    this.screen = screen;
    this.x = screen.x();
  }

  public void show(Optional<Rect> wanted, int rgb, double scale) {
    Rect rect = x.has(Extension.SHAPE) ? wanted.orElse(null) : null;
    if (Objects.equals(rect, shown)) {
      return;
    }
    shown = rect;
    OverlayWindows.destroy(x, window);
    window = Window.NONE;
    if (rect != null) {
      window = OverlayWindows.create(screen, rect, x.setup().visual(), rgb);
      int line = (int) Math.round(THICKNESS * scale);
      int width = rect.width();
      int height = rect.height();
      Rectangle hole =
          new Rectangle(line, line, Math.max(0, width - 2 * line), Math.max(0, height - 2 * line));
      x.send(new Shape.Rectangles(Shape.SUBTRACT, Shape.BOUNDING, window, List.of(hole)));
      x.send(new MapWindow(window));
    }
  }
}
