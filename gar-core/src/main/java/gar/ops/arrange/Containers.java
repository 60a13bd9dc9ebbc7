package gar.ops.arrange;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.KindChoice;
import gar.layout.Habit;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.tree.Container;
import gar.tree.NodeRef;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes containers and changes their kinds, as i3's {@code split} and {@code layout} do. */
public final class Containers {

  private Containers() {}

  /**
   * Wraps a tiled node in a new container. A node that is alone in a split only turns that split.
   * With no {@code subject}, the root of the focused workspace turns.
   */
  public static State split(State state, Optional<NodeRef> subject, KindChoice wanted) {
    Workspace workspace = workspaceOf(state, subject);
    Zipper at =
        subject.isPresent()
            ? workspace.zipperTo(subject.get()).orElse(null)
            : Zipper.at(workspace.root());
    if (at == null || workspace.strip().isPresent()) {
      return state;
    }
    Container root = workspace.root();
    ContainerKind kind = wanted.orToggled((at.isRoot() ? root : at.holder()).kind().turned());
    if (at.isRoot() && root.size() < 2) {
      Tiling tiling = workspace.tiling().withTree(root.chosenAs(kind));
      return state.with(
          workspace.withTiling(tiling.isEmpty() ? tiling.with(tiling.layout().reset()) : tiling));
    } else if (at.isRoot()) {
      at = Zipper.at(root.enclosingChildren(root.kind())).child(0);
    }
    boolean alone = at.holder().size() == 1 && !at.holder().isGroup();
    return state.with(
        workspace.withTree(
            alone
                ? at.up().replace(at.holder().chosenAs(kind))
                : at.replace(Container.of(kind, at.node()).withExplicit(true))));
  }

  /**
   * Changes the container that holds a node, or with no {@code subject} the root of the focused
   * workspace.
   */
  public static State setKind(State state, Optional<NodeRef> subject, KindChoice wanted) {
    Workspace workspace = workspaceOf(state, subject);
    Zipper node =
        subject.isPresent()
            ? workspace.tiling().find(subject.get()).orElse(null)
            : Zipper.at(workspace.root());
    if (node == null) {
      return state;
    }
    Zipper at = node.isRoot() ? node : node.up();
    Container container = at.container();
    ContainerKind kind =
        wanted.orToggled(container.isGroup() ? container.lastSplit() : container.kind().turned());
    if (at.root() != workspace.root()) {
      return state.with(workspace.replacing(at, container.chosenAs(kind)));
    }
    State next =
        state.with(
            workspace.with(
                workspace.layout().withKind(Tiles.contextOf(state, workspace), node, kind)));
    return at.isRoot() && container.size() > 0 ? tidyAfterChangeOn(next, workspace) : next;
  }

  /**
   * Has every layout tidy its tree, if the layout of the {@code changed} workspace keeps
   * containers. i3 too tidies all workspaces at once.
   */
  static State tidyAfterChangeOn(State state, Workspace changed) {
    State next = state;
    for (Workspace workspace :
        changed.has(Habit.KEEPS_CONTAINERS) ? state.workspaces() : List.<Workspace>of()) {
      next = next.with(workspace.with(workspace.layout().tidy(Tiles.contextOf(state, workspace))));
    }
    return next;
  }

  /** Turns the nearest split around a node. */
  public static State turn(State state, NodeRef node) {
    Workspace workspace = Nodes.workspaceOf(state, node);
    return workspace
        .tiling()
        .find(node)
        .filter(at -> mayTurn(workspace, at))
        .flatMap(at -> at.closest(each -> !each.isTab()))
        .map(
            child ->
                state.with(
                    workspace.replacing(
                        child.up(), child.holder().withKind(child.holder().kind().turned()))))
        .orElse(state);
  }

  public static State rotate(State state, int degrees) {
    if (degrees % 90 != 0) {
      throw CommandException.expected("rotate: degrees", "a multiple of 90", degrees);
    }
    State next = state;
    for (int turns = Math.floorMod(degrees / 90, 4); turns > 0; turns--) {
      next =
          changeSplits(
              next,
              split ->
                  (split.kind() == ContainerKind.COLUMN ? reversed(split) : split)
                      .withKind(split.kind().turned()));
    }
    return next;
  }

  public static State flip(State state, ContainerKind kind) {
    return changeSplits(state, split -> split.kind() == kind ? reversed(split) : split);
  }

  private static State changeSplits(State state, UnaryOperator<Container> change) {
    Workspace workspace = state.current();
    Zipper at = state.selected().orElse(Zipper.at(workspace.root()));
    if (!mayTurn(workspace, at) || at.container().size() == 0) {
      return state;
    }
    return state.with(
        workspace.replacing(
            at, at.container().mapContainers(each -> each.isGroup() ? each : change.apply(each))));
  }

  /**
   * Says whether the splits around a node can turn. They can in a floating container, and in a tree
   * that the screen shows and that is no strip.
   */
  private static boolean mayTurn(Workspace workspace, Zipper node) {
    return node.root() != workspace.root()
        || (workspace.layout().showsTheTree() && workspace.strip().isEmpty());
  }

  private static Workspace workspaceOf(State state, Optional<NodeRef> subject) {
    return subject.map(node -> Nodes.workspaceOf(state, node)).orElse(state.current());
  }

  private static Container reversed(Container container) {
    List<Container.Child> children = new ArrayList<>(container.children());
    Collections.reverse(children);
    return container.withChildren(List.copyOf(children));
  }
}
