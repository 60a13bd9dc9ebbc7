package gar.display.ui;

import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.paint.Painter;
import gar.paint.Pixels;
import gar.x11.Connection;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An image over the focused monitor. It takes no focus, and lets clicks through. */
final class Popup {
  private final ManagedScreen screen;
  private final Connection x;
  private final AsyncPainter painter;

  private Window window = Window.NONE;

  /** Counts each show and hide, so that an image that comes too late is ignored. */
  private long version;

  private boolean painting;
  private @Nullable Runnable next;

  Popup(ManagedScreen screen, AsyncPainter painter) {
    this.screen = screen;
    this.x = screen.x();
    this.painter = painter;
  }

  /** The {@code placing} gets the image's size, and gives its place on the screen. */
  void show(Function<Painter, Pixels> subject, UnaryOperator<Rect> placing) {
    long ordered = ++version;
    next = () -> painter.paint(subject, image -> painted(ordered, image, placing));
    if (!painting) {
      paintNext();
    }
  }

  void hide() {
    version++;
    destroy();
  }

  private void painted(long ordered, ServerImage image, UnaryOperator<Rect> placing) {
    if (version == ordered) {
      destroy();
      window =
          ServerImage.overlay(screen, placing.apply(new Rect(0, 0, image.width, image.height)), 0);
      image.setAsBackground(x, window, painter.gc);
      x.send(new MapWindow(window));
    }
    paintNext();
  }

  /** One image is painted at a time, and of those asked for meanwhile only the last. */
  private void paintNext() {
    Runnable order = next;
    next = null;
    painting = order != null;
    if (order != null) {
      order.run();
    }
  }

  private void destroy() {
    if (!window.isNone()) {
      x.send(new DestroyWindow(window));
      x.free(window);
      window = Window.NONE;
    }
  }
}
