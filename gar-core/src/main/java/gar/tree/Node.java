package gar.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a workspace's tree. Every change returns a new tree, which shares what it can. */
public sealed interface Node permits Leaf, Container {
  /** From left to right and top to bottom. */
  void forEachWindow(Consumer<WindowId> visit);

  /**
   * The node with each window replaced. One that becomes null leaves its space to its siblings, and
   * a container goes with its last window.
   */
  @Nullable Node mapWindows(Function<WindowId, @Nullable WindowId> change);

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
