package gar.layout;

import gar.api.ContainerKind;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where the tiles of a tree are. A group of windows is one tile, with its tabs inside the frame. A
 * group that holds containers has a strip of its own above them.
 *
 * @param tree the tree that is shown
 * @param area the room that the tree has
 * @param rowHeight the height of one title
 * @param stripsLoneTabs whether a group has a strip when its only child is a container
 * @param columns where the children of the root lie if that is a strip, which may be far outside
 *     the area; else empty
 */
public record TileGeometry(
    Node tree,
    Rect area,
    int gap,
    int rowHeight,
    boolean stripsLoneTabs,
    List<Rect> columns,
    List<PlacedTile> all,
    List<PlacedStrip> strips) {
  /**
   * A window or a group of windows, and the rectangle of its frame.
   *
   * @param shown false inside a tab that is not
   * @param isTab whether a strip above it has its title
   */
  public record PlacedTile(Node tile, Rect rect, boolean shown, boolean isTab) {}

  /** The strip of a group that holds containers, and is not inside a hidden tab. */
  public record PlacedStrip(Container group, Rect rect) {}

  /** Lays a tree out in an area. The {@code focus} decides which tabs are shown. */
  public static TileGeometry of(
      Node tree, FocusHistory focus, Rect area, int gap, int rowHeight, boolean stripsLoneTabs) {
    return of(tree, List.of(), focus, area, gap, rowHeight, stripsLoneTabs);
  }

  /** Lays a tree out whose root has its children in some {@code columns}. */
  public static TileGeometry of(
      Node tree,
      List<Rect> columns,
      FocusHistory focus,
      Rect area,
      int gap,
      int rowHeight,
      boolean stripsLoneTabs) {
    TileGeometry tiles =
        new TileGeometry(
            tree,
            area,
            gap,
            rowHeight,
            stripsLoneTabs,
            columns,
            new ArrayList<>(),
            new ArrayList<>());
    if (!(tree instanceof Container root && root.size() == 0)) {
      tiles.place(focus, tree, area, true, false);
    }
    return tiles;
  }

  /** The height of a group's titles. */
  public static int stripHeight(Container group, int rowHeight) {
    return rowHeight * (group.kind() == ContainerKind.STACKED ? group.size() : 1);
  }

  public Optional<PlacedTile> holding(WindowId window) {
    return first(placed -> placed.tile.holds(window));
  }

  /** The tile in sight at a point, with its half of the gaps around it. */
  public Optional<PlacedTile> at(Point point) {
    return first(placed -> placed.shown && placed.rect.inset(-(gap + 1) / 2).contains(point));
  }

  public Optional<PlacedTile> first(Predicate<PlacedTile> wanted) {
    for (PlacedTile placed : all) {
      if (wanted.test(placed)) {
        return Optional.of(placed);
      }
    }
    return Optional.empty();
  }

  /** Where the children of a container go that has a rectangle. */
  public Rect[] areasOf(Container container, Rect rect) {
    if (container == tree && !columns.isEmpty()) {
      return columns.toArray(new Rect[0]);
    } else if (!container.isGroup()) {
      return container.divide(rect, gap);
    }
    if (container.size() == 1 && !stripsLoneTabs) {
      return new Rect[] {rect};
    }
    int height = Math.max(0, Math.min(stripHeight(container, rowHeight), rect.height() - 1));
    Rect[] areas = new Rect[container.size()];
    Arrays.fill(areas, new Rect(rect.x(), rect.y() + height, rect.width(), rect.height() - height));
    return areas;
  }

  /** Gives the length of the split that holds a node, with one gap for each child. */
  public double lengthOfSplitAround(Zipper node) {
    return Math.max(1, node.holder().length(areaOf(node.up())) + gap);
  }

  /**
   * Gives the width of the area with one gap, which is what the width of a column is a share of.
   */
  public double lengthAcross() {
    return Math.max(1, area.width() + gap);
  }

  /** Gives a node's part of the area, with no room left for tab strips. */
  public Rect areaOf(Zipper node) {
    if (node.isRoot()) {
      return area;
    }
    return node.isTab()
        ? areaOf(node.up())
        : areasOf(node.holder(), areaOf(node.up()))[node.index()];
  }

  private void place(FocusHistory focus, Node node, Rect rect, boolean shown, boolean isTab) {
    if (node instanceof Placeholder) {
      return;
    }
    if (!(node instanceof Container container) || container.isTile()) {
      all.add(new PlacedTile(node, rect, shown, isTab));
      return;
    }
    Rect[] areas = areasOf(container, rect);
    boolean group = container.isGroup();
    int active = group ? focus.activeChild(container) : 0;
    if (group && shown && areas[0].y() > rect.y()) {
      strips.add(new PlacedStrip(container, rect.sized(rect.width(), areas[0].y() - rect.y())));
    }
    for (int i = 0; i < areas.length; i++) {
      place(
          focus,
          container.node(i),
          areas[i],
          shown && (!group || i == active),
          group && areas[0].y() > rect.y());
    }
  }
}
