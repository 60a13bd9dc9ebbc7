package gar.display;

import gar.model.Rect;
import gar.paint.Painter;
import gar.paint.Picture;
import gar.x11.Connection;
import gar.x11.Window;
import gar.x11.WindowRequests.DestroyWindow;
import gar.x11.WindowRequests.MapWindow;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A picture over the focused monitor. It takes no focus, and lets clicks through. */
final class Popup {
  private final Connection x;
  private final Studio studio;
  private Window window = Window.NONE;

  /** Counts each show and hide, so that a picture or a timer that comes too late is known. */
  private long version;

  private boolean painting;
  private @Nullable Runnable next;

  Popup(Connection x, Studio studio) {
    this.x = x;
    this.studio = studio;
  }

  /** The {@code placing} gets the picture's size, and gives its place on the screen. */
  void show(Function<Painter, Picture> subject, UnaryOperator<Rect> placing) {
    long ordered = ++version;
    next =
        () ->
            studio.order(
                subject,
                canvas -> {
                  if (version == ordered) {
                    destroy();
                    window =
                        Canvas.overlay(
                            x, placing.apply(new Rect(0, 0, canvas.width, canvas.height)), 0);
                    canvas.hangIn(x, window, studio.pen);
                    x.send(new MapWindow(window));
                  }
                  paintNext();
                });
    if (!painting) {
      paintNext();
    }
  }

  void hideAfter(long millis) {
    long shown = version;
    studio.agenda.after(
        millis,
        () -> {
          if (version == shown) {
            hide();
          }
        });
  }

  void hide() {
    version++;
    destroy();
  }

  /** One picture is painted at a time, and of those ordered meanwhile only the last. */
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
