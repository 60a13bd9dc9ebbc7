package gar.command;

import gar.catalogue.Direction;
import gar.layout.Cells;
import gar.model.Point;
import gar.model.State;
import gar.model.Trail;
import gar.model.WindowId;
import gar.model.Workspace;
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
    Cells cells = Cells.of(state, state.workspaceOf(window));
    Map<Direction, Double> ratios = new EnumMap<>(Direction.class);
    for (Direction side : sides) {
      splitAt(cells, window, side).ifPresent(split -> ratios.put(side, split.split().ratio()));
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
    for (Map.Entry<Direction, Double> grip : ratios.entrySet()) {
      Workspace workspace = next.workspaceOf(window);
      Cells cells = Cells.of(next, workspace);
      Optional<Trail> split = splitAt(cells, window, grip.getKey());
      if (split.isPresent()) {
        double length =
            split.get().split().length(split.get().area(cells.area(), cells.gap())) + cells.gap();
        int moved =
            grip.getKey().isHorizontal() ? pointer.x() - start.x() : pointer.y() - start.y();
        next = next.with(Splits.move(workspace, split.get(), grip.getValue() + moved / length));
      }
    }
    return next;
  }

  private static Optional<Trail> splitAt(Cells cells, WindowId window, Direction side) {
    return Trail.to(cells.tree(), window).flatMap(tile -> tile.splitAt(side));
  }
}
