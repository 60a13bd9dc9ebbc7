package gar.layout.manual;

import gar.collect.Lists;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes out the pairs of containers that undo each other, such as a row in a column of one in a
 * row. An instance serves one tree.
 */
final class Flattening {
  /** The nodes that have moved up. i3 counts them as the least recently used, in this order. */
  private final List<Node> lifted = new ArrayList<>();

  private final FocusHistory focus;

  Flattening(FocusHistory focus) {
    this.focus = focus;
  }

  /** Gives this very container if there is nothing to take out. */
  Container flatten(Container parent) {
    List<Container.Child> children = new ArrayList<>();
    for (int i = 0; i < parent.size(); i++) {
      double weight = parent.weight(i);
      if (parent.node(i) instanceof Container outer
          && outer.size() == 1
          && outer.node(0) instanceof Container inner
          && !outer.isGroup()
          && inner.kind() == outer.kind().turned()
          && inner.kind().isHorizontal() == parent.kind().isHorizontal()) {
        Node staysInUse =
            focus.activeChild(parent) == i ? inner.node(focus.activeChild(inner)) : outer;
        inner.nodes().forEach(node -> children.add(new Container.Child(node, weight)));
        lifted.addAll(Lists.filter(inner.nodes(), node -> node != staysInUse));
      } else {
        children.add(
            new Container.Child(
                parent.node(i) instanceof Container other ? flatten(other) : parent.node(i),
                weight));
      }
    }
    return Lists.map(children, Container.Child::node).equals(parent.nodes())
        ? parent
        : parent.withChildren(Container.rescaled(children));
  }

  /** Gives the order of focus once {@code root} has been flattened. */
  FocusHistory focusAfterwards(Container root) {
    if (lifted.isEmpty()) {
      return focus;
    }
    List<WindowId> tiles = new ArrayList<>(Lists.filter(focus.order(), root::holds));
    tiles.sort(
        Comparator.comparingInt(
            window -> Lists.map(lifted, node -> node.holds(window)).indexOf(true)));
    return focus.reorder(tiles);
  }
}
