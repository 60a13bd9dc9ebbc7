package gar.layout.scrolling;

import gar.api.Direction;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.Placeholder;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Changes which windows the columns of a strip have, and in what order. Each method gives the whole
 * tree.
 */
final class ColumnMoves {
  private ColumnMoves() {}

  /**
   * Puts a node on one side of a tile: in a new column at the left or right, or else in the tile's
   * column.
   */
  static Node insertBeside(Zipper column, Zipper tile, Direction side, Node node) {
    if (side.isHorizontal()) {
      return column.insert(node, side.isForward());
    }
    return tile.up().isRoot()
        ? tile.replace(Container.halving(tile.node(), side, node))
        : tile.insert(node, side.isForward());
  }

  /** Lets a node trade places with its sibling in a direction. A column takes its width along. */
  static Optional<Node> pastSibling(Zipper node, Direction direction) {
    return node.sibling(direction)
        .map(
            other -> {
              List<Container.Child> children = new ArrayList<>(node.holder().children());
              Collections.swap(children, node.index(), other.index());
              return node.up().replace(node.holder().withChildren(List.copyOf(children)));
            });
  }

  /** Takes a whole column to the foot of its neighbour. */
  static Optional<Node> intoNeighbour(Zipper column, Direction direction) {
    return column
        .sibling(direction)
        .map(
            other ->
                column
                    .holder()
                    .withNode(other.index(), Columns.joined(other.node(), column.node()))
                    .mapNodes(each -> each == column.node() ? null : each));
  }

  /** Takes a node out of its column, to a new column that is as wide. */
  static Node outOfColumn(Zipper column, Zipper node, Direction direction) {
    Container rest = ((Container) node.replace(Placeholder.EMPTY)).withoutPlaceholders();
    Container.Child old = rest.children().get(column.index());
    int index = column.index() + (direction.isForward() ? 1 : 0);
    return Columns.withShare(
        rest.inserting(index, old.withNode(node.node())), index, Columns.shareOf(old));
  }
}
