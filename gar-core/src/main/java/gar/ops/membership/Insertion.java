package gar.ops.membership;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.PreselectSide;
import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.placement.OuterGaps;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Optional;

/** Finds a place in the tree for a window or a container. */
public final class Insertion {
  private Insertion() {}

  public static State preselect(State state, Client client, PreselectSide side) {
    Workspace workspace = state.workspaceOf(client.id());
    PendingInsertion.Preselection chosen =
        side.direction()
            .filter(way -> client.isTile())
            .map(way -> new PendingInsertion.Preselection(client.id(), way))
            .orElse(null);
    return state.with(workspace.withPreselection(chosen));
  }

  public static Workspace insert(State state, Workspace workspace, WindowId window) {
    return insert(state, workspace, new Leaf(window));
  }

  /**
   * Puts some of a workspace's clients in its tree: where preselected, else next to the selection
   * or the last used tile. They join its container if that takes new children, and else halve the
   * tile.
   */
  public static Workspace insert(State state, Workspace workspace, Node node) {
    PendingInsertion.Preselection chosen = workspace.pending().preselection();
    if (chosen != null && workspace.zipperTo(chosen.window()).isPresent()) {
      return beside(workspace.withPreselection(null), chosen.window(), chosen.side(), node);
    }
    Zipper near =
        Zipper.toContainer(workspace.root(), state.input().selected())
            .map(
                selected ->
                    selected.isRoot() && workspace.tiling().keepsSingleChild(selected.container())
                        ? selected.child(workspace.activeChild(selected.container()))
                        : selected)
            .or(
                () ->
                    workspace
                        .lastFocused(each -> each.isTile() && !node.holds(each.id()))
                        .flatMap(last -> workspace.zipperTo(last.id())))
            .orElse(null);
    if (near == null) {
      return anywhere(state, workspace, node);
    }
    Zipper tile =
        workspace.tiling().isManual() || state.get(Setting.OPEN_IN_TABS)
            ? near
            : near.withItsTabs();
    boolean joins =
        !tile.isRoot() && (tile.isTab() || workspace.tiling().keepsSingleChild(tile.holder()));
    return joins
        ? join(workspace, tile, node, true)
        : split(state, workspace, Optional.of(tile), node);
  }

  /**
   * For a node from another workspace. Under i3's rules, if a float has the focus here, it joins
   * the outermost container.
   */
  public static Workspace arrive(State state, Workspace workspace, Node node) {
    Tiling tiling = workspace.tiling();
    boolean isAtFloat =
        workspace
            .lastFocused(each -> !node.holds(each.id()) && !each.isHidden())
            .filter(Client::isFloat)
            .isPresent();
    if (!tiling.isManual()
        || tiling.isEmpty()
        || !isAtFloat
        || workspace.pending().preselection() != null) {
      return insert(state, workspace, node);
    }
    Zipper active = Zipper.at(tiling.root()).child(workspace.activeChild(tiling.root()));
    return join(workspace, active, node, true);
  }

  /** The smart split: halves a tile across its longer side, or the largest if that is too small. */
  public static Workspace split(
      State state, Workspace workspace, Optional<Zipper> near, Node node) {
    Rect free = OuterGaps.areaOf(state, workspace);
    int gap = state.get(Setting.GAP_INNER, workspace);
    Zipper target =
        near.filter(zipper -> hasRoom(state, zipper.area(free, gap), gap))
            .orElseGet(() -> Zipper.toLargest(workspace.root()));
    return halve(workspace, target, sideFor(state, target.area(free, gap)), node);
  }

  /** Halves the tile of a window, with all its tabs. */
  public static Workspace beside(
      Workspace workspace, WindowId neighbour, Direction side, Node node) {
    Zipper leaf = workspace.zipperTo(neighbour).orElseThrow();
    return halve(workspace, leaf.isTab() && leaf.holder().isTile() ? leaf.up() : leaf, side, node);
  }

  /** Puts a node along one side of the whole workspace. */
  public static Workspace atEdge(State state, Workspace workspace, Node node, Direction side) {
    Container root = workspace.root();
    if (root.size() == 0 && workspace.tiling().workspaceLayout() == null) {
      return anywhere(state, workspace, node);
    } else if (workspace.tiling().isManual() || root.kind() == ContainerKind.along(side)) {
      return workspace.withTree(root.inserting(side.isForward() ? root.size() : 0, node));
    }
    return halve(workspace, Zipper.at(root), side, node);
  }

  /** For a node that has no neighbour to go by. */
  public static Workspace anywhere(State state, Workspace workspace, Node node) {
    Tiling tiling = workspace.tiling();
    if (!tiling.isEmpty() && !tiling.isManual()) {
      return split(state, workspace, Optional.empty(), node);
    }
    Container root = tiling.root();
    Rect monitor = state.monitorOf(workspace).area();
    if (tiling.isManual() && root.equals(Tiling.NO_TILES)) {
      Setting.FirstContainer first = state.get(Setting.WORKSPACE_LAYOUT);
      ContainerKind upright =
          monitor.height() > monitor.width() ? ContainerKind.COLUMN : ContainerKind.ROW;
      ContainerKind kind =
          first == Setting.FirstContainer.AUTO ? upright : ContainerKind.valueOf(first.name());
      tiling = kind.isSplit() ? tiling : tiling.withWorkspaceLayout(kind);
      root =
          (kind.isSplit() ? kind : upright) == ContainerKind.COLUMN
              ? root.withKind(ContainerKind.COLUMN)
              : root;
    }
    return workspace
        .withTiling(tiling)
        .withTree(
            root.inserting(root.size(), node instanceof Leaf ? asChildOfRoot(tiling, node) : node));
  }

  public static Node asChildOfRoot(Tiling tiling, Node node) {
    return tiling.workspaceLayout() == null
        ? node
        : Container.of(tiling.workspaceLayout(), node).withExplicit(true);
  }

  private static Workspace join(Workspace workspace, Zipper sibling, Node node, boolean after) {
    boolean wraps = sibling.up().isRoot() && node instanceof Leaf;
    return workspace.withTree(
        sibling.insert(wraps ? asChildOfRoot(workspace.tiling(), node) : node, after));
  }

  /** A new window is never refused, so where the tree may grow no deeper it joins a container. */
  private static Workspace halve(Workspace workspace, Zipper target, Direction side, Node node) {
    if (target.level() + target.node().depth() >= Container.MAX_DEPTH) {
      return join(workspace, target.isRoot() ? target.child(0) : target, node, side.isForward());
    }
    return workspace.withTree(target.replace(Container.halving(target.node(), side, node)));
  }

  private static Direction sideFor(State state, Rect tile) {
    return tile.width() > tile.height() * state.get(Setting.SPLIT_BIAS)
        ? Direction.RIGHT
        : Direction.DOWN;
  }

  private static boolean hasRoom(State state, Rect tile, int gap) {
    boolean sideBySide = sideFor(state, tile).isHorizontal();
    int halved = ((sideBySide ? tile.width() : tile.height()) - gap) / 2;
    return Math.min(halved, sideBySide ? tile.height() : tile.width())
        >= Math.max(1, state.get(Setting.MIN_TILE_SIZE));
  }
}
