package gar.display.ui;

import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.paint.Pixels;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import gar.x11.Connection;
import gar.x11.extension.Shape;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a picture of a view that changes. However fast that changes, one picture is painted at a
 * time, and only the latest view.
 */
final class PaintedView {
  /**
   * A float's title may be far wider than any screen, so a large picture is painted in bands of
   * rows.
   */
  private static final int PIXELS_OF_A_BAND = 1 << 21;

  /**
   * A picture in the server. Whoever takes it must free its pixmap.
   *
   * @param part what the pixmap holds, which is the whole unless its taker asked for changes alone
   * @param outline the parts that show in a window without alpha
   */
  record Picture(WidgetLayout layout, int visual, Pixmap pixmap, Rect part, List<Rect> outline) {
    Rect size() {
      return sizeOf(layout);
    }

    /**
     * Gives a window the picture's outline, which is a plain rectangle unless it has round corners
     * and no compositor.
     */
    void shape(Connection x, Window window) {
      if (x.has(Extension.SHAPE)) {
        x.send(
            outline.size() < 2
                ? new Shape.Mask(Shape.BOUNDING, window, Pixmap.NONE)
                : new Shape.Rectangles(
                    Shape.SET,
                    Shape.BOUNDING,
                    window,
                    Lists.map(
                        outline,
                        part -> new Rectangle(part.x(), part.y(), part.width(), part.height()))));
      }
    }
  }

  /**
   * Some rows of the {@code changed} part of a picture. There are no pixels if the widgets are
   * those that show already.
   */
  private record Band(
      WidgetLayout layout, Rect changed, Rect part, @Nullable Pixels pixels, List<Rect> outline) {}

  private final AsyncPainter painter;
  private final long pauseMillis;
  private final boolean paintsChangesAlone;
  private final Consumer<Picture> onPainted;
  private final List<Consumer<WidgetLayout>> waiting = new ArrayList<>();
  private @Nullable View wanted;
  private @Nullable View painted;
  private @Nullable WidgetLayout layout;
  private int fontChanges;

  /**
   * Counts the times that the picture was abandoned, so that one which comes too late is dropped.
   */
  private int era;

  /** The last job, until the next may follow. */
  private @Nullable Runnable job;

  private boolean isFirstBand;

  /**
   * With no pause between two pictures, each is painted as soon as can be. A taker that keeps the
   * last picture can ask for changes alone.
   */
  PaintedView(
      AsyncPainter painter,
      long pauseMillis,
      boolean paintsChangesAlone,
      Consumer<Picture> onPainted) {
    this.paintsChangesAlone = paintsChangesAlone;
    this.painter = painter;
    this.pauseMillis = pauseMillis;
    this.onPainted = onPainted;
  }

  void show(View view) {
    wanted = view;
    paint();
  }

  /** Gives the layout of the picture that shows. */
  Optional<WidgetLayout> layout() {
    return Optional.ofNullable(layout);
  }

  /**
   * Runs an action with the layout of the latest view: now if that shows, and else when it does.
   */
  void withLayout(Consumer<WidgetLayout> action) {
    if (layout != null && isCurrent()) {
      action.accept(layout);
    } else if (wanted != null) {
      waiting.add(action);
    }
  }

  /** Drops the picture that is being painted, and the view that waits. */
  void abandon() {
    if (job != null && isFirstBand && painter.cancel(job)) {
      job = null;
    } // A later band has a pixmap to free.
    era++;
    wanted = null;
    painted = null;
    layout = null;
    waiting.clear();
  }

  private boolean isCurrent() {
    return fontChanges == painter.fontChanges() && Objects.equals(wanted, painted);
  }

