package gar.ops.arrange;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes out the pairs of containers that undo each other, such as a row in a column of one in a
 * row. i3 does so on every workspace, after a move and after a workspace's layout has changed.
 */
final class Flattening {
  /** The nodes that have moved up. i3 counts them as the least recently used, in this order. */
  private final List<Node> lifted = new ArrayList<>();

  private final Workspace workspace;

  private Flattening(Workspace workspace) {
    this.workspace = workspace;
  }

  static State apply(State state) {
    State next = state;
    for (Workspace workspace : Lists.filter(state.workspaces(), each -> each.tiling().isManual())) {
      next = next.with(new Flattening(workspace).flattened());
    }
    return next;
  }

  private Workspace flattened() {
    Workspace next = workspace.withTree(flatten(workspace.root()));
    if (lifted.isEmpty()) {
      return next;
    }
    List<Client> byUse = new ArrayList<>(Lists.filter(workspace.clients(), Client::isTile));
    byUse.sort(Comparator.comparingLong(Client::focusedAt).reversed());
    List<Long> stamps = Lists.map(byUse, Client::focusedAt);
    byUse.sort(
        Comparator.comparingInt(
            client -> Lists.map(lifted, node -> node.holds(client.id())).indexOf(true)));
    for (int i = 0; i < byUse.size(); i++) {
      next = next.with(byUse.get(i).withFocusedAt(stamps.get(i)));
    }
    return next;
  }

  private Container flatten(Container parent) {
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
            workspace.activeChild(parent) == i ? inner.node(workspace.activeChild(inner)) : outer;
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
}
