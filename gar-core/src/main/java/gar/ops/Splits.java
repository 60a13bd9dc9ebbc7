package gar.ops;

import gar.api.Direction;
import gar.api.LayoutName;
import gar.layout.TileGeometry;
import gar.model.Split;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Tree;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.Zipper;
import java.util.function.ToDoubleFunction;

/** Moves and turns the lines between tiles. */
public final class Splits {
  private static final double LEAST = 0.1;
  private static final double MOST = 0.9;

  private Splits() {}

  public static State resize(State state, WindowId window, Direction direction, double amount) {
    if (!state.client(window).isTile()) {
      return Floats.grow(state, state.client(window), direction, amount);
    }
    Workspace workspace = state.workspaceOf(window);
    double growth = direction.isForward() ? amount : -amount;
    Tree shown = TileGeometry.touching(state, workspace).tree();
    Zipper child =
        Zipper.to(shown, window).flatMap(at -> at.childOfSplitAlong(direction)).orElse(null);
    if (child == null) {
      return state;
    }
    double ratio = child.up().split().ratio() + (child.isFirst() ? growth : -growth);
    return state.with(move(workspace, child.up(), ratio));
  }

  /**
   * Sets the ratio of a split in the tree that a workspace shows. Of the other layouts' splits,
   * only the one beside the master can move. A ratio that {@code balance} left out of range may
   * stay so.
   */
  public static Workspace move(Workspace workspace, Zipper split, double wanted) {
    double now = split.split().ratio();
    // Rounded, so that steps of 0.05 add up to what a user would write.
    double ratio =
        Math.max(
            Math.min(LEAST, now), Math.min(Math.round(wanted * 1e9) / 1e9, Math.max(MOST, now)));
    return switch (workspace.layout()) {
      case BSP -> workspace.withTree(split.replace(split.split().withRatio(ratio)));
      case MASTER_STACK ->
          split.parent() == null
              ? workspace.withTiling(workspace.tiling().withMasterRatio(ratio))
              : workspace;
      case GRID, MONOCLE -> workspace;
    };
  }

  public static State turn(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    Zipper parent = workspace.zipperTo(window).map(Zipper::parent).orElse(null);
    if (parent == null || workspace.layout() != LayoutName.BSP) {
      return state;
    }
    Split split = parent.split();
    Split turned = new Split(!split.sideBySide(), split.ratio(), split.first(), split.second());
    return state.withTreeOf(window, parent.replace(turned));
  }

  public static State equalize(State state) {
    return setRatios(state, split -> 0.5);
  }

  public static State balance(State state) {
    return setRatios(state, split -> (double) split.first().tiles().size() / split.tiles().size());
  }

  private static State setRatios(State state, ToDoubleFunction<Split> ratio) {
    Tiling tiling = state.current().tiling();
    Tree tree = tiling.tree();
    return state.with(
        state
            .current()
            .withTiling(
                tiling.layout() == LayoutName.BSP && tree != null
                    ? tiling.withTree(withRatios(tree, ratio))
                    : tiling.withMasterRatio(0.5)));
  }

  private static Tree withRatios(Tree tree, ToDoubleFunction<Split> ratio) {
    return tree instanceof Split split
        ? new Split(
            split.sideBySide(),
            ratio.applyAsDouble(split),
            withRatios(split.first(), ratio),
            withRatios(split.second(), ratio))
        : tree;
  }
}
