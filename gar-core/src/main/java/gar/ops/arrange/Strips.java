package gar.ops.arrange;

import gar.api.Direction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.layout.LayoutContext;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.floating.FloatPlacement;
import gar.ops.focus.Focus;
import gar.placement.Tiles;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;

/** The commands for the columns of a scrolling workspace. They do nothing in other layouts. */
public final class Strips {
  /** Shares that differ by less count as the same, so that 0.33 stands for a third. */
  private static final double TOLERANCE = 0.005;

  private Strips() {}

  /** Finds the share of the work area that a window's column has, if the window is on a strip. */
  public static Optional<Double> widthOf(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    return workspace
        .strip()
        .flatMap(
            strip ->
                workspace
                    .zipperTo(window)
                    .map(at -> strip.columnWidth(Tiles.contextOf(state, workspace), at)));
  }

  /** Gives a window's column a share, or else the next of {@code column_widths}. */
  public static State setWidth(State state, WindowId window, Optional<Double> wanted) {
    return widthOf(state, window)
        .map(
            present ->
                moveEdge(
                    state,
                    window,
                    Direction.RIGHT,
                    wanted.orElseGet(() -> after(present, state.get(Setting.COLUMN_WIDTHS)))))
        .orElse(state);
  }

  /** Gives a window's column a share, by moving its left or its right edge. */
  public static State moveEdge(State state, WindowId window, Direction edge, double share) {
    Workspace workspace = state.workspaceOf(window);
    return workspace
        .strip()
        .flatMap(
            strip ->
                workspace
                    .zipperTo(window)
                    .map(
                        at ->
                            state.with(
                                workspace.with(
                                    strip.withColumnWidth(
                                        Tiles.contextOf(state, workspace), at, share, edge)))))
        .orElse(state);
  }

  /** Carries out {@code center}, which also moves a float to the middle in any layout. */
  public static State centre(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    if (state.client(window).isFloat()) {
      return FloatPlacement.centre(state, window);
    }
    LayoutContext context = Tiles.contextOf(state, workspace);
    return workspace
        .strip()
        .filter(strip -> context.focusedTile().equals(Optional.of(window)))
        .map(
            strip ->
                state.with(workspace.withTiling(workspace.tiling().with(strip.centred(context)))))
        .orElse(state);
  }

  /** Focuses the next column of a workspace, and never leaves its monitor. */
  public static State step(State state, Workspace workspace, Direction direction) {
    LayoutContext context = Tiles.contextOf(state, workspace);
    return context
        .focusedTile()
        .flatMap(workspace::zipperTo)
        .flatMap(at -> workspace.layout().focusTarget(context, at, direction))
        .map(window -> Focus.on(state, window))
        .orElse(state);
  }

  /** A width that is not in the list leads to the first that is wider. */
  private static double after(double present, List<Double> widths) {
    int at = Lists.map(widths, width -> Math.abs(width - present) < TOLERANCE).indexOf(true);
    return at >= 0
        ? widths.get((at + 1) % widths.size())
        : Lists.first(widths, width -> width > present).orElse(widths.get(0));
  }
}
