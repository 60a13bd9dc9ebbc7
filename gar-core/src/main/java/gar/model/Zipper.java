package gar.model;

import static java.util.Objects.requireNonNull;

import gar.api.Direction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of a tree, with the way back up to the root: a zipper.
 *
 * @param isFirst whether the node is its parent's left or upper child
 */
public record Zipper(Tree node, @Nullable Zipper parent, boolean isFirst) {
  /** The way to the tile that holds a window. */
  public static Optional<Zipper> to(@Nullable Tree root, WindowId window) {
    Deque<Boolean> turns = new ArrayDeque<>();
    if (root == null || !search(root, window, turns)) {
      return Optional.empty();
    }
    Zipper zipper = new Zipper(root, null, true);
    for (boolean first : turns) {
      zipper = zipper.child(first);
    }
    return Optional.of(zipper);
  }

  /** The way to the largest tile, the first of equals. */
  public static Zipper toLargest(Tree root) {
    Zipper zipper = new Zipper(root, null, true);
    while (zipper.node instanceof Split split) {
      zipper =
          zipper.child(
              split.ratio() * split.first().largestShare()
                  >= (1 - split.ratio()) * split.second().largestShare());
    }
    return zipper;
  }

  public Tile tile() {
    return (Tile) node;
  }

  public Split split() {
    return (Split) node;
  }

  /** The way to the nearest enclosing split that divides space along a direction's axis. */
  public Optional<Zipper> childOfSplitAlong(Direction direction) {
    if (parent == null) {
      return Optional.empty();
    }
    return parent.split().sideBySide() == direction.isHorizontal()
        ? Optional.of(this)
        : parent.childOfSplitAlong(direction);
  }

  /** The split whose dividing line runs along one side of this node. */
  public Optional<Zipper> splitAt(Direction side) {
    return childOfSplitAlong(side)
        .flatMap(
            child ->
                child.isFirst == side.isForward()
                    ? Optional.of(child.up())
                    : child.up().splitAt(side));
  }

  public Zipper up() {
    return requireNonNull(parent);
  }

  /** The whole tree, with another node here. */
  public Tree replace(Tree other) {
    if (parent == null) {
      return other;
    }
    Split split = parent.split();
    return parent.replace(
        isFirst
            ? split.withChildren(other, split.second())
            : split.withChildren(split.first(), other));
  }

  /** This node's part of the root's area. */
  public Rect area(Rect whole, int gap) {
    if (parent == null) {
      return whole;
    }
    Rect shared = parent.area(whole, gap);
    return isFirst ? parent.split().firstArea(shared, gap) : parent.split().secondArea(shared, gap);
  }

  private Zipper child(boolean first) {
    return new Zipper(first ? split().first() : split().second(), this, first);
  }

  private static boolean search(Tree tree, WindowId window, Deque<Boolean> turns) {
    if (!(tree instanceof Split split)) {
      return ((Tile) tree).holds(window);
    }
    boolean inFirst = search(split.first(), window, turns);
    if (inFirst || search(split.second(), window, turns)) {
      turns.push(inFirst);
      return true;
    }
    return false;
  }
}
