package gar.display.ui;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.display.root.FramePool;
import gar.display.root.RootProbe;
import gar.geometry.Rect;
import gar.os.TaskQueue;
import gar.tree.WindowId;
import gar.ui.Colors;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.extension.Render;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.GraphicsExposure;
import gar.x11.protocol.Event.NoExposure;
import gar.x11.protocol.Extension;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.FreeGC;
import gar.x11.protocol.Mask;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The last look of each window, which only the X server has.
 *
 * <p>Reading a window through RENDER gives the pixels of whatever covers it. The core protocol's
 * CopyArea leaves those out, and says where they were. So a window is first copied whole, and later
 * patched and shrunk.
 */
public final class WindowPictures {
  /** Shrinking waits so long, while the windows that have come into sight draw themselves. */
  private static final long SHRINK_DELAY_MILLIS = 150;

  /** A picture's longer side is halved until it is at most this long. */
  private static final int MAX_SIDE = 960;

  private static final int HOLE_RGB = 0x777777;

  /**
   * A window at its full size. It is of no use until the server has said which parts are missing.
   */
  private static final class Copy {
    final ServerPicture whole;
    final List<Rect> holes = new ArrayList<>();
    boolean isReported;

    Copy(ServerPicture whole) {
      this.whole = whole;
    }
  }

  private record Kept(ServerPicture picture, Widget.Thumbnail widget) {}

  private final Connection x;
  private final TaskQueue taskQueue;
  private final Map<WindowId, Copy> copies = new HashMap<>();
  private final Map<WindowId, Kept> kept = new HashMap<>();

  private final @Nullable Cookie<Map<Integer, Integer>> askedFormats;
  private long version;
  private long uncoveredAt = System.nanoTime();

  WindowPictures(Connection x, TaskQueue taskQueue) {
    this.x = x;
    this.taskQueue = taskQueue;
    this.askedFormats = x.has(Extension.RENDER) ? x.ask(new Render.QueryPictFormats()) : null;
  }

  /** Copies what a window shows now. It waits for nothing. */
  public void take(WindowId id, Window window, int visual, Rect size) {
    int depth = x.setup().visual(visual).depth();
    if (!formats().keySet().containsAll(List.of(depth, x.setup().depth(), FramePool.ALPHA_DEPTH))
        || x.setup().firstVisualOf(FramePool.ALPHA_DEPTH).isEmpty()) {
      return;
    }
    if (copies.isEmpty()) {
      taskQueue.after(SHRINK_DELAY_MILLIS, this::shrinkAll);
    }
    Optional.ofNullable(copies.remove(id)).ifPresent(earlier -> shrink(id, earlier));
    ServerPicture whole = create(visual, size);
    GraphicsContext pen = new GraphicsContext(x.newId());
    x.send(new CreateGC(pen, whole.pixmap(), Values.of(Mask.Pen.INCLUDE_INFERIORS, 1)));
    x.send(
        new GraphicsRequests.CopyArea(
            window, whole.pixmap(), pen, 0, 0, 0, 0, size.width(), size.height()));
    x.send(new FreeGC(pen));
    x.free(pen);
    copies.put(id, new Copy(whole));
  }

  /**
   * Notes that a popup has gone. What it covered still shows its pixels, until the programs there
   * have drawn again.
   */
  void uncovered() {
    uncoveredAt = System.nanoTime();
  }

  /** Says when a popup of any program last went, by {@link System#nanoTime}. */
  public long uncoveredAt() {
    return uncoveredAt;
  }

  /** Says whether a window has a picture, or is about to get one. */
  public boolean has(WindowId id) {
    return kept.containsKey(id) || copies.containsKey(id);
  }

  public void on(Event event) {
    if (event instanceof Event.UnmapNotify gone && gone.event().equals(x.root())) {
      uncovered();
    } else if (event instanceof NoExposure report) {
      copyIn(report.drawable()).ifPresent(copy -> copy.isReported = true);
    } else if (event instanceof GraphicsExposure report) {
      copyIn(report.drawable())
          .ifPresent(
              copy -> {
                copy.holes.add(new Rect(report.x(), report.y(), report.width(), report.height()));
                copy.isReported = report.count() == 0;
              });
    }
  }

  /** Makes pictures of the copies that the server has reported on. */
  public void shrinkReported() {
    for (WindowId id : List.copyOf(copies.keySet())) {
      if (requireNonNull(copies.get(id)).isReported) {
        shrink(id, requireNonNull(copies.remove(id)));
      }
    }
  }

  public Optional<Widget.Thumbnail> thumbnailOf(WindowId id) {
    return Optional.ofNullable(kept.get(id)).map(Kept::widget);
  }

  /** Gives a number that changes whenever a picture does. */
  public long version() {
    return version;
  }

