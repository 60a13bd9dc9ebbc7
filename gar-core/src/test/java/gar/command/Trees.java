package gar.command;

import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.stream.Stream;

/** Literals for trees: {@code row(1, column(2, tabs(3, 4)))}. A number is a window. */
public final class Trees {
  private Trees() {}

  public static Node tile(int window) {
    return new Leaf(new WindowId(window));
  }

  public static Node row(Object... children) {
    return container(ContainerKind.ROW, children);
  }

  public static Node column(Object... children) {
    return container(ContainerKind.COLUMN, children);
  }

  public static Node tabs(Object... children) {
    return container(ContainerKind.TABBED, children);
  }

  /**
   * A tree without its ids, weights and tab styles, to compare with a literal. A root of one is
   * left out.
   */
  public static Node shape(Container root) {
    return root.size() == 0
        ? null
        : bare(root.size() == 1 && !root.explicit() ? root.node(0) : root);
  }

  private static Node bare(Node node) {
    return node instanceof Container container
        ? container(
            container.isGroup() ? ContainerKind.TABBED : container.kind(),
            Lists.map(container.nodes(), Trees::bare).toArray())
        : node;
  }

  private static Node container(ContainerKind kind, Object[] children) {
    return Container.of(
        kind,
        Stream.of(children)
            .map(part -> part instanceof Integer window ? tile(window) : (Node) part)
            .toArray(Node[]::new));
  }
}
