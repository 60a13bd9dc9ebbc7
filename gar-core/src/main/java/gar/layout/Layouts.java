package gar.layout;

import gar.model.Split;
import gar.model.Tile;
import gar.model.Tiling;
import gar.model.Tree;
import java.util.ArrayList;
import java.util.List;

/** Each layout is a tree of its own, made from the same tiles in the same order. */
final class Layouts {
  private Layouts() {}

  /** The tree to lay out. In {@code monocle} no split counts, so any will do. */
  static Tree shown(Tiling tiling, Tree tree) {
    return switch (tiling.layout()) {
      case BSP, MONOCLE -> tree;
      case MASTER_STACK -> masterStack(tree.tiles(), tiling.masterRatio());
      case GRID -> grid(tree.tiles());
    };
  }

  private static Tree masterStack(List<Tile> tiles, double ratio) {
    return tiles.size() == 1
        ? tiles.get(0)
        : new Split(true, ratio, tiles.get(0), even(false, tiles.subList(1, tiles.size())));
  }

  private static Tree grid(List<Tile> tiles) {
    int columns = (int) Math.ceil(Math.sqrt(tiles.size()));
    List<Tree> rows = new ArrayList<>();
    for (int start = 0; start < tiles.size(); start += columns) {
      rows.add(even(true, tiles.subList(start, Math.min(tiles.size(), start + columns))));
    }
    return even(false, rows);
  }

  private static Tree even(boolean sideBySide, List<? extends Tree> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : new Split(
            sideBySide,
            (double) half / parts.size(),
            even(sideBySide, parts.subList(0, half)),
            even(sideBySide, parts.subList(half, parts.size())));
  }
}
