package gar.command;

import gar.catalogue.Direction;
import gar.layout.Cells;
import gar.layout.Looks;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Point;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import java.util.Optional;
import java.util.Set;

/** Something that the pointer is doing to a window. */
public interface Drag {
  WindowId window();

  /** The sides that follow the pointer; none if the whole window does. */
  Set<Direction> sides();

  /** The desk while the pointer is at a point. */
  State to(State state, Point pointer);

  /** The desk once the button is released there. */
  default State drop(State state, Point pointer) {
    return to(state, pointer);
  }

  /** Where the window would land. */
  default Optional<Rect> preview(State state, Point pointer) {
    return Optional.empty();
  }

  /** Moves a window. A fullscreen one stays. */
  static Optional<Drag> move(State state, Client client, Point start) {
    if (client.is(Flag.FULLSCREEN) || client.is(Flag.HIDDEN)) {
      return Optional.empty();
    }
    return Optional.of(
        client.isTile() ? new TileDrag(client.id()) : FloatDrag.of(state, client, start, Set.of()));
  }

  /** Resizes a window by some of its sides. */
  static Optional<Drag> resize(State state, Client client, Point start, Set<Direction> sides) {
    if (client.is(Flag.FULLSCREEN) || client.is(Flag.HIDDEN) || sides.isEmpty()) {
      return Optional.empty();
    }
    return client.isTile()
        ? SplitDrag.of(state, client.id(), start, sides)
        : Optional.of(FloatDrag.of(state, client, start, sides));
  }

  /** Resizes a window by the corner or edge that is nearest to the pointer. */
  static Optional<Drag> resizeNearest(State state, Client client, Point start) {
    Rect frame = Looks.of(state, client.id()).frame();
    return client.isTile()
        ? resize(state, client, start, Grips.nearestSplits(state, client.id(), frame, start))
        : resize(state, client, start, Grips.nearest(frame, start));
  }

  /** Resizes by the border of a window, or by a gap beside a tile, if the pointer is on one. */
  static Optional<Drag> resizeAtEdge(State state, Optional<Client> under, Point start) {
    if (under.filter(Client::isFloat).isPresent()) {
      return resizeNearest(state, under.get(), start);
    }
    Cells cells = Cells.of(state, state.shownOn(state.screen().monitorAt(start)));
    return cells
        .first(cell -> cell.rect().inset(-(cells.gap() + 1) / 2).contains(start))
        .map(cell -> state.client(cell.tile().windows().get(0)))
        .flatMap(
            client ->
                resize(state, client, start, Grips.outside(Looks.of(state, client.id()), start)));
  }
}
