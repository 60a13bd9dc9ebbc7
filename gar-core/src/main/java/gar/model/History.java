package gar.model;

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
  public record Snapshot(Map<Integer, Tiling> tilings, List<Seat> seats) {
    public boolean isEmpty() {
      return tilings.isEmpty() && seats.isEmpty();
    }
  }

  /** Where a window was, apart from its place in a tree. */
  public record Seat(
      WindowId window, int workspace, boolean floating, @Nullable Placement placement) {}
}
