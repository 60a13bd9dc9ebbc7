package gar.tree;

import gar.api.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Moves nodes within one tree, by i3's rules. */
public final class TreeMoves {
  private final FocusHistory focus;
  private final UnaryOperator<Node> asChildOfRoot;

  /**
   * The function {@code asChildOfRoot} gives what stands for a node that moves directly into the
   * root.
   */
  public TreeMoves(FocusHistory focus, UnaryOperator<Node> asChildOfRoot) {
    this.focus = focus;
    this.asChildOfRoot = asChildOfRoot;
  }

  /** Lets two nodes of one tree trade places, unless one holds the other. */
  public static Node swap(Zipper first, Zipper second) {
    return first.isWithin(second) || second.isWithin(first)
        ? first.root()
        : second.in(first.replace(second.node())).replace(first.node());
  }

  /**
   * Takes a node out of its place, and puts {@code arriving} before or after {@code sibling} in its
   * stead.
   */
  public static Container relocate(Zipper node, Node arriving, Zipper sibling, boolean after) {
    return ((Container) sibling.in(node.replace(Placeholder.EMPTY)).insert(arriving, after))
        .withoutPlaceholders();
  }

  /** Says whether a step only lets a node trade places with the window beside it. */
  public static boolean passesAWindow(Zipper node, Direction direction) {
    return siblingAlong(node, direction).filter(at -> at.node() instanceof Leaf).isPresent();
  }

  /**
   * Moves a node one step, and gives the whole tree. It gives nothing for a node at the edge of the
   * tree.
   */
  public Optional<Node> step(Zipper node, Direction direction) {
    Zipper sibling = siblingAlong(node, direction).orElse(null);
    if (sibling == null) {
      return outOfItsContainer(node, direction);
    } else if (sibling.node() instanceof Container) {
      return Optional.of(into(node, sibling, direction));
    }
    List<Container.Child> children = new ArrayList<>(node.holder().children());
    Collections.swap(children, node.index(), sibling.index());
    return Optional.of(node.up().replace(node.holder().withChildren(List.copyOf(children))));
  }

  private static Optional<Zipper> siblingAlong(Zipper node, Direction direction) {
    return node.sibling(direction).filter(at -> at.holder().kind().runsAlong(direction));
  }

  /** Takes a node to the nearest enclosing container that runs its way. */
  private Optional<Node> outOfItsContainer(Zipper node, Direction direction) {
    if (node.up().isRoot() && node.holder().kind().runsAlong(direction)) {
      return Optional.empty();
    }
    Zipper above = node.up().closest(at -> at.holder().kind().runsAlong(direction)).orElse(null);
    if (above == null) {
      return Optional.of(
          Container.halving(
                  node.replace(Placeholder.EMPTY), direction, asChildOfRoot.apply(node.node()))
              .withoutPlaceholders());
    }
    Zipper next = above.sibling(direction).orElse(null);
    if (next != null && next.node() instanceof Container) {
      return Optional.of(into(node, next, direction));
    }
    boolean aloneAtTheEdge = next == null && node.level() == 2 && node.holder().size() == 1;
    return aloneAtTheEdge
        ? Optional.empty()
        : Optional.of(beside(node, above, direction.isForward()));
  }

  /** Enters a container, beside the window that is met first on the way in. */
  private Node into(Zipper node, Zipper branch, Direction direction) {
    Zipper target = branch;
    while (target.node() instanceof Container container) {
      int nearest = direction.isForward() ? 0 : container.size() - 1;
      target =
          target.child(
              container.kind().runsAlong(direction) ? nearest : focus.activeChild(container));
    }
    return beside(
        node, target, !direction.isForward() || !target.holder().kind().runsAlong(direction));
  }

  private Node beside(Zipper node, Zipper target, boolean after) {
    return relocate(
        node, target.up().isRoot() ? asChildOfRoot.apply(node.node()) : node.node(), target, after);
  }
}
