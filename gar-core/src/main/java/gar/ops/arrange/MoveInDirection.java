package gar.ops.arrange;

import gar.api.Direction;
import gar.api.Setting;
import gar.layout.Layout;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.floating.FloatPlacement;
import gar.ops.focus.Focus;
import gar.ops.focus.Neighbours;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.Tiles;
import gar.tree.NodeRef;
import gar.tree.TreeMoves;
import gar.tree.WindowId;
import gar.tree.Zipper;

/**
 * Carries out {@code move}: one step through the tree and on to the next monitor, or a float by
 * some pixels.
 */
public final class MoveInDirection {

  private MoveInDirection() {}

  public static State move(State state, NodeRef node, Direction direction) {
    Client client = Nodes.lastUsed(state, node);
    Workspace workspace = state.workspaceOf(client.id());
    Zipper at = workspace.zipperTo(node).orElse(null);
    if (client.isFloat()) {
      return client.isFullscreen()
          ? SwapNodes.inDirection(state, node, direction)
          : FloatPlacement.shift(state, client.id(), direction, state.get(Setting.FLOAT_MOVE_STEP));
    } else if (at == null || at.isRoot()) {
      return state;
    }
    boolean leavesAtOnce = client.isFullscreen() || (at.up().isRoot() && at.holder().size() == 1);
    Layout.Edit edit =
        leavesAtOnce
            ? null
            : workspace
                .layout()
                .move(Tiles.contextOf(state, workspace), at, direction)
                .orElse(null);
    if (workspace
        .fullscreenNode()
        .filter(whole -> whole.node() != at.node() && at.isWithin(whole))
        .isPresent()) {
      // A window cannot move out of the fullscreen container, where it would be out of sight.
      return edit != null && Fullscreen.isInContainer(workspace.with(edit), client.id())
          ? state.with(workspace.with(edit))
          : state;
    } else if (edit == null) {
      return toNextMonitor(state, client.id(), at, direction);
    } else if (TreeMoves.passesAWindow(at, direction)) {
      return state.with(workspace.with(edit));
    }
    return Containers.tidyAfterChangeOn(
        state.with(workspace.with(edit).with(workspace.promoteSibling(at).focusHistory())),
        workspace);
  }

  private static State toNextMonitor(
      State state, WindowId window, Zipper node, Direction direction) {
    Workspace here = state.workspaceOf(window);
    Workspace there = Neighbours.across(state, here, direction).orElse(null);
    if (there == null) {
      return state;
    }
    State next = WorkspaceMembership.detachWithDialogs(state, here, node, there.id());
    next =
        next.with(
            Insertion.atEdge(next, next.workspace(there.id()), node.node(), direction.opposite()));
    return Containers.tidyAfterChangeOn(Focus.follow(state, next, window), here);
  }
}
