package gar.placement;

import gar.api.ContainerKind;
import gar.api.LayoutName;
import gar.api.Setting;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.CustomLayout;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where a workspace's tiles are. A group of windows is one tile, with its tabs inside the frame. A
 * group that holds containers has a strip of its own above them.
 *
 * @param tree the tree that its layout shows
 * @param area the work area, less the outer gap
 * @param rowHeight the height of one title
 */
public record TileGeometry(
    Node tree, Rect area, int gap, int rowHeight, List<PlacedTile> all, List<PlacedStrip> strips) {
  /**
   * A window or a group of windows, and the rectangle of its frame.
   *
   * @param shown false inside a tab that is not
   * @param isTab whether a strip above it has its title
   */
  public record PlacedTile(Node tile, Rect rect, boolean shown, boolean isTab) {}

  /** The strip of a group that holds containers, and is not inside a hidden tab. */
  public record PlacedStrip(Container group, Rect rect) {}

  /** The tiles as they are on the screen. Gaps halve until every client has a pixel. */
  public static TileGeometry of(State state, Workspace workspace) {
    Rect free = WorkArea.of(state, workspace);
    boolean gapless = state.get(Setting.SMART_GAPS, workspace) && showsOneTile(workspace);
    OuterGaps outer = gapless ? OuterGaps.NONE : OuterGaps.of(state, workspace);
    int inner = gapless ? 0 : state.get(Setting.GAP_INNER, workspace);
    while (true) {
      TileGeometry tiles = of(workspace, outer.within(free), inner, FrameExtents.rowHeight(state));
      if ((outer.isNone() && inner == 0) || tiles.allExceed(2 * state.get(Setting.BORDER_WIDTH))) {
        return tiles;
      }
      outer = outer.halved();
      inner /= 2;
    }
  }

  /** The tiles as they would be with no gaps or strips, so that neighbours touch. */
  public static TileGeometry touching(State state, Workspace workspace) {
    return of(workspace, WorkArea.of(state, workspace), 0, 0);
  }

  public static boolean showsOneTile(Workspace workspace) {
    Node node = workspace.root();
    while (node instanceof Container container
        && (container.size() == 1 || (container.isGroup() && container.size() > 1))) {
      node = container.node(container.size() == 1 ? 0 : workspace.activeChild(container));
    }
    return node instanceof Leaf || workspace.layout() == LayoutName.MONOCLE;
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

  private static TileGeometry of(Workspace workspace, Rect area, int gap, int rowHeight) {
    Node tree = Layouts.shown(workspace);
    TileGeometry tiles =
        new TileGeometry(tree, area, gap, rowHeight, new ArrayList<>(), new ArrayList<>());
    if (workspace.layout() == LayoutName.MONOCLE) {
      tree.tiles().forEach(tile -> tiles.all.add(new PlacedTile(tile, area, true, false)));
    } else if (!workspace.tiling().isEmpty()) {
      tiles.place(workspace, tree, area, true, false);
    }
    return tiles;
  }

  /** Where the children of a container go that has a rectangle. */
  public Rect[] areasOf(Container container, Rect rect) {
    if (!container.isGroup()) {
      return container.divide(rect, gap);
    }
    int height = Math.max(0, Math.min(stripHeight(container, rowHeight), rect.height() - 1));
    Rect[] areas = new Rect[container.size()];
    Arrays.fill(areas, new Rect(rect.x(), rect.y() + height, rect.width(), rect.height() - height));
    return areas;
  }

  private void place(Workspace workspace, Node node, Rect rect, boolean shown, boolean isTab) {
    if (node == CustomLayout.EMPTY_PLACE) {
      return;
    }
    if (!(node instanceof Container container) || container.isTile()) {
      all.add(new PlacedTile(node, rect, shown, isTab));
      return;
    }
    Rect[] areas = areasOf(container, rect);
    boolean group = container.isGroup();
    int active = group ? workspace.activeChild(container) : 0;
    if (group && shown && areas[0].y() > rect.y()) {
      strips.add(new PlacedStrip(container, rect.sized(rect.width(), areas[0].y() - rect.y())));
    }
    for (int i = 0; i < areas.length; i++) {
      place(workspace, container.node(i), areas[i], shown && (!group || i == active), group);
    }
  }

  private boolean allExceed(int length) {
    return first(placed -> placed.rect.width() <= length || placed.rect.height() <= length)
        .isEmpty();
  }
}
