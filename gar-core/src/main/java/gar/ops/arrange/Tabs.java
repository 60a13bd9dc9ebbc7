package gar.ops.arrange;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.TabStyle;
import gar.model.Client;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Groups, whose children take turns in one place. */
public final class Tabs {
  private Tabs() {}

  public static State group(State state, Client client, Direction direction) {
    return Neighbours.of(state, client, direction)
        .filter(Client::isTile)
        .map(neighbour -> join(state, client.id(), neighbour.id(), Container.UNNUMBERED))
        .orElse(state);
  }

  /**
   * Makes a tiled window the last tab beside another window, on any workspace.
   *
   * @param group the id of the group around that window to join; else it is the window's own, or a
   *     new one
   */
  public static State join(State state, WindowId window, WindowId neighbour, int group) {
    State next =
        WorkspaceMembership.detachWithDialogs(state, window, state.workspaceOf(neighbour).id());
    Workspace workspace = next.workspaceOf(neighbour);
    Zipper leaf = workspace.zipperTo(neighbour).orElseThrow();
    Zipper at = Zipper.toContainer(workspace.root(), group).orElse(leaf.isTab() ? leaf.up() : leaf);
    Container tabs =
        at.node() instanceof Container container
            ? container
            : Container.of(ContainerKind.TABBED, at.node());
    return next.with(workspace.withTree(at.replace(tabs.inserting(tabs.size(), new Leaf(window)))));
  }

  /** SendToWorkspace a window that is a tab to another position in its group. */
  public static State reorder(State state, WindowId window, int position) {
    Zipper tab = state.workspaceOf(window).zipperTo(window).orElseThrow();
    List<Container.Child> tabs = new ArrayList<>(tab.holder().children());
    tabs.add(position, tabs.remove(tab.index()));
    return state.withTreeOf(window, tab.up().replace(tab.holder().withChildren(List.copyOf(tabs))));
  }

  /**
   * Takes a window out of the nearest group, to share that group's place. A group of one just goes.
   */
  public static State ungroup(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    Zipper tab = tabOf(state, window).orElse(null);
    if (tab == null) {
      return state;
    } else if (tab.holder().size() == 1) {
      Node rest =
          tab.up().isRoot()
              ? tab.holder().withKind(ContainerKind.ROW).withExplicit(false)
              : tab.node();
      return state.withTreeOf(window, tab.up().replace(rest));
    }
    Workspace rest = workspace.withoutTile(window);
    Optional<Zipper> near =
        Zipper.toContainer(rest.root(), tab.holder().id())
            .or(() -> rest.zipperTo(next(workspace, tab, NextPrev.NEXT)));
    return state.with(Insertion.split(state, rest, near, new Leaf(window)));
  }

  public static State step(State state, WindowId window, NextPrev step) {
    Workspace workspace = state.workspaceOf(window);
    WindowId blocked = Transients.blockedBy(workspace, state.client(window)).id();
    return workspace
        .zipperTo(blocked)
        .flatMap(leaf -> leaf.closest(at -> at.isTab() && at.holder().size() > 1))
        .map(tab -> Focus.on(state, next(workspace, tab, step)))
        .orElse(state);
  }

  public static State style(State state, WindowId window, TabStyle style) {
    return tabOf(state, window)
        .map(
            tab ->
                state.withTreeOf(
                    window, tab.up().replace(tab.holder().withKind(ContainerKind.of(style)))))
        .orElse(state);
  }

  /** The tab that a window is, or lies in. */
  private static Optional<Zipper> tabOf(State state, WindowId window) {
    return state.workspaceOf(window).zipperTo(window).flatMap(leaf -> leaf.closest(Zipper::isTab));
  }

  private static WindowId next(Workspace workspace, Zipper tab, NextPrev step) {
    return workspace
        .lastFocusedIn(tab.holder().node(step.from(tab.index(), tab.holder().size())))
        .id();
  }
}
