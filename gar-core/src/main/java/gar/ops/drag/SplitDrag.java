package gar.ops.drag;

import gar.api.Direction;
import gar.geometry.Point;
import gar.layout.Shares;
import gar.layout.TileGeometry;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.arrange.Splits;
import gar.ops.arrange.Strips;
import gar.placement.Tiles;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Moves the splits along some sides of a tile, as far as the pointer moves.
 *
 * @param weights for each side, the weight of the node before its line when the drag began, or on a
 *     strip the width of the column
 */
record SplitDrag(WindowId window, Point start, Map<Direction, Double> weights) implements Drag {
  static Optional<Drag> of(State state, WindowId window, Point start, Set<Direction> sides) {
    TileGeometry tiles = Tiles.of(state, state.workspaceOf(window));
    Map<Direction, Double> weights = new EnumMap<>(Direction.class);
    for (Direction side : sides) {
      Strips.widthOf(state, window)
          .filter(any -> side.isHorizontal())
          .or(
              () ->
                  beforeLineAt(tiles, window, side).map(node -> node.holder().weight(node.index())))
          .ifPresent(weight -> weights.put(side, weight));
    }
    return weights.isEmpty()
        ? Optional.empty()
        : Optional.of(new SplitDrag(window, start, weights));
  }

  @Override
  public Set<Direction> sides() {
    return weights.keySet();
  }

  @Override
  public State to(State state, Point pointer) {
    State next = state;
    for (Map.Entry<Direction, Double> edge : weights.entrySet()) {
      Workspace workspace = next.workspaceOf(window);
      TileGeometry tiles = Tiles.of(next, workspace);
      Optional<Zipper> node = beforeLineAt(tiles, window, edge.getKey());
      if (edge.getKey().isHorizontal() && !tiles.columns().isEmpty()) {
        double wanted =
            edge.getValue() + start.leadOf(pointer, edge.getKey()) / tiles.lengthAcross();
        next =
            Strips.moveEdge(next, window, edge.getKey(), Shares.ofColumn(edge.getValue(), wanted));
      } else if (node.isPresent()) {
        double length = tiles.lengthOfSplitAround(node.get());
        int moved =
            edge.getKey().isHorizontal() ? pointer.x() - start.x() : pointer.y() - start.y();
        next =
            next.with(
                Splits.moveLineAfter(
                    next, workspace, node.get(), edge.getValue() + moved / length));
      }
    }
    return next;
  }

  private static Optional<Zipper> beforeLineAt(
      TileGeometry tiles, WindowId window, Direction side) {
    return Zipper.to(tiles.tree(), window).flatMap(tile -> tile.beforeLineAt(side));
  }
}
