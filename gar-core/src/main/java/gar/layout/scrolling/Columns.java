package gar.layout.scrolling;

import static java.util.Objects.requireNonNull;

import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.layout.LayoutContext;
import gar.tree.ColumnWidth;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a tree in the shape of a strip. Its root is a row, and each child of that has a width and
 * is a column: one tile, or several on top of each other.
 *
 * <pre>
 * row ─┬─ window
 *      ├─ column ─┬─ window
 *      │          └─ tabs ── window, window
 *      └─ tabs ── window, window
 * </pre>
 */
final class Columns {
  private Columns() {}

  /**
   * Makes a column of each window and each group of tabs of a tree, in its order. The columns have
   * no width yet.
   */
  static Container from(Container tree) {
    return Container.of(ContainerKind.ROW, tilesOf(tree).toArray(new Node[0]));
  }

  /** Gives the strip that a tree stands for, which is this very tree if it has the shape. */
  static Container shaped(LayoutContext context, Container root) {
    if (root.size() == 0 || isStrip(root)) {
      return root;
    }
    List<Container.Child> columns = new ArrayList<>();
    for (Container.Child child :
        root.isGroup() ? List.of(new Container.Child(root, 1)) : root.children()) {
      addColumns(child, columns);
    }
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).width() == null) {
        setShare(columns, i, context.columnWidthFor(columns.get(i).node().windows().get(0)));
      }
    }
    return row(root.isGroup() ? Container.UNNUMBERED : root.id(), columns);
  }

  static double shareOf(Container.Child column) {
    return requireNonNull(column.width()).share();
  }

  /** Gives one column of a strip another share, and leaves the others as they are. */
  static Container withShare(Container strip, int index, double share) {
    List<Container.Child> columns = new ArrayList<>(strip.children());
    setShare(columns, index, share);
    return row(strip.id(), columns);
  }

  /** Finds the column that a node is in. For the root, it is the column that was used last. */
  static Zipper around(LayoutContext context, Zipper node) {
    return node.isRoot()
        ? node.child(context.focus().activeChild(node.container()))
        : node.closest(at -> at.up().isRoot()).orElseThrow();
  }

  /** Adds a node at the foot of a column. In a column of tabs it becomes a tab. */
  static Node joined(Node column, Node added) {
    Container container =
        column instanceof Container several ? several : Container.of(ContainerKind.COLUMN, column);
    return container.inserting(container.size(), added);
  }

  /** Makes a group whose tabs are the windows of a node. */
  static Container asTabs(Node node, ContainerKind kind) {
    Container old =
        node instanceof Container container ? container : Container.of(ContainerKind.COLUMN);
    return withWindowsOf(node, old.withKind(kind));
  }

  /** Gives a container the windows of a node as its children. */
  static Container withWindowsOf(Node node, Container container) {
    return container.withChildren(
        Container.of(container.kind(), Lists.map(node.windows(), Leaf::new).toArray(new Node[0]))
            .children());
  }

  private static boolean isStrip(Container root) {
    return root.kind() == ContainerKind.ROW
        && !root.explicit()
        && !Lists.any(root.children(), child -> child.width() == null || !isColumn(child.node()))
        && hasWeightsOfItsWidths(root);
  }

  /** A column that comes back, as a minimized one does, brings a weight that may be out of date. */
  private static boolean hasWeightsOfItsWidths(Container strip) {
    Container.Child first = strip.children().get(0);
    return !Lists.any(
        strip.children(),
        column ->
            Math.abs(column.weight() * shareOf(first) - first.weight() * shareOf(column)) > 1e-12);
  }

  private static boolean isColumn(Node node) {
    return node.isTile()
        || (node instanceof Container column
            && column.kind() == ContainerKind.COLUMN
            && column.size() > 1
            && !column.explicit()
            && !Lists.any(column.children(), child -> !child.node().isTile()));
  }

  /** A row that has come into the strip falls apart into columns. */
  private static void addColumns(Container.Child child, List<Container.Child> columns) {
    if (isColumn(child.node())) {
      columns.add(child);
      return;
    }
    Container container = (Container) child.node();
    if (container.kind() == ContainerKind.ROW && container.size() > 1) {
      container.children().forEach(inner -> addColumns(inner, columns));
      return;
    }
    List<Node> tiles = tilesOf(container);
    columns.add(
        child.withNode(
            tiles.size() == 1
                ? tiles.get(0)
                : Container.of(ContainerKind.COLUMN, tiles.toArray(new Node[0]))
                    .withId(container.id())));
  }

  /**
   * Lists the windows and the outermost groups of a node. The windows of a container that is a tab
   * become tabs themselves.
   */
  private static List<Node> tilesOf(Node node) {
    if (!(node instanceof Container container) || container.isTile()) {
      return List.of(node);
    }
    return container.isGroup() && container.size() > 0
        ? List.of(asTabs(container, container.kind()))
        : container.nodes().stream().flatMap(child -> tilesOf(child).stream()).toList();
  }

  /**
   * A column is rounded so that it fits with a neighbour, and best with one that has the same
   * share.
   */
  private static void setShare(List<Container.Child> columns, int index, double share) {
    ColumnWidth left = index > 0 ? columns.get(index - 1).width() : null;
    ColumnWidth right = index + 1 < columns.size() ? columns.get(index + 1).width() : null;
    ColumnWidth width = new ColumnWidth(share, 0);
    if (right != null && (left == null || (right.share() == share && left.share() != share))) {
      width = right.precededBy(share);
    } else if (left != null) {
      width = left.followedBy(share);
    }
    columns.set(index, new Container.Child(columns.get(index).node(), share, width));
  }

  private static Container row(int id, List<Container.Child> columns) {
    return Container.of(ContainerKind.ROW)
        .withId(id)
        .withChildren(
            Container.rescaled(Lists.map(columns, column -> column.withWeight(shareOf(column)))));
  }
}
