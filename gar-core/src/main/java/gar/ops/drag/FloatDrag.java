package gar.ops.drag;

import gar.api.Direction;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.State;
import gar.ops.floating.FloatPlacement;
import gar.ops.floating.FloatSizes;
import gar.placement.FloatLayout;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import java.util.Set;

/**
 * Moves or resizes a float.
 *
 * @param from its corner and size when the drag began
 */
record FloatDrag(WindowId window, Set<Direction> sides, Point start, Rect from) implements Drag {
  static Drag of(State state, Client client, Point start, Set<Direction> sides) {
    WindowScene scene = SceneBuilder.of(state, client.id());
    Rect from =
        FloatLayout.isInContainer(state, client)
            ? FloatLayout.placeOf(state, client)
            : scene.extents().placed(scene.frame());
    if (sides.isEmpty() && client.isMaximized()) {
      // It shrinks back, under the pointer.
      Rect normal = FloatLayout.placeOf(state, client);
      from =
          normal.at(
              start.x() - (start.x() - from.x()) * normal.width() / from.width(),
              start.y() - (start.y() - from.y()) * normal.height() / from.height());
    }
    return new FloatDrag(client.id(), sides, start, from);
  }

  @Override
  public State to(State state, Point pointer) {
    Client client = state.client(window);
    if (!client.isFloat()) {
      return state;
    }
    Rect moved = from.at(from.x() + pointer.x() - start.x(), from.y() + pointer.y() - start.y());
    return FloatPlacement.place(
        state.with(client.unmaximized()),
        window,
        sides.isEmpty() ? moved : resized(FloatLayout.sizeHintsOf(state, client), pointer));
  }

  /** The opposite sides keep still, whatever size the hints allow. */
  private Rect resized(SizeHints hints, Point pointer) {
    int width = from.width();
    int height = from.height();
    for (Direction side : sides) {
      width += side.isHorizontal() ? start.leadOf(pointer, side) : 0;
      height += side.isHorizontal() ? 0 : start.leadOf(pointer, side);
    }
    Rect size = FloatSizes.resized(hints, from, from.sized(width, height));
    return size.at(
        sides.contains(Direction.LEFT) ? from.right() - size.width() : from.x(),
        sides.contains(Direction.UP) ? from.bottom() - size.height() : from.y());
  }
}
