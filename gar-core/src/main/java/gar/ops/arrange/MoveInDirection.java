package gar.ops.arrange;

import gar.api.Direction;
import gar.model.Client;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.ops.floating.Floats;
import gar.ops.focus.Focus;
import gar.ops.focus.Selection;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** {@code move}: one step through the tree, by i3's rules. */
public final class MoveInDirection {
  private static final int FLOAT_STEP = 20;

  /** Holds a moving node's old place until it has its new one. No window has this id. */
  static final Leaf VACATED = new Leaf(new WindowId(0));

  private MoveInDirection() {}

  public static State move(State state, WindowId window, Direction direction) {
    Client client = state.client(window);
    Workspace workspace = state.workspaceOf(window);
    Zipper node = Selection.nodeOf(state, window).orElse(null);
    if (client.isFloat()) {
      return client.isFullscreen()
          ? Neighbours.swap(state, client, direction)
          : Floats.shift(state, window, direction, FLOAT_STEP);
    } else if (node == null || node.isRoot()) {
      return state;
    } else if (client.isFullscreen() || (node.up().isRoot() && node.holder().size() == 1)) {
      return toNextMonitor(state, window, node, direction);
    } else if (!workspace.showsTheTree()) {
      return Neighbours.of(state, client, direction).isPresent()
          ? Neighbours.swap(state, client, direction)
          : toNextMonitor(state, window, node, direction);
    }
    Zipper sibling =
        node.sibling(direction).filter(at -> at.holder().kind().runsAlong(direction)).orElse(null);
    if (sibling != null && sibling.node() instanceof Leaf) {
      List<Container.Child> children = new ArrayList<>(node.holder().children());
      Collections.swap(children, node.index(), sibling.index());
      return state.withTreeOf(
          window, node.up().replace(node.holder().withChildren(List.copyOf(children))));
    }
    Optional<Node> tree =
        sibling != null
            ? Optional.of(into(workspace, node, sibling, direction))
            : outOfItsContainer(workspace, node, direction);
    if (tree.isEmpty()) {
      return toNextMonitor(state, window, node, direction);
    }
    Tiling moved = workspace.tiling().withTree(tree.get()).replacing(VACATED.window(), null);
    return Flattening.apply(state.with(workspace.promoteSibling(node).withTiling(moved)));
  }

  /**
   * The tree with a node taken to the nearest enclosing container that runs its way, unless it is
   * at the workspace's edge.
   */
  private static Optional<Node> outOfItsContainer(
      Workspace workspace, Zipper node, Direction direction) {
    if (node.up().isRoot() && node.holder().kind().runsAlong(direction)) {
      return Optional.empty();
    }
    Zipper above = node.up().closest(at -> at.holder().kind().runsAlong(direction)).orElse(null);
    if (above == null) {
      Node added = Insertion.asChildOfRoot(workspace.tiling(), node.node());
      return Optional.of(Container.halving(node.replace(VACATED), direction, added));
    }
    Zipper next = above.sibling(direction).orElse(null);
    if (next != null && next.node() instanceof Container) {
      return Optional.of(into(workspace, node, next, direction));
    }
    boolean aloneAtTheEdge = next == null && node.level() == 2 && node.holder().size() == 1;
    return aloneAtTheEdge
        ? Optional.empty()
        : Optional.of(beside(workspace, node, above, direction.isForward()));
  }

  /** Enters a container, beside the window that is met first on the way in. */
  private static Node into(Workspace workspace, Zipper node, Zipper branch, Direction direction) {
    Zipper target = branch;
    while (target.node() instanceof Container container) {
      int nearest = direction.isForward() ? 0 : container.size() - 1;
      target =
          target.child(
              container.kind().runsAlong(direction) ? nearest : workspace.activeChild(container));
    }
    return beside(
        workspace,
        node,
        target,
        !direction.isForward() || !target.holder().kind().runsAlong(direction));
  }

  private static Node beside(Workspace workspace, Zipper node, Zipper target, boolean after) {
    Node added =
        target.up().isRoot()
            ? Insertion.asChildOfRoot(workspace.tiling(), node.node())
            : node.node();
    return target.in(node.replace(VACATED)).insert(added, after);
  }

  private static State toNextMonitor(
      State state, WindowId window, Zipper node, Direction direction) {
    Workspace here = state.workspaceOf(window);
    Workspace there = Neighbours.across(state, here, direction).orElse(null);
    if (there == null) {
      return state;
    }
    State next = WorkspaceMembership.detachWithDialogs(state, here, node, there.id());
    next =
        next.with(
            Insertion.atEdge(next, next.workspace(there.id()), node.node(), direction.opposite()));
    return Flattening.apply(Focus.follow(state, next, window));
  }
}
