package gar.ops.membership;

import gar.api.Direction;
import gar.api.PreselectSide;
import gar.layout.Habit;
import gar.model.Client;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;

/**
 * Asks a workspace's layout for the place of a window or a container that is not in its tree yet.
 */
public final class Insertion {
  private Insertion() {}

  /** Chooses the side of a tile on which the next window opens. */
  public static State preselect(State state, Client client, PreselectSide side) {
    PendingInsertion.Preselection chosen =
        side.direction()
            .filter(way -> client.isTile())
            .map(way -> new PendingInsertion.Preselection(client.id(), way))
            .orElse(null);
    return state.with(state.workspaceOf(client.id()).withPreselection(chosen));
  }

  /**
   * Puts some of a workspace's clients in its tree: where preselected, or else next to the
   * selection or the last used tile.
   */
  public static Workspace insert(State state, Workspace workspace, Node node) {
    PendingInsertion.Preselection chosen = workspace.pending().preselection();
    if (chosen != null && workspace.zipperTo(chosen.window()).isPresent()) {
      return beside(state, workspace.withPreselection(null), chosen.window(), chosen.side(), node);
    }
    return Zipper.toContainer(workspace.root(), state.input().selected())
        .filter(selected -> !workspace.tiling().isEmpty() && !isFullscreen(workspace, selected))
        .or(
            () ->
                workspace
                    .lastFocused(each -> each.isTile() && !node.holds(each.id()))
                    .flatMap(last -> workspace.zipperTo(last.id())))
        .map(near -> near(state, workspace, near, node))
        .orElseGet(() -> anywhere(state, workspace, node));
  }

  /** Puts a node that has come from another workspace in the tree. */
  public static Workspace arrive(State state, Workspace workspace, Node node) {
    boolean passesFloat =
        workspace.has(Habit.ARRIVALS_PASS_FLOATS)
            && !workspace.tiling().isEmpty()
            && workspace.pending().preselection() == null
            && workspace
                .lastFocused(each -> !node.holds(each.id()) && !each.isHidden())
                .filter(Client::isFloat)
                .isPresent();
    return passesFloat
        ? near(state, workspace, Zipper.at(workspace.root()), node)
        : insert(state, workspace, node);
  }

  /** Puts a node on one side of the tile of {@code neighbour}. */
  public static Workspace beside(
      State state, Workspace workspace, WindowId neighbour, Direction side, Node node) {
    return workspace.with(
        workspace
            .layout()
            .insertBeside(
                Tiles.contextOf(state, workspace),
                node,
                workspace.zipperTo(neighbour).orElseThrow().tile(),
                side));
  }

  /** Puts a node along one side of the whole workspace. */
  public static Workspace atEdge(State state, Workspace workspace, Node node, Direction side) {
    return workspace.with(
        workspace.layout().insertAtEdge(Tiles.contextOf(state, workspace), node, side));
  }

  /** Puts a node in the tree when there is no neighbour to go by. */
  public static Workspace anywhere(State state, Workspace workspace, Node node) {
    return workspace.with(
        workspace.layout().insertAnywhere(Tiles.contextOf(state, workspace), node));
  }

  /**
   * A window that opened beside a fullscreen container would end that fullscreen, so it opens
   * inside.
   */
  private static boolean isFullscreen(Workspace workspace, Zipper container) {
    return workspace.fullscreenNode().filter(at -> at.node() == container.node()).isPresent();
  }

  private static Workspace near(State state, Workspace workspace, Zipper near, Node node) {
    return workspace.with(workspace.layout().insert(Tiles.contextOf(state, workspace), node, near));
  }
}
