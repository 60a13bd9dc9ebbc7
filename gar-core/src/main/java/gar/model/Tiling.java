package gar.model;

import gar.api.LayoutName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a workspace's tiles are arranged.
 *
 * @param tree null if there are none; every layout leaves it as {@code bsp} had it
 * @param masterRatio the first tile's share in {@code master_stack}
 */
public record Tiling(@Nullable Tree tree, LayoutName layout, double masterRatio) {
  public static final Tiling EMPTY = new Tiling(null, LayoutName.BSP, 0.5);

  public Tiling withTree(@Nullable Tree other) {
    return new Tiling(other, layout, masterRatio);
  }

  public Tiling withLayout(LayoutName other) {
    return new Tiling(tree, other, masterRatio);
  }

  public Tiling withMasterRatio(double other) {
    return new Tiling(tree, layout, other);
  }

  /** With another window in one's place, or with none. */
  public Tiling replacing(WindowId old, @Nullable WindowId next) {
    return tree == null || Zipper.to(tree, old).isEmpty()
        ? this
        : withTree(next == null ? tree.keeping(id -> !id.equals(old)) : tree.replacing(old, next));
  }

  public List<WindowId> windows() {
    return tree == null ? List.of() : tree.windows();
  }
}
