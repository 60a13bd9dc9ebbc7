package gar.command;

import gar.catalogue.Direction;
import gar.catalogue.LayoutName;
import gar.layout.Cells;
import gar.layout.Look;
import gar.layout.Looks;
import gar.model.Point;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Carries a tile to another. Nothing moves until it is dropped. */
record TileDrag(WindowId window) implements Drag {
  /** How far in from a tile's side its edge reaches. */
  private static final double EDGE = 0.25;

  /** What dropping at a point would do. */
  private record Landing(Rect preview, Supplier<State> result) {}

  @Override
  public Set<Direction> sides() {
    return Set.of();
  }

  @Override
  public State to(State state, Point pointer) {
    return state;
  }

  @Override
  public State drop(State state, Point pointer) {
    return landing(state, pointer)
        .map(landing -> Focus.on(landing.result.get(), window))
        .orElse(state);
  }

  @Override
  public Optional<Rect> preview(State state, Point pointer) {
    return landing(state, pointer).map(Landing::preview);
  }

  private Optional<Landing> landing(State state, Point pointer) {
    Workspace there = state.shownOn(state.screen().monitorAt(pointer));
    Cells cells = Cells.of(state, there);
    boolean monocle = there.tiling().layout() == LayoutName.MONOCLE;
    if (!state.client(window).isTile() || (monocle && there.find(window).isPresent())) {
      return Optional.empty();
    } else if (there.tree() == null || monocle) {
      return Optional.of(
          new Landing(cells.area(), () -> Moves.carry(state, window, there.index())));
    }
    return cells
        .first(cell -> cell.rect().inset(-(cells.gap() + 1) / 2).contains(pointer))
        .flatMap(cell -> landing(state, cell, pointer));
  }

  /** A tab may be dropped on an edge of its own tile, and so leave the group. */
  private Optional<Landing> landing(State state, Cells.Cell cell, Point pointer) {
    Direction side =
        Collections.min(
            List.of(Direction.values()),
            Comparator.comparingDouble(each -> Grips.depth(cell.rect(), pointer, each)));
    Optional<WindowId> other =
        cell.tile().windows().stream().filter(id -> !id.equals(window)).findFirst();
    Look own = Looks.of(state, window);
    if (cell.tile().holds(window) && pointer.y() < own.client().y() + own.trim().bar()) {
      return Optional.empty(); // A click on a tab that has slipped.
    } else if (Grips.depth(cell.rect(), pointer, side) < EDGE) {
      return other.map(
          id -> new Landing(cell.rect().half(side), () -> Moves.beside(state, window, id, side)));
    }
    return other
        .filter(id -> !cell.tile().holds(window))
        .map(id -> new Landing(cell.rect(), () -> Moves.swapTiles(state, window, id)));
  }
}
