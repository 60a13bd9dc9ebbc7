package gar.ops.drag;

import gar.api.Direction;
import gar.layout.TileGeometry;
import gar.model.Point;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.Zipper;
import gar.ops.Splits;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Moves the splits along some sides of a tile, as far as the pointer moves.
 *
 * @param ratios each side's ratio when the drag began
 */
record SplitDrag(WindowId window, Point start, Map<Direction, Double> ratios) implements Drag {
  static Optional<Drag> of(State state, WindowId window, Point start, Set<Direction> sides) {
    TileGeometry tiles = TileGeometry.of(state, state.workspaceOf(window));
    Map<Direction, Double> ratios = new EnumMap<>(Direction.class);
    for (Direction side : sides) {
      splitAt(tiles, window, side).ifPresent(split -> ratios.put(side, split.split().ratio()));
    }
    return ratios.isEmpty() ? Optional.empty() : Optional.of(new SplitDrag(window, start, ratios));
  }

  @Override
  public Set<Direction> sides() {
    return ratios.keySet();
  }

  @Override
  public State to(State state, Point pointer) {
    State next = state;
    for (Map.Entry<Direction, Double> edge : ratios.entrySet()) {
      Workspace workspace = next.workspaceOf(window);
      TileGeometry tiles = TileGeometry.of(next, workspace);
      Optional<Zipper> split = splitAt(tiles, window, edge.getKey());
      if (split.isPresent()) {
        double length =
            split.get().split().length(split.get().area(tiles.area(), tiles.gap())) + tiles.gap();
        int moved =
            edge.getKey().isHorizontal() ? pointer.x() - start.x() : pointer.y() - start.y();
        next = next.with(Splits.move(workspace, split.get(), edge.getValue() + moved / length));
      }
    }
    return next;
  }

  private static Optional<Zipper> splitAt(TileGeometry tiles, WindowId window, Direction side) {
    return Zipper.to(tiles.tree(), window).flatMap(tile -> tile.splitAt(side));
  }
}
