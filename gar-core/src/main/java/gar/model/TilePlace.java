package gar.model;

import gar.api.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a tile was in its tree, by its neighbours, so that it can return after other changes.
 *
 * @param neighbours the windows of its sibling, or the other tabs of its group
 * @param side its side of the sibling; null for a tab
 * @param ratio the ratio of the split that held it
 * @param tab its index among the tabs
 */
public record TilePlace(
    List<WindowId> neighbours, @Nullable Direction side, double ratio, int tab) {
  /** The place of a window, unless it is alone in the tree or not in it. */
  public static Optional<TilePlace> of(Tiling tiling, WindowId window) {
    Zipper at = Zipper.to(tiling.tree(), window).orElse(null);
    if (at != null && at.tile().isGroup()) {
      List<WindowId> tabs = at.tile().windows();
      return Optional.of(
          new TilePlace(
              Lists.filter(tabs, id -> !id.equals(window)), null, 0.5, tabs.indexOf(window)));
    } else if (at == null || at.parent() == null) {
      return Optional.empty();
    }
    Split split = at.up().split();
    Direction forward = split.sideBySide() ? Direction.RIGHT : Direction.DOWN;
    Tree sibling = at.isFirst() ? split.second() : split.first();
    return Optional.of(
        new TilePlace(
            List.copyOf(sibling.windows()),
            at.isFirst() ? forward.opposite() : forward,
            split.ratio(),
            0));
  }

  /** The tree with a window back in this place, if any of the neighbours is still there. */
  public Optional<Tree> restore(Tiling tiling, WindowId window) {
    List<WindowId> left = Lists.filter(neighbours, Set.copyOf(tiling.windows())::contains);
    if (left.isEmpty()) {
      return Optional.empty();
    }
    Zipper at = Zipper.to(tiling.tree(), left.get(0)).orElseThrow();
    if (side == null) {
      List<WindowId> tabs = new ArrayList<>(at.tile().windows());
      tabs.add(Math.min(tab, tabs.size()), window);
      return Optional.of(at.replace(new Tile(tabs, at.tile().style())));
    }
    while (!Set.copyOf(at.node().windows()).containsAll(left)) {
      at = at.up();
    }
    return Optional.of(at.replace(Split.of(at.node(), side, Tile.of(window)).withRatio(ratio)));
  }
}
