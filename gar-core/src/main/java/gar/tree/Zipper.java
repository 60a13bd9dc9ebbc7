package gar.tree;

import static java.util.Objects.requireNonNull;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.geometry.Rect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of a tree, with the way back up to the root.
 *
 * @param index its place among its parent's children
 */
public record Zipper(Node node, @Nullable Zipper parent, int index) {
  public static Zipper at(Node root) {
    return new Zipper(root, null, 0);
  }

  /** Finds the way to a window or a container. */
  public static Optional<Zipper> to(Node root, NodeRef ref) {
    return ref instanceof WindowId window
        ? find(root, node -> node instanceof Leaf leaf && leaf.holds(window))
        : toContainer(root, ref.value());
  }

  /** The way to the container with an id. */
  public static Optional<Zipper> toContainer(Node root, int id) {
    return id == Container.UNNUMBERED
        ? Optional.empty()
        : find(root, node -> node instanceof Container container && container.id() == id);
  }

  /** The way to the largest window or group, the first of equals. */
  public static Zipper toLargest(Node root) {
    Zipper at = at(root);
    while (at.node instanceof Container split && !split.isGroup()) {
      int best = 0;
      double most = 0;
      for (int i = 0; i < split.size(); i++) {
        double share = split.weight(i) * largestShare(split.node(i));
        best = share > most ? i : best;
        most = Math.max(most, share);
      }
      at = at.child(best);
    }
    return at;
  }

  public Container container() {
    return (Container) node;
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** Gives the root of the tree that this node is in. */
  public Node root() {
    return parent == null ? node : parent.root();
  }

  /** Names this node, which must be a window or a container. */
  public NodeRef ref() {
    return node instanceof Leaf leaf ? leaf.window() : container().ref();
  }

  /**
   * Gives the group that this window is a tab of if all its tabs are windows, and else this node.
   */
  public Zipper tile() {
    return isTab() && holder().isTile() ? up() : this;
  }

  public Zipper up() {
    return requireNonNull(parent);
  }

  /** The container that holds this node. */
  public Container holder() {
    return up().container();
  }

  public Zipper child(int position) {
    return new Zipper(container().node(position), this, position);
  }

  /** How many containers lie above it. */
  public int level() {
    return parent == null ? 0 : parent.level() + 1;
  }

  public boolean isTab() {
    return parent != null && holder().isGroup();
  }

  /** The next child of the same container in a direction, whatever the container's kind. */
  public Optional<Zipper> sibling(Direction direction) {
    int next = index + (direction.isForward() ? 1 : -1);
    return parent == null || next < 0 || next == holder().size()
        ? Optional.empty()
        : Optional.of(parent.child(next));
  }

  /** This node or the nearest above it, the root aside, that passes a test. */
  public Optional<Zipper> closest(Predicate<Zipper> test) {
    return parent == null
        ? Optional.empty()
        : test.test(this) ? Optional.of(this) : parent.closest(test);
  }

  /** For a tab, the outermost group that it is directly in; else this node. */
  public Zipper withItsTabs() {
    return isTab() ? up().withItsTabs() : this;
  }

  /** This node or the nearest above it that shares a split along a direction's axis with others. */
  public Optional<Zipper> inSplitAlong(Direction direction) {
    return closest(
        at -> at.holder().kind() == ContainerKind.along(direction) && at.holder().size() > 1);
  }

  /** The node before the line of a split that runs along one side of this node. */
  public Optional<Zipper> beforeLineAt(Direction side) {
    return closest(
            at -> at.holder().kind() == ContainerKind.along(side) && at.sibling(side).isPresent())
        .flatMap(at -> side.isForward() ? Optional.of(at) : at.sibling(side));
  }

  /** Whether this node is another of the same tree, or lies inside it. */
  public boolean isWithin(Zipper other) {
    return node == other.node || (parent != null && parent.isWithin(other));
  }

  /** Finds this place in another tree, which must have the same containers down to it. */
  public Zipper in(Node root) {
    return parent == null ? at(root) : parent.in(root).child(index);
  }

  /** The whole tree, with another node here. */
  public Node replace(Node other) {
    return parent == null ? other : parent.replace(holder().withNode(index, other));
  }

  /** The whole tree, with a new sibling just before or after this node. */
  public Node insert(Node added, boolean after) {
    return up().replace(holder().inserting(index + (after ? 1 : 0), added));
  }

  /** This node's part of the root's area, with no room left for tab strips. */
  public Rect area(Rect whole, int gap) {
    if (parent == null) {
      return whole;
    }
    Rect shared = parent.area(whole, gap);
    return isTab() ? shared : holder().divide(shared, gap)[index];
  }

  private static double largestShare(Node node) {
    return node instanceof Container container ? container.summary().largestShare() : 1;
  }

  private static Optional<Zipper> find(Node root, Predicate<Node> wanted) {
    Deque<Integer> path = new ArrayDeque<>();
    if (!search(root, wanted, path)) {
      return Optional.empty();
    }
    Zipper at = at(root);
    for (int position : path) {
      at = at.child(position);
    }
    return Optional.of(at);
  }

  private static boolean search(Node node, Predicate<Node> wanted, Deque<Integer> path) {
    if (wanted.test(node)) {
      return true;
    } else if (node instanceof Container container) {
      for (int i = container.size() - 1; i >= 0; i--) {
        if (search(container.node(i), wanted, path)) {
          path.push(i);
          return true;
        }
      }
    }
    return false;
  }
}
