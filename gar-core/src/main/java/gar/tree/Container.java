package gar.tree;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.collect.Lists;
import gar.geometry.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A split or a group of tabs. Only the root of a tree may be empty.
 *
 * @param id {@link #UNNUMBERED} until the store has given it one, which then lasts
 * @param lastSplit the kind that it goes back to from tabs
 * @param explicit whether the user made it, so that it lasts with one child and new windows join it
 * @param summary follows from the rest
 */
public record Container(
    int id,
    ContainerKind kind,
    ContainerKind lastSplit,
    boolean explicit,
    List<Child> children,
    Summary summary)
    implements Node {
  /**
   * An edge that lies on half a pixel must not move when its weights are scaled down and up again.
   */
  static final double ROUNDING_ERROR = 1e-6;

  public static final int UNNUMBERED = 0;

  /** How deep containers may nest, the root included. */
  public static final int MAX_DEPTH = 64;

  /**
   * A node and its share of the container's length. The shares sum to 1.
   *
   * @param width set for the columns of a strip, which has no fixed length to share
   */
  public record Child(Node node, double weight, @Nullable ColumnWidth width) {
    public Child(Node node, double weight) {
      this(node, weight, null);
    }

    public Child withNode(Node other) {
      return new Child(other, weight, width);
    }

    public Child withWeight(double other) {
      return new Child(node, other, width);
    }
  }

  /**
   * What is true of a container and all that is in it. It spares a walk through the whole tree at
   * each change.
   *
   * @param numbered whether each has an id
   * @param hasLone whether any that is not explicit has one child
   * @param largestShare the part of its area that the largest window or group has
   */
  public record Summary(boolean numbered, boolean hasLone, double largestShare) {}

  public Container(
      int id, ContainerKind kind, ContainerKind lastSplit, boolean explicit, List<Child> children) {
    this(id, kind, lastSplit, explicit, children, summarize(id, kind, explicit, children));
  }

  private static Summary summarize(
      int id, ContainerKind kind, boolean explicit, List<Child> children) {
    boolean numbered = id != UNNUMBERED;
    boolean hasLone = !explicit && children.size() == 1;
    double largest = 0;
    for (int i = 0; i < children.size(); i++) {
      Summary inner =
          children.get(i).node instanceof Container container ? container.summary : null;
      numbered &= inner == null || inner.numbered;
      hasLone |= inner != null && inner.hasLone;
      largest =
          Math.max(largest, children.get(i).weight * (inner == null ? 1 : inner.largestShare));
    }
    return new Summary(numbered, hasLone, kind.isSplit() ? largest : 1);
  }

  /** A new container whose children have equal shares. */
  public static Container of(ContainerKind kind, Node... nodes) {
    return new Container(
        UNNUMBERED,
        kind,
        ContainerKind.ROW,
        false,
        Lists.map(List.of(nodes), node -> new Child(node, 1.0 / nodes.length)));
  }

  /** Halves the space of {@code old}, and gives one side to {@code added}. */
  public static Container halving(Node old, Direction side, Node added) {
    ContainerKind kind = ContainerKind.along(side);
    return side.isForward() ? of(kind, old, added) : of(kind, added, old);
  }

  public int size() {
    return children.size();
  }

  public Node node(int index) {
    return children.get(index).node;
  }

  public double weight(int index) {
    return children.get(index).weight;
  }

  public List<Node> nodes() {
    return Lists.map(children, Child::node);
  }

  public boolean isGroup() {
    return !kind.isSplit();
  }

  public ContainerId ref() {
    return new ContainerId(id);
  }

  /** Gives this container a kind that the user has asked for, so that it lasts. */
  public Container chosenAs(ContainerKind other) {
    return withKind(other).withExplicit(true);
  }

  /** Puts all the children into one new container of some kind, which becomes the only child. */
  public Container enclosingChildren(ContainerKind inner) {
    return withChildren(List.of(new Child(chosenAs(inner).withId(UNNUMBERED), 1)));
  }

  public Container withId(int other) {
    return new Container(other, kind, lastSplit, explicit, children);
  }

  public Container withKind(ContainerKind other) {
    return new Container(
        id, other, other.isSplit() || isGroup() ? lastSplit : kind, explicit, children);
  }

  public Container withExplicit(boolean other) {
    return new Container(id, kind, lastSplit, other, children);
  }

  public Container withChildren(List<Child> others) {
    return new Container(id, kind, lastSplit, explicit, others);
  }

  public Container withNode(int index, Node node) {
    return node == node(index)
        ? this
        : withChildren(Lists.withAt(children, index, children.get(index).withNode(node)));
  }

  public Container withWeights(IntToDoubleFunction weight) {
    return withChildren(
        IntStream.range(0, size())
            .mapToObj(i -> children.get(i).withWeight(weight.applyAsDouble(i)))
            .toList());
  }

  /** With one more child, which gets an equal share. */
  public Container inserting(int index, Node node) {
    return inserting(index, new Child(node, 1.0 / (size() + 1)));
  }

  /** With one more child, whose share the others give up in proportion. */
  public Container inserting(int index, Child added) {
    List<Child> all =
        new ArrayList<>(
            Lists.map(children, child -> child.withWeight(child.weight * (1 - added.weight))));
    all.add(index, children.isEmpty() ? added.withWeight(1) : added);
    return withChildren(Collections.unmodifiableList(all));
  }

  /** With each child replaced, or left out for null. It is this very container if none changes. */
  public Container mapNodes(Function<Node, @Nullable Node> change) {
    List<Child> kept = null;
    for (int i = 0; i < size(); i++) {
      Node node = change.apply(node(i));
      if (kept == null && node != node(i)) {
        kept = new ArrayList<>(children.subList(0, i));
      }
      if (kept != null && node != null) {
        kept.add(children.get(i).withNode(node));
      }
    }
    return kept == null
        ? this
        : withChildren(kept.size() == size() ? Collections.unmodifiableList(kept) : rescaled(kept));
  }

  /** With every container changed, this one too, from the innermost out. */
  public Container mapContainers(UnaryOperator<Container> change) {
    return change.apply(
        mapNodes(node -> node instanceof Container inner ? inner.mapContainers(change) : node));
  }

  /** Scales the weights of children so that they sum to 1. */
  public static List<Child> rescaled(List<Child> children) {
    double sum = 0;
    for (Child child : children) {
      sum += child.weight;
    }
    double total = sum;
    return Lists.map(children, child -> child.withWeight(child.weight / total));
  }

  public int length(Rect area) {
    return kind.isHorizontal() ? area.width() : area.height();
  }

  /**
   * Where a split's children go. Each share includes one gap, so that thirds come out equal. With
   * no gap every child gets a pixel, even if they must share it.
   */
  public Rect[] divide(Rect area, int gap) {
    Rect[] parts = new Rect[size()];
    int length = length(area);
    int start = 0;
    double before = 0;
    for (int i = 0; i < parts.length; i++) {
      before += weight(i);
      int later = parts.length - 1 - i;
      int end =
          later == 0 ? length : (int) Math.round((length + gap) * before + ROUNDING_ERROR) - gap;
      if (gap == 0) {
        start = Math.max(0, Math.min(start, length - 1));
        end = Math.max(start + 1, Math.min(end, length - later));
      }
      parts[i] =
          kind.isHorizontal()
              ? new Rect(area.x() + start, area.y(), end - start, area.height())
              : new Rect(area.x(), area.y() + start, area.width(), end - start);
      start = end + gap;
    }
    return parts;
  }

  @Override
  public void forEachWindow(Consumer<WindowId> visit) {
    for (int i = 0; i < size(); i++) {
      node(i).forEachWindow(visit);
    }
  }

  @Override
  public @Nullable Node mapLeaves(Function<Node, @Nullable Node> change) {
    Container changed = mapNodes(node -> node.mapLeaves(change));
    return changed.children.isEmpty() ? null : changed;
  }

  /** Takes out every placeholder, and each inner container that holds nothing else. */
  public Container withoutPlaceholders() {
    return mapNodes(child -> child.mapLeaves(leaf -> leaf instanceof Placeholder ? null : leaf));
  }

  @Override
  public boolean holds(WindowId window) {
    for (int i = size() - 1; i >= 0; i--) {
      if (node(i).holds(window)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int depth() {
    int deepest = 0;
    for (int i = 0; i < size(); i++) {
      deepest = Math.max(deepest, node(i).depth());
    }
    return deepest + 1;
  }

  @Override
  public boolean isTile() {
    return isGroup() && size() > 0 && depth() == 1;
  }

  @Override
  public String toString() {
    return EnumNames.of(kind) + nodes();
  }

  /** Makes a split of two children, of which the first gets a {@code share}. */
  public static Container pair(ContainerKind kind, double share, Node first, Node second) {
    return of(kind).withChildren(List.of(new Child(first, share), new Child(second, 1 - share)));
  }

  /**
   * Splits a length evenly among some parts, by halving it again and again. One part stands for
   * itself.
   */
  public static Node evenly(ContainerKind kind, List<Node> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : pair(
            kind,
            (double) half / parts.size(),
            evenly(kind, parts.subList(0, half)),
            evenly(kind, parts.subList(half, parts.size())));
  }
}
