package gar.layout.bsp;

import gar.api.Direction;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.tree.FocusHistory;
import gar.tree.WindowId;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds tiles by where they lie on the screen. The {@code tiles} are laid out with no gaps. */
record ScreenNeighbours(TileGeometry tiles, FocusHistory focus) {
  Rect rectOf(WindowId window) {
    return tiles.holding(window).orElseThrow().rect();
  }

  /** Finds the tile on one side of a rectangle. */
  Optional<WindowId> beside(Rect from, Direction direction) {
    return nearest(from.edge(direction), direction, from);
  }

  /**
   * Finds the tile that is met first on entering the whole area in a direction, in line with {@code
   * lane}.
   */
  Optional<WindowId> facing(Direction direction, Rect lane) {
    return nearest(tiles.area().edge(direction.opposite()), direction, lane);
  }

  /**
   * Finds the last used of the first tiles past a line. They touch the line, unless a layout has
   * left a place empty.
   */
  private Optional<WindowId> nearest(int line, Direction direction, Rect lane) {
    int least = Integer.MAX_VALUE;
    Set<WindowId> nearest = new HashSet<>();
    for (TileGeometry.PlacedTile placed : tiles.all()) {
      int past = placed.rect().edge(direction.opposite()) - line;
      int distance = direction.isForward() ? past : -past;
      if (placed.shown()
          && distance >= 0
          && distance <= least
          && lane.linesUpWith(placed.rect(), direction)) {
        if (distance < least) {
          nearest.clear();
        }
        least = distance;
        nearest.addAll(placed.tile().windows());
      }
    }
    return focus.latest(nearest::contains);
  }
}
