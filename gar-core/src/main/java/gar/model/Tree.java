package gar.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A workspace's tiles. Immutable: every change returns a new tree, which shares what it can. */
public sealed interface Tree permits Tile, Split {
  /** The tree with each tile replaced. A tile that becomes null leaves its space to its sibling. */
  @Nullable Tree replaceTiles(Function<Tile, @Nullable Tile> change);

  void forEachTile(Consumer<Tile> visit);

  /** The share of the tree's area that its largest tile has. */
  double largestShare();

  /** From left to right and top to bottom. */
  default List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    forEachTile(tiles::add);
    return tiles;
  }

  default List<WindowId> windows() {
    List<WindowId> windows = new ArrayList<>();
    forEachTile(tile -> windows.addAll(tile.windows()));
    return windows;
  }

  /** The tree with only some of its windows, or null if none is left. */
  default @Nullable Tree keeping(Predicate<WindowId> keep) {
    return replaceTiles(tile -> tile.keepingTabs(keep));
  }

  /** The tree with one window in another's place. */
  default Tree replacing(WindowId old, WindowId next) {
    return requireNonNull(
        replaceTiles(
            tile ->
                new Tile(
                    Lists.map(tile.windows(), id -> id.equals(old) ? next : id), tile.style())));
  }
}
