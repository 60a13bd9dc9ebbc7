package gar.model;

import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes that can be undone and redone, the next one last. */
public record History(List<Snapshot> undo, List<Snapshot> redo) {
  public static final History EMPTY = new History(List.of(), List.of());

  /** How the things that one change touched were before it. */
  public record Snapshot(List<WorkspaceTiling> tilings, List<WindowPosition> positions) {
    public boolean isEmpty() {
      return tilings.isEmpty() && positions.isEmpty();
    }
  }

  /**
   * How a workspace was tiled.
   *
   * @param savedLayout the empty places that the change gave up, if it did
   */
  public record WorkspaceTiling(
      WorkspaceRef workspace, Tiling tiling, @Nullable SavedLayout savedLayout) {
    private WorkspaceTiling replacing(WindowId old, @Nullable WindowId next) {
      return new WorkspaceTiling(
          workspace,
          tiling.replacing(old, next),
          savedLayout == null ? null : savedLayout.replacing(old, next));
    }
  }

  /**
   * Replaces {@code old} with {@code next} in every step, or removes it if {@code next} is null.
   */
  public History replacing(WindowId old, @Nullable WindowId next) {
    return undo.isEmpty() && redo.isEmpty()
        ? this
        : new History(replacing(undo, old, next), replacing(redo, old, next));
  }

  private static List<Snapshot> replacing(
      List<Snapshot> steps, WindowId old, @Nullable WindowId next) {
    return Lists.map(
        steps,
        step ->
            new Snapshot(
                Lists.map(step.tilings, each -> each.replacing(old, next)),
                Lists.filter(step.positions, position -> !position.window.equals(old))));
  }

  /** Where a window was, apart from its place in a tree. */
  public record WindowPosition(
      WindowId window,
      WorkspaceRef workspace,
      boolean floating,
      @Nullable FloatGeometry floatGeometry) {}
}
