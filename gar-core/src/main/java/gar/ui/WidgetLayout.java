package gar.ui;

import gar.geometry.Point;
import gar.geometry.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives each widget of a tree its rectangle. The same result is painted and asked about clicks, so
 * the two cannot disagree.
 */
public final class WidgetLayout {
  /** More room than any screen has. */
  private static final int ENDLESS = 1 << 20;

  /**
   * A widget in its place.
   *
   * @param visible the part of the {@code area} that the widgets around it leave in sight
   * @param rounded the nearest background around it that has round corners
   */
  public record Placed(Widget widget, Rect area, Rect visible, @Nullable Placed rounded) {}

  /** An item, and the part of it that is in sight. */
  public record Found<T extends Item>(T item, Rect area) {}

  private final Widget root;
  private final Rect size;
  private final List<Placed> placed = new ArrayList<>();

  private WidgetLayout(Widget root, TextMetrics metrics) {
    this.root = root;
    size = naturalSize(root, ENDLESS, metrics);
    place(new Placed(root, size, size, null), metrics);
  }

  /** Lays a tree out at its natural size. */
  public static WidgetLayout of(Widget root, TextMetrics metrics) {
    return new WidgetLayout(root, metrics);
  }

  public static int naturalWidth(Widget widget, TextMetrics metrics) {
    return naturalSize(widget, ENDLESS, metrics).width();
  }

  /** Gives the size that a widget would like, where text wraps at a width of {@code room}. */
  public static Rect naturalSize(Widget widget, int room, TextMetrics metrics) {
    if (widget instanceof Widget.Text text) {
      return metrics.measure(text, room);
    } else if (widget instanceof Widget.Image image) {
      return size(image.side(), image.side());
    } else if (widget instanceof Widget.Line line) {
      return naturalSizeOf(line, room, metrics);
    } else if (widget instanceof Widget.Layers layers) {
      return layers.children().stream()
          .map(child -> naturalSize(child, room, metrics))
          .reduce(
              size(0, 0),
              (one, other) ->
                  size(
                      Math.max(one.width(), other.width()),
                      Math.max(one.height(), other.height())));
    } else if (widget instanceof Widget.Padded padded) {
      Rect inner = naturalSize(padded.child(), room - padded.insets().across(), metrics);
      return size(
          inner.width() + padded.insets().across(), inner.height() + padded.insets().down());
    } else if (widget instanceof Widget.Sized sized) {
      return naturalSizeOf(sized, room, metrics);
    } else if (widget instanceof Widget.At at) {
      return size(at.part().right(), at.part().bottom());
    }
    return widget instanceof Widget.Wrapper wrapper
        ? naturalSize(wrapper.child(), room, metrics)
        : size(0, 0);
  }

  public Widget root() {
    return root;
  }

  public Rect size() {
    return size;
  }

  /** Lists the widgets that are in sight, in the order in which they are painted. */
  public List<Placed> placed() {
    return Collections.unmodifiableList(placed);
  }

  /** Lists the items of one kind that are in sight. */
  public <T extends Item> List<Found<T>> items(Class<T> kind) {
    List<Found<T>> items = new ArrayList<>();
    for (Placed each : placed) {
      if (each.widget instanceof Widget.Tagged tagged && kind.isInstance(tagged.item())) {
        items.add(new Found<>(kind.cast(tagged.item()), each.visible));
      }
    }
    return items;
  }

  /** Finds the topmost item of one kind at a point. */
  public <T extends Item> Optional<Found<T>> itemAt(Point point, Class<T> kind) {
    return items(kind).stream()
        .filter(each -> each.area.contains(point))
        .reduce((lower, upper) -> upper);
  }

  /**
   * Gives a rectangle outside which this layout looks just as an {@code earlier} one of its size
   * did. It is empty if the two look the same.
   */
  public Optional<Rect> changedSince(WidgetLayout earlier) {
    List<Placed> old = earlier.marks();
    List<Placed> now = marks();
    int shared = Math.min(old.size(), now.size());
    int sameAtEnd = 0;
    while (sameAtEnd < shared
        && old.get(old.size() - 1 - sameAtEnd).equals(now.get(now.size() - 1 - sameAtEnd))) {
      sameAtEnd++;
    }
    List<Placed> changed = new ArrayList<>();
    for (int i = 0; i < shared - sameAtEnd; i++) {
      if (!old.get(i).equals(now.get(i))) {
        changed.addAll(List.of(old.get(i), now.get(i)));
      }
    }
    changed.addAll(old.subList(shared - sameAtEnd, old.size() - sameAtEnd));
    changed.addAll(now.subList(shared - sameAtEnd, now.size() - sameAtEnd));
    return changed.stream().map(Placed::visible).reduce(Rect::union);
  }