  public void forget(WindowId id) {
    Optional.ofNullable(copies.remove(id)).ifPresent(copy -> copy.whole.free());
    Optional.ofNullable(kept.remove(id)).ifPresent(old -> old.picture.free());
  }

  public void forgetAll() {
    if (!kept.isEmpty() || !copies.isEmpty()) {
      Lists.concat(List.copyOf(kept.keySet()), List.copyOf(copies.keySet())).forEach(this::forget);
      version++;
    }
  }

  /**
   * Takes one {@code part} of a layout that was painted with alpha, and gives a pixmap that has the
   * thumbnails in its holes.
   */
  Pixmap underlay(WidgetLayout layout, Rect part, Pixmap painted, int visual) {
    ServerPicture result = create(visual, part);
    fill(result, result.size(), Colors.TRANSPARENT);
    for (WidgetLayout.Placed placed : layout.placed()) {
      Rect shown = placed.visible().intersection(part).movedBy(-part.x(), -part.y());
      Kept source =
          placed.widget() instanceof Widget.Thumbnail thumbnail && shown.area() > 0
              ? kept.get(thumbnail.window())
              : null;
      if (source != null) {
        draw(source.picture, result, placed.area().movedBy(-part.x(), -part.y()), shown);
      }
    }
    ServerPicture top = ServerPicture.of(x, painted, part, formatOf(FramePool.ALPHA_DEPTH));
    top.drawOn(result, Render.Composite.OVER, result.size(), result.size());
    top.free();
    return result.takePixmap();
  }

  /**
   * Scales a picture until it covers an area. Bilinear scaling by more than half breaks text up, so
   * it is halved first.
   */
  private void draw(ServerPicture source, ServerPicture target, Rect area, Rect shown) {
    double factor =
        Math.max(
            (double) area.width() / source.size().width(),
            (double) area.height() / source.size().height());
    Rect place =
        area.sized(
            (int) Math.ceil(source.size().width() * factor),
            (int) Math.ceil(source.size().height() * factor));
    if (factor < 0.5) {
      ServerPicture half = halve(source);
      draw(half, target, area, shown);
      half.free();
    } else {
      source.drawOn(target, Render.Composite.SRC, place, shown);
    }
  }

  /** A copy that the server has not reported on even after a round trip has failed. */
  private void shrinkAll() {
    Map<WindowId, Copy> due = Map.copyOf(copies);
    x.sync();
    taskQueue.execute(
        () -> {
          due.forEach(
              (id, copy) -> {
                if (copies.remove(id, copy)) {
                  shrink(id, copy);
                }
              });
          if (!copies.isEmpty()) {
            taskQueue.after(SHRINK_DELAY_MILLIS, this::shrinkAll);
          }
        });
  }

  /**
   * What was covered comes from the window's last picture. A copy that is mostly holes is dropped.
   */
  private void shrink(WindowId id, Copy copy) {
    ServerPicture picture = copy.whole;
    Rect size = picture.size();
    if (!copy.isReported || 2 * copy.holes.stream().mapToLong(Rect::area).sum() > size.area()) {
      picture.free();
      return;
    }
    Kept last = kept.get(id);
    for (Rect hole : copy.holes) {
      if (last != null && last.widget.size().equals(size)) {
        last.picture.drawOn(picture, Render.Composite.SRC, size, hole);
      } else {
        fill(picture, hole, Colors.opaque(HOLE_RGB));
      }
    }
    do {
      ServerPicture half = halve(picture);
      picture.free();
      picture = half;
    } while (Math.max(picture.size().width(), picture.size().height()) > MAX_SIDE);
    Optional.ofNullable(last).ifPresent(old -> old.picture.free());
    kept.put(id, new Kept(picture, new Widget.Thumbnail(id, ++version, size)));
  }

  private ServerPicture halve(ServerPicture picture) {
    ServerPicture half =
        create(
            x.setup().visual(),
            picture
                .size()
                .sized((picture.size().width() + 1) / 2, (picture.size().height() + 1) / 2));
    picture.drawOn(half, Render.Composite.SRC, half.size(), half.size());
    return half;
  }

  private ServerPicture create(int visual, Rect size) {
    return ServerPicture.of(
        x,
        ServerImage.createPixmap(x, visual, size),
        size,
        formatOf(x.setup().visual(visual).depth()));
  }

  private void fill(ServerPicture picture, Rect area, int pixel) {
    RootProbe.fill(
        x, picture.pixmap(), new Rectangle(area.x(), area.y(), area.width(), area.height()), pixel);
  }

  private Optional<Copy> copyIn(Pixmap pixmap) {
    return copies.values().stream().filter(copy -> copy.whole.pixmap().equals(pixmap)).findFirst();
  }

  private int formatOf(int depth) {
    return requireNonNull(formats().get(depth));
  }

  private Map<Integer, Integer> formats() {
    return askedFormats == null ? Map.of() : askedFormats.reply().orElse(Map.of());
  }
}
