package gar.layout.bsp;

import gar.api.Direction;
import gar.api.Setting;
import gar.geometry.Rect;
import gar.layout.LayoutContext;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.Zipper;
import java.util.Optional;

/** Makes room in a tree by halving a tile. */
final class SmartSplit {
  private SmartSplit() {}

  /**
   * Halves {@code near} across its longer side, or the largest tile if {@code near} is missing or
   * too small.
   */
  static Node split(LayoutContext context, Optional<Zipper> near, Node node) {
    Rect area = context.area();
    int gap = context.get(Setting.GAP_INNER);
    Zipper target =
        near.filter(tile -> hasRoom(context, tile.area(area, gap), gap))
            .orElseGet(() -> Zipper.toLargest(context.root()));
    return halve(target, sideFor(context, target.area(area, gap)), node);
  }

  /**
   * Gives one side of {@code target} to a node. A new window is never refused, so where the tree
   * may grow no deeper it joins a container.
   */
  static Node halve(Zipper target, Direction side, Node node) {
    if (target.level() + target.node().depth() >= Container.MAX_DEPTH) {
      return (target.isRoot() ? target.child(0) : target).insert(node, side.isForward());
    }
    return target.replace(Container.halving(target.node(), side, node));
  }

  private static Direction sideFor(LayoutContext context, Rect tile) {
    return tile.width() > tile.height() * context.get(Setting.SPLIT_BIAS)
        ? Direction.RIGHT
        : Direction.DOWN;
  }

  private static boolean hasRoom(LayoutContext context, Rect tile, int gap) {
    boolean sideBySide = sideFor(context, tile).isHorizontal();
    int halved = ((sideBySide ? tile.width() : tile.height()) - gap) / 2;
    return Math.min(halved, sideBySide ? tile.height() : tile.width())
        >= Math.max(1, context.get(Setting.MIN_TILE_SIZE));
  }
}
