package gar.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The changes that can be undone and redone, the next one last. */
public record History(List<Snapshot> undo, List<Snapshot> redo) {
  public static final History EMPTY = new History(List.of(), List.of());

  /**
   * How the things that one change touched were before it.
   *
   * @param tilings by workspace index
   */
  public record Snapshot(Map<Integer, Tiling> tilings, List<WindowPosition> positions) {
    public boolean isEmpty() {
      return tilings.isEmpty() && positions.isEmpty();
    }
  }

  /** The same history, with another window in the tiles of one, or with none and no word of it. */
  public History replacing(WindowId old, @Nullable WindowId next) {
    return undo.isEmpty() && redo.isEmpty()
        ? this
        : new History(replacing(undo, old, next), replacing(redo, old, next));
  }

  private static List<Snapshot> replacing(
      List<Snapshot> steps, WindowId old, @Nullable WindowId next) {
    return Lists.map(
        steps,
        step -> {
          Map<Integer, Tiling> tilings = new HashMap<>(step.tilings);
          tilings.replaceAll((index, tiling) -> tiling.replacing(old, next));
          return new Snapshot(
              Map.copyOf(tilings),
              Lists.filter(step.positions, position -> !position.window.equals(old)));
        });
  }

  /** Where a window was, apart from its place in a tree. */
  public record WindowPosition(
      WindowId window, int workspace, boolean floating, @Nullable FloatGeometry floatGeometry) {}
}
