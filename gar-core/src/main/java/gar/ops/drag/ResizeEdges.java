package gar.ops.drag;

import gar.api.Direction;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.State;
import gar.placement.Tiles;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which sides of a window the pointer takes hold of. */
final class ResizeEdges {
  private ResizeEdges() {}

  /** The outer third along each side selects it. In the middle, the nearest corner does. */
  static Set<Direction> nearest(Rect frame, Point pointer) {
    Set<Direction> sides = within(frame, pointer, 1 / 3.0);
    return sides.isEmpty() ? within(frame, pointer, 0.5) : sides;
  }

  /**
   * Gives the nearest sides of a tile that can move: the lines of splits, and both edges of a
   * column.
   */
  static Set<Direction> nearestSplits(State state, WindowId window, Rect frame, Point pointer) {
    TileGeometry tiles = Tiles.of(state, state.workspaceOf(window));
    Zipper tile = Zipper.to(tiles.tree(), window).orElseThrow();
    Predicate<Direction> canMove =
        side ->
            tile.beforeLineAt(side).isPresent()
                || (side.isHorizontal() && !tiles.columns().isEmpty());
    Set<Direction> sides = nearest(frame, pointer);
    sides.removeIf(canMove.negate());
    if (sides.isEmpty()) {
      Stream.of(Direction.values())
          .filter(canMove)
          .min(Comparator.comparingDouble(side -> depth(frame, pointer, side)))
          .ifPresent(sides::add);
    }
    return sides;
  }

  /** The sides on whose border, or beyond, the pointer is. */
  static Set<Direction> outside(WindowScene scene, Point pointer) {
    Rect inner = scene.frame().inset(scene.extents().border());
    Set<Direction> sides = EnumSet.allOf(Direction.class);
    sides.removeIf(side -> depth(inner, pointer, side) > 0);
    return sides;
  }

  /** How far in from one side a point is, as a share of the way across. */
  static double depth(Rect frame, Point point, Direction side) {
    double pixels = (side.isHorizontal() ? point.x() : point.y()) + 0.5 - frame.edge(side);
    return (side.isForward() ? -pixels : pixels)
        / (side.isHorizontal() ? frame.width() : frame.height());
  }

  private static Set<Direction> within(Rect frame, Point pointer, double share) {
    Set<Direction> sides = EnumSet.allOf(Direction.class);
    sides.removeIf(side -> depth(frame, pointer, side) >= share);
    return sides;
  }
}
