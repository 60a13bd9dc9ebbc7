package gar.ops.arrange;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.TabStyle;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.Tiles;
import gar.tree.Container;
import gar.tree.ContainerId;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Groups, whose children take turns in one place. */
public final class Tabs {
  private Tabs() {}

  /**
   * Makes {@code moving} a tab of the tile that lies in a direction from {@code from}, which is or
   * holds {@code moving}.
   */
  public static State group(State state, NodeRef from, NodeRef moving, Direction direction) {
    Workspace workspace = Nodes.workspaceOf(state, from);
    return workspace
        .zipperTo(from)
        .flatMap(
            at -> workspace.layout().neighbour(Tiles.contextOf(state, workspace), at, direction))
        .filter(neighbour -> !Nodes.windowsOf(state, moving).contains(neighbour))
        .map(neighbour -> join(state, moving, neighbour, Optional.empty()))
        .orElse(state);
  }

  /**
   * Makes a tiled node the last tab beside a window, on any workspace.
   *
   * @param group the group around {@code neighbour} to join; without it, the window's own group or
   *     a new one
   */
  public static State join(
      State state, NodeRef node, WindowId neighbour, Optional<ContainerId> group) {
    Workspace from = Nodes.workspaceOf(state, node);
    Zipper moving = from.zipperTo(node).orElseThrow();
    State next =
        WorkspaceMembership.detachWithDialogs(
            state, from, moving, state.workspaceOf(neighbour).id());
    Workspace workspace = next.workspaceOf(neighbour);
    Zipper leaf = workspace.zipperTo(neighbour).orElseThrow();
    Zipper at = group.flatMap(workspace::zipperTo).orElse(leaf.isTab() ? leaf.up() : leaf);
    Container tabs =
        at.node() instanceof Container container
            ? container
            : Container.of(ContainerKind.TABBED, at.node());
    return next.with(workspace.replacing(at, tabs.inserting(tabs.size(), moving.node())));
  }

  /** Moves a window that is a tab to another position in its group. */
  public static State reorder(State state, WindowId window, int position) {
    Zipper tab = state.workspaceOf(window).zipperTo(window).orElseThrow();
    List<Container.Child> tabs = new ArrayList<>(tab.holder().children());
    tabs.add(position, tabs.remove(tab.index()));
    return state.with(
        state
            .workspaceOf(window)
            .replacing(tab.up(), tab.holder().withChildren(List.copyOf(tabs))));
  }

  /**
   * Takes a window out of the nearest group, to share that group's place. A group of one just goes.
   */
  public static State ungroup(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    Zipper tab =
        workspace.zipperTo(window).flatMap(leaf -> leaf.closest(Zipper::isTab)).orElse(null);
    if (tab == null) {
      return state;
    } else if (tab.holder().size() == 1) {
      Node rest =
          tab.up().isRoot()
              ? tab.holder().withKind(ContainerKind.ROW).withExplicit(false)
              : tab.node();
      return state.with(workspace.replacing(tab.up(), rest));
    }
    Workspace rest = workspace.withoutTile(window);
    Optional<Zipper> near =
        Zipper.toContainer(rest.root(), tab.holder().id())
            .or(() -> rest.zipperTo(next(workspace, tab, NextPrev.NEXT)));
    return state.with(
        rest.with(rest.layout().insertApart(Tiles.contextOf(state, rest), new Leaf(window), near)));
  }

  public static State step(State state, WindowId window, NextPrev step) {
    Workspace workspace = state.workspaceOf(window);
    WindowId blocked = Transients.blockedBy(workspace, state.client(window)).id();
    return workspace
        .tiling()
        .find(blocked)
        .flatMap(leaf -> leaf.closest(at -> at.isTab() && at.holder().size() > 1))
        .map(tab -> Focus.on(state, next(workspace, tab, step)))
        .orElse(state);
  }

  public static State style(State state, WindowId window, TabStyle style) {
    Workspace workspace = state.workspaceOf(window);
    return workspace
        .tiling()
        .find(window)
        .flatMap(leaf -> leaf.closest(Zipper::isTab))
        .map(
            tab ->
                state.with(
                    workspace.replacing(tab.up(), tab.holder().withKind(ContainerKind.of(style)))))
        .orElse(state);
  }

  private static WindowId next(Workspace workspace, Zipper tab, NextPrev step) {
    return workspace
        .lastFocusedIn(tab.holder().node(step.from(tab.index(), tab.holder().size())))
        .id();
  }
}