  /** Lists the widgets that leave a mark, each without its children. */
  private List<Placed> marks() {
    List<Placed> marks = new ArrayList<>();
    for (Placed each : placed) {
      Widget widget = each.widget;
      if (widget instanceof Widget.Filled fill) {
        widget = Widget.nothing().filled(fill.color(), fill.radius());
      } else if (widget instanceof Widget.Bordered border) {
        widget = Widget.nothing().bordered(border.color(), border.widths(), border.radius());
      } else if (widget instanceof Widget.Wrapper
          || widget instanceof Widget.Line
          || widget instanceof Widget.Layers) {
        continue;
      }
      marks.add(new Placed(widget, each.area, each.visible, null));
    }
    return marks;
  }

  private void place(Placed here, TextMetrics metrics) {
    if (here.visible.area() <= 0) {
      return;
    }
    placed.add(here);
    if (here.widget instanceof Widget.Line line) {
      placeChildren(line, here, metrics);
    } else if (here.widget instanceof Widget.Layers layers) {
      for (Widget child : layers.children()) {
        place(
            within(
                here,
                child,
                child instanceof Widget.At at
                    ? at.part().at(here.area.x() + at.part().x(), here.area.y() + at.part().y())
                    : here.area),
            metrics);
      }
    } else if (here.widget instanceof Widget.Wrapper wrapper) {
      place(
          within(
              here,
              wrapper.child(),
              wrapper instanceof Widget.Padded padded
                  ? padded.insets().inside(here.area)
                  : here.area),
          metrics);
    }
  }

  private void placeChildren(Widget.Line line, Placed here, TextMetrics metrics) {
    Rect area = here.area;
    int[] lengths =
        lengths(line, line.isRow() ? area.width() : area.height(), area.width(), metrics);
    for (int i = 0, start = 0; i < lengths.length; start += lengths[i++] + line.gap()) {
      place(
          within(
              here,
              line.children().get(i),
              line.isRow()
                  ? new Rect(area.x() + start, area.y(), lengths[i], area.height())
                  : new Rect(area.x(), area.y() + start, area.width(), lengths[i])),
          metrics);
    }
  }

  private static Placed within(Placed parent, Widget child, Rect area) {
    boolean isRound = parent.widget instanceof Widget.Filled filled && filled.radius() > 0;
    return new Placed(
        child, area, area.intersection(parent.visible), isRound ? parent : parent.rounded);
  }

  /** Shares the {@code total} length of a line out among its children. */
  private static int[] lengths(Widget.Line line, int total, int room, TextMetrics metrics) {
    int[] lengths = new int[line.children().size()];
    long left = (long) total - gaps(line);
    long weights = 0;
    for (int i = 0; i < lengths.length; i++) {
      if (line.children().get(i) instanceof Widget.Flexible flexible) {
        weights += flexible.weight();
      } else {
        Rect own = naturalSize(line.children().get(i), room, metrics);
        lengths[i] = line.isRow() ? own.width() : own.height();
        left -= lengths[i];
      }
    }
    long spare = Math.max(0, left);
    long given = 0;
    for (int i = 0; i < lengths.length && weights > 0; i++) {
      if (line.children().get(i) instanceof Widget.Flexible flexible) {
        lengths[i] =
            (int) (spare * (given + flexible.weight()) / weights - spare * given / weights);
        given += flexible.weight();
      }
    }
    return lengths;
  }

  private static Rect naturalSizeOf(Widget.Line line, int room, TextMetrics metrics) {
    int along = gaps(line);
    int across = 0;
    int[] rooms = line.isRow() ? lengths(line, room, room, metrics) : new int[0];
    for (int i = 0; i < line.children().size(); i++) {
      Rect own = naturalSize(line.children().get(i), line.isRow() ? rooms[i] : room, metrics);
      along += line.isRow() ? own.width() : own.height();
      across = Math.max(across, line.isRow() ? own.height() : own.width());
    }
    return line.isRow() ? size(along, across) : size(across, along);
  }

  private static Rect naturalSizeOf(Widget.Sized sized, int room, TextMetrics metrics) {
    boolean hasWidth = sized.width() != Widget.NATURAL;
    boolean hasHeight = sized.height() != Widget.NATURAL;
    Rect own =
        hasWidth && hasHeight
            ? size(0, 0)
            : naturalSize(sized.child(), hasWidth ? sized.width() : room, metrics);
    return size(hasWidth ? sized.width() : own.width(), hasHeight ? sized.height() : own.height());
  }

  private static int gaps(Widget.Line line) {
    return line.gap() * Math.max(0, line.children().size() - 1);
  }

  private static Rect size(int width, int height) {
    return new Rect(0, 0, width, height);
  }
}
