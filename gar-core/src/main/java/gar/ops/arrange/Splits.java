package gar.ops.arrange;

import gar.api.Direction;
import gar.api.LayoutName;
import gar.model.CustomLayout;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.ops.floating.Floats;
import gar.ops.focus.Selection;
import gar.placement.TileGeometry;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** SendToWorkspace and turns the lines between tiles. */
public final class Splits {
  /** The least share that resizing leaves to a child of a split of two. With more it is less. */
  private static final double LEAST = 0.1;

  private Splits() {}

  /** Grows a window or the selection by a share of its split, which the others give up evenly. */
  public static State resize(State state, WindowId window, Direction direction, double amount) {
    if (!state.client(window).isTile()) {
      return Floats.grow(state, state.client(window), direction, amount);
    }
    Workspace workspace = state.workspaceOf(window);
    if (hasCustomRatio(workspace)) {
      boolean grows = firstTile(workspace).holds(window) == direction.isForward();
      return state.with(changeRatio(workspace, grows ? amount : -amount));
    }
    Optional<Zipper> node =
        workspace.showsTheTree()
            ? Selection.nodeOf(state, window)
            : Zipper.to(TileGeometry.touching(state, workspace).tree(), window);
    Zipper child = node.flatMap(at -> at.inSplitAlong(direction)).orElse(null);
    if (child == null) {
      return state;
    }
    Container split = child.holder();
    int others = split.size() - 1;
    double growth =
        Math.max(direction.isForward() ? amount : -amount, -spare(split, child.index()));
    for (int i = 0; i < split.size(); i++) {
      growth = i == child.index() ? growth : Math.min(growth, others * spare(split, i));
    }
    double change = growth;
    return state.with(
        withWeights(
            workspace,
            child.up(),
            i -> split.weight(i) + (i == child.index() ? change : -change / others)));
  }

  /** Gives a node another weight, by moving the line between it and its next sibling. */
  public static Workspace moveLineAfter(Workspace workspace, Zipper node, double weight) {
    Container split = node.holder();
    int index = node.index();
    if (hasCustomRatio(workspace)) {
      WindowId first = firstTile(workspace).windows().get(0);
      int sign = split.node(index).holds(first) ? 1 : split.node(index + 1).holds(first) ? -1 : 0;
      return changeRatio(workspace, sign * (weight - split.weight(index)));
    }
    double change =
        Math.max(
            -spare(split, index), Math.min(weight - split.weight(index), spare(split, index + 1)));
    return withWeights(
        workspace,
        node.up(),
        i -> split.weight(i) + (i == index ? change : i == index + 1 ? -change : 0));
  }

  public static State turn(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    Zipper child =
        Selection.nodeOf(state, window)
            .flatMap(node -> node.closest(at -> !at.isTab()))
            .orElse(null);
    if (child == null || !workspace.showsTheTree()) {
      return state;
    }
    return state.withTreeOf(
        window, child.up().replace(child.holder().withKind(child.holder().kind().turned())));
  }

  public static State equalize(State state) {
    return setWeights(state, node -> 1);
  }

  public static State balance(State state) {
    return setWeights(state, Splits::tilesInSight);
  }

  /**
   * How much a child can give up. One that {@code balance} left smaller than the least may stay so.
   */
  private static double spare(Container split, int index) {
    return Math.max(0, split.weight(index) - LEAST * 2 / Math.max(2, split.size()));
  }

  /** Of the splits that the other layouts show, only the one beside the master can move. */
  static Workspace withWeights(Workspace workspace, Zipper split, IntToDoubleFunction weight) {
    Container changed = split.container().withWeights(i -> rounded(weight.applyAsDouble(i)));
    return switch (workspace.layout()) {
      case BSP, MANUAL, CUSTOM ->
          split.replace(changed).holds(CustomLayout.EMPTY_PLACE.window())
              ? workspace
              : workspace.withTree(split.replace(changed));
      case MASTER_STACK ->
          split.isRoot()
              ? workspace.withTiling(workspace.tiling().withMasterRatio(changed.weight(0)))
              : workspace;
      case GRID, MONOCLE -> workspace;
    };
  }

  private static State setWeights(State state, ToIntFunction<Node> share) {
    Workspace workspace = state.current();
    if (!workspace.showsTheTree()) {
      return state.with(
          workspace.withTiling(workspace.tiling().withMasterRatio(Tiling.EMPTY.masterRatio())));
    }
    return state.with(
        workspace.withTree(
            workspace
                .root()
                .mapContainers(
                    each ->
                        each.withChildren(
                            Container.rescaled(
                                each.withWeights(i -> share.applyAsInt(each.node(i)))
                                    .children())))));
  }

  /** A group counts as its fullest tab. */
  private static int tilesInSight(Node node) {
    if (!(node instanceof Container container)) {
      return 1;
    }
    IntStream counts = container.nodes().stream().mapToInt(Splits::tilesInSight);
    return container.isGroup() ? counts.max().orElse(1) : counts.sum();
  }

  /** A custom layout has one ratio, which counts as the first tile's share. */
  private static boolean hasCustomRatio(Workspace workspace) {
    return workspace.layout() == LayoutName.CUSTOM && !workspace.showsTheTree();
  }

  private static Node firstTile(Workspace workspace) {
    return workspace.root().tiles().get(0);
  }

  private static Workspace changeRatio(Workspace workspace, double change) {
    double ratio = Math.max(LEAST, Math.min(workspace.tiling().masterRatio() + change, 1 - LEAST));
    return workspace.withTiling(workspace.tiling().withMasterRatio(rounded(ratio)));
  }

  /** So that steps of 0.05 add up to what a user would write. */
  private static double rounded(double share) {
    return Math.max(1, Math.round(share * 1e9)) / 1e9;
  }
}
