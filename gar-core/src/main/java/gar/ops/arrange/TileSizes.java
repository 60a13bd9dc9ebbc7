package gar.ops.arrange;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.Setting;
import gar.model.State;
import gar.ops.focus.Selection;
import gar.placement.TileGeometry;
import gar.tree.Container;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Resizes tiles by pixels or by shares, as i3 does. What would leave a tile no pixel is refused.
 */
public final class TileSizes {
  /** A length: so many pixels, plus a share of the split. */
  public record Length(int pixels, double share) {}

  private TileSizes() {}

  /** SendToWorkspace the line at one side of a window or the selection outwards. */
  public static State growEdge(State state, WindowId window, Direction side, Length by) {
    Zipper node =
        find(
            state,
            window,
            at -> at.holder().kind() == ContainerKind.along(side) && at.sibling(side).isPresent());
    int other = node.sibling(side).orElseThrow().index();
    double change = by.share + by.pixels / lengthOf(state, window, node);
    return apply(state, window, node, i -> i == node.index() ? change : i == other ? -change : 0);
  }

  /**
   * Grows it along a direction's axis, or with {@code absolute} gives it a length. The others give
   * way evenly.
   */
  public static State grow(
      State state, WindowId window, Direction axis, Length by, boolean absolute) {
    Zipper node =
        find(
            state,
            window,
            at -> at.holder().kind() == ContainerKind.along(axis) && at.holder().size() > 1);
    double gap =
        absolute && by.pixels > 0 ? state.get(Setting.GAP_INNER, state.workspaceOf(window)) : 0;
    double change =
        by.share
            + (by.pixels + gap) / lengthOf(state, window, node)
            - (absolute ? node.holder().weight(node.index()) : 0);
    return apply(
        state,
        window,
        node,
        i -> i == node.index() ? change : -change / (node.holder().size() - 1));
  }

  private static Zipper find(State state, WindowId window, Predicate<Zipper> wanted) {
    return Selection.nodeOf(state, window)
        .filter(node -> state.workspaceOf(window).showsTheTree())
        .flatMap(node -> node.closest(wanted))
        .orElseThrow(() -> new CommandException("No second container found in this direction."));
  }

  /** Of the split that holds a node, with one gap for each child. */
  private static double lengthOf(State state, WindowId window, Zipper node) {
    TileGeometry tiles = TileGeometry.of(state, state.workspaceOf(window));
    return Math.max(
        1, node.holder().length(node.up().area(tiles.area(), tiles.gap())) + tiles.gap());
  }

  private static State apply(
      State state, WindowId window, Zipper node, IntToDoubleFunction change) {
    Container split = node.holder();
    double least = 1 / lengthOf(state, window, node);
    if (IntStream.range(0, split.size())
        .anyMatch(i -> split.weight(i) + change.applyAsDouble(i) < least)) {
      throw new CommandException("Not resizing, container would end with less than 1px");
    }
    return state.with(
        Splits.withWeights(
            state.workspaceOf(window), node.up(), i -> split.weight(i) + change.applyAsDouble(i)));
  }
}
