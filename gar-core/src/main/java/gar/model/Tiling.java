package gar.model;

import gar.api.ContainerKind;
import gar.api.LayoutName;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a workspace's tiles are arranged.
 *
 * @param root stands for the workspace itself; the layouts that do not show it leave it as it is
 * @param layoutName as users know it, which tells one custom layout from another
 * @param masterRatio the first tile's share in {@code master_stack}, and a custom layout's ratio
 * @param workspaceLayout i3's: the kind of group that is put around each new child of the root
 */
public record Tiling(
    Container root,
    LayoutName layout,
    String layoutName,
    double masterRatio,
    @Nullable ContainerKind workspaceLayout) {
  public static final Container NO_TILES = Container.of(ContainerKind.ROW);
  public static final Tiling EMPTY = new Tiling(NO_TILES, LayoutName.BSP, "bsp", 0.5, null);

  public boolean isEmpty() {
    return root.size() == 0;
  }

  public boolean isManual() {
    return layout == LayoutName.MANUAL;
  }

  /** Whether a container stays when it has one child left, and takes in new ones. */
  public boolean keepsSingleChild(Container container) {
    return isManual() || container.explicit();
  }

  /**
   * With another tree, in which each container of one that does not last gives way to its child.
   */
  public Tiling withTree(Node tree) {
    Node simple = isManual() ? tree : dissolved(tree);
    Container top;
    if (simple instanceof Container container) {
      top = container;
    } else {
      top =
          tree instanceof Container old && old.kind() == ContainerKind.ROW
              ? old.withNode(0, simple)
              : Container.of(ContainerKind.ROW, simple);
    }
    return top == root ? this : new Tiling(top, layout, layoutName, masterRatio, workspaceLayout);
  }

  public Tiling withLayout(String name) {
    LayoutName other = LayoutName.of(name);
    return new Tiling(
            root, other, name, masterRatio, other == LayoutName.MANUAL ? workspaceLayout : null)
        .withTree(root);
  }

  public Tiling withMasterRatio(double other) {
    return new Tiling(root, layout, layoutName, other, workspaceLayout);
  }

  public Tiling withWorkspaceLayout(@Nullable ContainerKind other) {
    return new Tiling(root, layout, layoutName, masterRatio, other);
  }

  /**
   * With each window replaced, or left out for null. As in i3, an emptied manual root keeps its
   * kind.
   */
  public Tiling mapWindows(Function<WindowId, @Nullable WindowId> change) {
    Container rest = root.mapNodes(node -> node.mapWindows(change));
    return rest == root ? this : withTree(rest.size() > 0 || isManual() ? rest : NO_TILES);
  }

  public Tiling keeping(Predicate<WindowId> keep) {
    return mapWindows(window -> keep.test(window) ? window : null);
  }

  /** With another window in one's place, or with none. */
  public Tiling replacing(WindowId old, @Nullable WindowId next) {
    return root.holds(old) ? mapWindows(window -> window.equals(old) ? next : window) : this;
  }

  public List<WindowId> windows() {
    return root.windows();
  }

  private static Node dissolved(Node node) {
    if (!(node instanceof Container container) || !container.summary().hasLone()) {
      return node;
    }
    Container simple = container.mapNodes(Tiling::dissolved);
    return simple.size() == 1 && !simple.explicit() ? simple.node(0) : simple;
  }
}
