package gar.layout.scrolling;

import static java.util.Objects.requireNonNull;

import gar.geometry.Rect;
import gar.layout.LayoutContext;
import gar.layout.TileGeometry;
import gar.tree.Container;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The columns of a strip in pixels, counted from the left edge of the first. */
final class Strip {
  /** No column is wider, whatever its windows ask for, so that its frames fit X's coordinates. */
  private static final int MAX_WIDTH = 16_000;

  private static final int MIN_WIDTH = 16;

  final Container root;

  /** The room that the strip has on the monitor. */
  final Rect area;

  private final int gap;

  /** Where each column begins, and then where one more would. */
  private final int[] starts;

  Strip(LayoutContext context, Rect area, int gap) {
    this(context, context.root(), area, gap);
  }

  private Strip(LayoutContext context, Container tree, Rect area, int gap) {
    this.root = Columns.shaped(context, tree);
    this.area = area;
    this.gap = gap;
    this.starts = new int[root.size() + 1];
    Map<WindowId, Integer> least = context.leastWidths();
    for (int i = 0; i < root.size(); i++) {
      int width = Math.max(MIN_WIDTH, wantedWidth(i));
      for (WindowId window : least.isEmpty() ? List.<WindowId>of() : root.node(i).windows()) {
        width = Math.max(width, Math.min(least.getOrDefault(window, 0), MAX_WIDTH));
      }
      starts[i + 1] = starts[i] + width + gap;
    }
  }

  /** Measures the strip in the room that it has on the screen. */
  static Strip onScreen(LayoutContext context) {
    TileGeometry tiles = context.tiles();
    return new Strip(context, tiles.area(), tiles.gap());
  }

  /** Measures another tree in the same room. */
  Strip with(LayoutContext context, Container tree) {
    return new Strip(context, tree, area, gap);
  }

  int start(int column) {
    return starts[column];
  }

  int end(int column) {
    return starts[column + 1] - gap;
  }

  int length() {
    return end(root.size() - 1);
  }

  /**
   * Gives the share of the work area that a column takes, which is more than its own if a window
   * needs that.
   */
  double share(int column) {
    int width = end(column) - start(column);
    return width == wantedWidth(column)
        ? Columns.shareOf(root.children().get(column))
        : (double) (width + gap) / (area.width() + gap);
  }

  OptionalInt columnOf(WindowId window) {
    for (int i = 0; i < root.size(); i++) {
      if (root.node(i).holds(window)) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** Finds the first column that ends after a place on the strip, or else the last one. */
  int firstAfter(int place) {
    int column = 0;
    while (column < root.size() - 1 && end(column) <= place) {
      column++;
    }
    return column;
  }

  /**
   * Gives the columns' rectangles on the screen, when the place {@code offset} is at the left of
   * the area.
   */
  List<Rect> columnsAt(int offset) {
    List<Rect> columns = new ArrayList<>(root.size());
    for (int i = 0; i < root.size(); i++) {
      columns.add(
          new Rect(area.x() + start(i) - offset, area.y(), end(i) - start(i), area.height()));
    }
    return columns;
  }

  private int wantedWidth(int column) {
    return requireNonNull(root.children().get(column).width()).pixels(area.width() + gap) - gap;
  }
}