  private void paint() {
    View view = wanted;
    if (job != null || view == null) {
      return;
    }
    List<Consumer<WidgetLayout>> due = List.copyOf(waiting);
    waiting.clear();
    if (layout != null && isCurrent()) {
      due.forEach(this::withLayout);
      return;
    }
    WidgetLayout shown =
        layout != null
                && fontChanges == painter.fontChanges()
                && painted != null
                && painted.isTranslucent() == view.isTranslucent()
            ? layout
            : null;
    fontChanges = painter.fontChanges();
    isFirstBand = true;
    Order order = new Order(view, due);
    job =
        painter.compute(
            pauseMillis == 0,
            () -> {
              WidgetLayout next = painter.painter.layOut(view);
              return changedPart(shown, next)
                  .map(part -> paintBand(view, next, part, part.y()))
                  .orElseGet(() -> new Band(next, sizeOf(next), sizeOf(next), null, List.of()));
            },
            order::take);
  }

  private Optional<Rect> changedPart(@Nullable WidgetLayout shown, WidgetLayout next) {
    if (shown != null && paintsChangesAlone && shown.size().equals(next.size())) {
      return next.changedSince(shown);
    }
    return shown != null && next.root().equals(shown.root())
        ? Optional.empty()
        : Optional.of(sizeOf(next));
  }

  /** For the painter's thread. */
  private Band paintBand(View view, WidgetLayout of, Rect changed, int top) {
    Rect part =
        changed.intersection(
            new Rect(
                changed.x(),
                top,
                changed.width(),
                Math.max(1, PIXELS_OF_A_BAND / changed.width())));
    Pixels pixels = painter.painter.paint(of, part);
    boolean reachesASide = part.x() == 0 || part.right() == of.size().width();
    return new Band(
        of,
        changed,
        part,
        pixels,
        view.isTranslucent() || !reachesASide
            ? List.of()
            : Lists.map(pixels.cutCorners(), each -> each.movedBy(0, top)));
  }

  private static boolean hasThumbnails(Band band) {
    return Lists.any(
        band.layout.placed(),
        each ->
            each.widget() instanceof Widget.Thumbnail
                && each.visible().intersection(band.changed).area() > 0);
  }

  private static Rect sizeOf(WidgetLayout of) {
    return of.size()
        .sized(
            Math.max(1, Math.min(of.size().width(), Short.MAX_VALUE)),
            Math.max(1, Math.min(of.size().height(), Short.MAX_VALUE)));
  }

  /** One picture on its way to the server. */
  private final class Order {
    private final View view;
    private final List<Consumer<WidgetLayout>> due;
    private final int orderedIn = era;
    private final List<Rect> outline = new ArrayList<>();
    private @Nullable Pixmap draft;

    Order(View view, List<Consumer<WidgetLayout>> due) {
      this.view = view;
      this.due = due;
    }

    void take(Band band) {
      int visual = hasThumbnails(band) ? painter.alphaVisual() : painter.visualFor(view);
      try (Pixels pixels = band.pixels) {
        if (pixels != null && orderedIn == era) {
          draft = draft == null ? ServerImage.createPixmap(painter.x, visual, band.changed) : draft;
          ServerImage.put(
              painter.x, pixels, visual, draft, new Point(0, band.part.y() - band.changed.y()));
          outline.addAll(band.outline);
        }
      }
      if (orderedIn == era && band.part.bottom() < band.changed.bottom()) {
        isFirstBand = false;
        job =
            painter.compute(
                true,
                () -> paintBand(view, band.layout, band.changed, band.part.bottom()),
                this::take);
        return;
      }
      try {
        finish(band);
      } finally {
        if (pauseMillis == 0) {
          paintNext();
        } else {
          painter.taskQueue.after(pauseMillis, this::paintNext);
        }
      }
    }

    private void finish(Band last) {
      WidgetLayout done = last.layout;
      int visual = painter.visualFor(view);
      if (orderedIn != era) {
        Optional.ofNullable(draft).ifPresent(pixmap -> ServerImage.free(painter.x, pixmap));
        return;
      }
      painted = view;
      layout = done;
      Optional.ofNullable(draft)
          .map(
              pixmap ->
                  hasThumbnails(last)
                      ? painter.pictures.underlay(done, last.changed, pixmap, visual)
                      : pixmap)
          .ifPresent(
              pixmap -> onPainted.accept(new Picture(done, visual, pixmap, last.changed, outline)));
      due.forEach(action -> action.accept(done));
    }

    private void paintNext() {
      job = null;
      paint();
    }
  }
}
