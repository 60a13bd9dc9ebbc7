package gar.layout;

import gar.api.LayoutName;
import gar.api.Setting;
import gar.model.Point;
import gar.model.Rect;
import gar.model.Split;
import gar.model.State;
import gar.model.Tile;
import gar.model.Tiling;
import gar.model.Tree;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a workspace's tiles are.
 *
 * @param tree the tree that its layout shows
 * @param area the work area, less the outer gap
 */
public record TileGeometry(@Nullable Tree tree, Rect area, int gap, List<PlacedTile> all) {
  /** A tile, and the rectangle of its frame. */
  public record PlacedTile(Tile tile, Rect rect) {}

  /** The tiles as they are on the screen. Gaps halve until every client has a pixel. */
  public static TileGeometry of(State state, Workspace workspace) {
    Rect free = WorkArea.of(state, workspace);
    boolean alone = workspace.tree() instanceof Tile || workspace.layout() == LayoutName.MONOCLE;
    boolean gapless = alone && state.get(Setting.SMART_GAPS);
    int outer = gapless ? 0 : state.get(Setting.GAP_OUTER);
    int inner = gapless ? 0 : state.get(Setting.GAP_INNER);
    while (true) {
      TileGeometry tiles = of(workspace.tiling(), free.inset(outer), inner);
      if (outer + inner == 0 || tiles.allExceed(2 * state.get(Setting.BORDER_WIDTH))) {
        return tiles;
      }
      outer /= 2;
      inner /= 2;
    }
  }

  /** The tiles as they would be with no gaps, so that neighbours touch. */
  public static TileGeometry touching(State state, Workspace workspace) {
    return of(workspace.tiling(), WorkArea.of(state, workspace), 0);
  }

  public Optional<PlacedTile> holding(WindowId window) {
    return first(placed -> placed.tile.holds(window));
  }

  /** The tile at a point, with its half of the gaps around it. */
  public Optional<PlacedTile> at(Point point) {
    return first(placed -> placed.rect.inset(-(gap + 1) / 2).contains(point));
  }

  public Optional<PlacedTile> first(Predicate<PlacedTile> wanted) {
    for (PlacedTile placed : all) {
      if (wanted.test(placed)) {
        return Optional.of(placed);
      }
    }
    return Optional.empty();
  }

  private static TileGeometry of(Tiling tiling, Rect area, int gap) {
    Tree tree = tiling.tree() == null ? null : Layouts.shown(tiling, tiling.tree());
    List<PlacedTile> all = new ArrayList<>();
    if (tree != null && tiling.layout() == LayoutName.MONOCLE) {
      tree.forEachTile(tile -> all.add(new PlacedTile(tile, area)));
    } else if (tree != null) {
      divide(tree, area, gap, all);
    }
    return new TileGeometry(tree, area, gap, all);
  }

  private static void divide(Tree tree, Rect area, int gap, List<PlacedTile> tiles) {
    if (tree instanceof Split split) {
      divide(split.first(), split.firstArea(area, gap), gap, tiles);
      divide(split.second(), split.secondArea(area, gap), gap, tiles);
    } else {
      tiles.add(new PlacedTile((Tile) tree, area));
    }
  }

  private boolean allExceed(int length) {
    return first(placed -> placed.rect.width() <= length || placed.rect.height() <= length)
        .isEmpty();
  }
}
