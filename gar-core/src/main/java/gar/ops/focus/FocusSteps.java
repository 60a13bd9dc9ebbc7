package gar.ops.focus;

import gar.api.Direction;
import gar.api.FocusWay;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.collect.Lists;
import gar.layout.Habit;
import gar.layout.LayoutContext;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.tree.NodeRef;
import gar.tree.TreeFocus;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Carries out {@code focus}, which takes one step from a window or a container. */
public final class FocusSteps {
  private FocusSteps() {}

  /** Steps from {@code from}, or from the focused workspace if that is empty. */
  public static State step(State state, Optional<NodeRef> from, FocusWay way) {
    Optional<NodeRef> start = from.map(node -> unblocked(state, node));
    Workspace here = start.map(node -> Nodes.workspaceOf(state, node)).orElse(state.current());
    return way.direction()
        .map(direction -> inDirection(state, here, start, direction))
        .orElseGet(
            () ->
                inOrder(state, here, start, way == FocusWay.NEXT ? NextPrev.NEXT : NextPrev.PREV));
  }

  /**
   * From a modal dialog the way goes on from the window that it blocks, or else that dialog would
   * be a trap.
   */
  private static NodeRef unblocked(State state, NodeRef node) {
    return node instanceof WindowId window
        ? Transients.blockedBy(state.workspaceOf(window), state.client(window)).id()
        : node;
  }

  private static State inDirection(
      State state, Workspace here, Optional<NodeRef> start, Direction direction) {
    LayoutContext context = Tiles.contextOf(state, here);
    Optional<Zipper> tile = start.flatMap(here::zipperTo);
    Client floating =
        start.map(node -> Nodes.lastUsed(state, node)).filter(Client::isFloat).orElse(null);
    Optional<WindowId> near = tile.flatMap(at -> here.layout().focusTarget(context, at, direction));
    if (floating != null) {
      near =
          start
              .flatMap(here.tiling()::find)
              .flatMap(at -> TreeFocus.next(at, direction))
              .map(at -> here.focusHistory().latestIn(at.node()));
      if (near.isEmpty() && here.has(Habit.FLOATS_FORM_A_RING)) {
        return FloatOrder.step(state, floating, direction);
      }
      near = near.or(() -> Neighbours.nearestFloat(state, floating, direction));
    }
    boolean isConfined =
        start
            .filter(node -> Fullscreen.isInContainer(here, Nodes.lastUsed(state, node).id()))
            .isPresent();
    Predicate<WindowId> isInReach = window -> !isConfined || Fullscreen.isInContainer(here, window);
    boolean mayLeave =
        !Fullscreen.holdsTheScreen(state)
            && (!state.get(Setting.FOCUS_WRAP)
                || state.get(Setting.FOCUS_WRAP_WITHIN) != Setting.WrapScope.WORKSPACE
                || tile.filter(Zipper::isRoot).isPresent());
    return near.filter(isInReach)
        .map(window -> Focus.on(state, window))
        .or(
            () ->
                Neighbours.across(state, here, direction)
                    .filter(there -> mayLeave)
                    .map(there -> enter(state, there, direction)))
        .or(
            () ->
                tile.flatMap(at -> here.layout().wrapTarget(context, at, direction))
                    .filter(isInReach)
                    .map(window -> Focus.on(state, window)))
        .orElse(state);
  }

  /** Goes to the tile at a workspace's edge, unless something covers the tiles there. */
  private static State enter(State state, Workspace there, Direction direction) {
    boolean covered =
        there.fullscreen() != null
            || there.focus().filter(top -> top.isFullscreen() || top.isMaximized()).isPresent();
    Optional<WindowId> tile =
        covered
            ? Optional.empty()
            : there.layout().entryTarget(Tiles.contextOf(state, there), direction);
    return tile.map(window -> Focus.on(state, window)).orElseGet(() -> state.visiting(there.id()));
  }

  /** Goes round the tiles in the order of the tree, and then the floats from the oldest. */
  private static State inOrder(
      State state, Workspace here, Optional<NodeRef> start, NextPrev step) {
    List<WindowId> ring =
        Lists.concat(
            here.tiling().windows(),
            Lists.map(
                Lists.filter(
                    here.clients(),
                    each ->
                        each.isFloat()
                            && each.canFocus()
                            && !each.isOnScreenWidget()
                            && Transients.blockedBy(here, each) == each),
                Client::id));
    int at = start.map(node -> ring.indexOf(Nodes.lastUsed(state, node).id())).orElse(-1);
    return ring.isEmpty()
        ? state
        : Focus.on(state, ring.get(at < 0 ? 0 : step.from(at, ring.size())));
  }
}
