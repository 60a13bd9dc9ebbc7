package gar.display;

import gar.layout.Bar;
import gar.layout.Look;
import gar.model.Rect;
import gar.x11.Connection;
import gar.x11.GraphicsRequests.ClearArea;
import gar.x11.Mask.Attribute;
import gar.x11.Mask.Configure;
import gar.x11.Setup;
import gar.x11.Values;
import gar.x11.Window;
import gar.x11.WindowRequests.ChangeWindowAttributes;
import gar.x11.WindowRequests.ConfigureWindow;
import gar.x11.WindowRequests.DestroyWindow;
import gar.x11.WindowRequests.MapWindow;
import org.jspecify.annotations.Nullable;

/** The titles in one frame. However fast they change, one picture is painted at a time. */
final class TitleBar {
  private static final long REST_MILLIS = 30;

  /** A float may be far wider than any screen. */
  private static final int MOST_PIXELS = 1 << 21;

  private final Connection x;
  private final Studio studio;
  private final Window frame;
  private final Setup.Visual frameVisual;
  private Window window = Window.NONE;
  private @Nullable Bar wanted;
  private @Nullable Bar painted;
  private int background = -1;
  private boolean busy;

  TitleBar(Connection x, Studio studio, Window frame, Setup.Visual frameVisual) {
    this.x = x;
    this.studio = studio;
    this.frame = frame;
    this.frameVisual = frameVisual;
  }

  /** A bar that is out of sight keeps its picture, for when it comes back. */
  void show(Look look) {
    Bar bar = look.bar();
    if (look.trim().bar() == 0) {
      remove();
    } else if (bar != null) {
      wanted = bar;
      fillBehind(
          bar.titles().stream().anyMatch(Bar.Title::focused)
              ? bar.style().focused()
              : bar.style().unfocused());
      paint();
    }
  }

  void remove() {
    wanted = null;
    painted = null;
    if (!window.isNone()) {
      x.send(new DestroyWindow(window));
      x.free(window);
      window = Window.NONE;
    }
  }

  /**
   * The frame's own colour shows until the picture comes, and beside one that is still too short.
   */
  private void fillBehind(int rgb) {
    if (rgb != background) {
      background = rgb;
      x.send(
          new ChangeWindowAttributes(
              frame, Values.of(Attribute.BACK_PIXEL, frameVisual.pixel(rgb))));
      x.send(new ClearArea(frame, 0, 0, 0, 0));
    }
  }

  private void paint() {
    Bar bar = wanted;
    if (busy || bar == null || bar.equals(painted) || bar.width() * bar.height() > MOST_PIXELS) {
      return;
    }
    busy = true;
    studio.order(
        painter -> painter.bar(bar),
        canvas -> {
          if (wanted != null) {
            painted = bar;
            hang(canvas);
          }
          studio.agenda.after(
              REST_MILLIS,
              () -> {
                busy = false;
                paint();
              });
        });
  }

  private void hang(Canvas canvas) {
    boolean isNew = window.isNone();
    if (isNew) {
      window = Canvas.window(x, frame, new Rect(0, 0, canvas.width, canvas.height), background);
    }
    canvas.hangIn(x, window, studio.pen);
    x.send(
        new ConfigureWindow(
            window,
            ConfigureWindow.place(0, 0, canvas.width, canvas.height)
                .and(Configure.STACK_MODE, ConfigureWindow.BELOW)));
    if (isNew) {
      x.send(new MapWindow(window));
    }
  }
}
