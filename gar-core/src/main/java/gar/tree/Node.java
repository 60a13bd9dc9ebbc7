package gar.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a workspace's tree. Every change returns a new tree, which shares what it can. */
public sealed interface Node permits Leaf, Container, Placeholder {
  /** Visits the windows from left to right and from top to bottom. */
  void forEachWindow(Consumer<WindowId> visit);

  /**
   * Replaces each window and placeholder. A leaf that becomes null leaves its space to its
   * siblings, and a container goes with its last leaf.
   */
  @Nullable Node mapLeaves(Function<Node, @Nullable Node> change);

  /** Replaces each window, as {@link #mapLeaves} does. */
  default @Nullable Node mapWindows(Function<WindowId, @Nullable WindowId> change) {
    return mapLeaves(
        node -> {
          if (!(node instanceof Leaf leaf)) {
            return node;
          }
          WindowId changed = change.apply(leaf.window());
          return changed == null ? null : changed.equals(leaf.window()) ? leaf : new Leaf(changed);
        });
  }

  /** Lists the placeholders in the order of the tree. */
  default List<Placeholder> placeholders() {
    if (this instanceof Container container) {
      return container.nodes().stream().flatMap(node -> node.placeholders().stream()).toList();
    }
    return this instanceof Placeholder place ? List.of(place) : List.of();
  }

  boolean holds(WindowId window);

  /** How many containers lie above its deepest window. */
  int depth();

  /**
   * Whether it fills one frame at a time: it is a window, or a group whose tabs are all windows.
   */
  boolean isTile();

  default List<WindowId> windows() {
    List<WindowId> windows = new ArrayList<>();
    forEachWindow(windows::add);
    return windows;
  }

  /** The windows, and the groups of windows, that it is made of. */
  default List<Node> tiles() {
    List<Node> tiles = new ArrayList<>();
    addTiles(this, tiles);
    return tiles;
  }

  private static void addTiles(Node node, List<Node> tiles) {
    if (node.isTile()) {
      tiles.add(node);
    } else {
      ((Container) node).children().forEach(child -> addTiles(child.node(), tiles));
    }
  }
}
