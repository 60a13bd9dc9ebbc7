package gar.ops.arrange;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.KindChoice;
import gar.model.Client;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.ops.focus.Selection;
import gar.tree.Container;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes containers and changes their kinds, as i3's {@code split} and {@code layout} do. */
public final class Containers {

  private Containers() {}

  /** Wraps a window or the selection. One that is alone in a split only turns that. */
  public static State split(State state, Optional<Client> subject, KindChoice wanted) {
    Workspace workspace = workspaceOf(state, subject);
    Zipper at = nodeOf(state, subject).orElse(null);
    if (at == null) {
      return state;
    }
    ContainerKind kind =
        wanted.orToggled((at.isRoot() ? at.container() : at.holder()).kind().turned());
    if (at.isRoot() && workspace.root().size() < 2) {
      Tiling tiling = workspace.tiling().withTree(explicit(workspace.root(), kind));
      return state.with(
          workspace.withTiling(tiling.isEmpty() ? tiling.withWorkspaceLayout(null) : tiling));
    } else if (at.isRoot()) {
      at = Zipper.at(enclosing(workspace.root(), workspace.root().kind())).child(0);
    }
    boolean alone = at.holder().size() == 1 && !at.holder().isGroup();
    return state.with(
        workspace.withTree(
            alone
                ? at.up().replace(explicit(at.holder(), kind))
                : at.replace(Container.of(kind, at.node()).withExplicit(true))));
  }

  /** Changes the container that holds a window or the selection. */
  public static State setKind(State state, Optional<Client> subject, KindChoice wanted) {
    Workspace workspace = workspaceOf(state, subject);
    Zipper at = nodeOf(state, subject).map(node -> node.isRoot() ? node : node.up()).orElse(null);
    if (at == null) {
      return state;
    }
    Container container = at.container();
    ContainerKind kind =
        wanted.orToggled(container.isGroup() ? container.lastSplit() : container.kind().turned());
    Tiling tiling = workspace.tiling();
    if (at.isRoot() && tiling.isManual() && !tiling.isEmpty()) {
      // The workspace keeps its own kind, so that a window can still open beside the new container.
      return Flattening.apply(state.with(workspace.withTree(enclosing(container, kind))));
    } else if (tiling.isManual() && tiling.isEmpty()) {
      tiling = tiling.withWorkspaceLayout(kind.isSplit() ? null : kind);
    } else if (!tiling.isManual() && !kind.isSplit() && isOnlyTab(at)) {
      // A group as the only tab of another would show the same title twice.
      Container merged = explicit(container, kind).withId(at.holder().id());
      return state.with(workspace.withTree(at.up().replace(merged)));
    }
    return state.with(workspace.withTiling(tiling.withTree(at.replace(explicit(container, kind)))));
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
    if (!workspace.showsTheTree() || workspace.tiling().isEmpty()) {
      return state;
    }
    return state.with(
        workspace.withTree(
            at.replace(
                at.container().mapContainers(each -> each.isGroup() ? each : change.apply(each)))));
  }

  private static boolean isOnlyTab(Zipper node) {
    return node.isTab() && node.holder().size() == 1;
  }

  /** A root whose children have all gone into one new container. */
  private static Container enclosing(Container root, ContainerKind kind) {
    Container inner = explicit(root, kind).withId(Container.UNNUMBERED);
    return root.withChildren(List.of(new Container.Child(inner, 1)));
  }

  private static Container explicit(Container container, ContainerKind kind) {
    return container.withKind(kind).withExplicit(true);
  }

  private static Container reversed(Container container) {
    List<Container.Child> children = new ArrayList<>(container.children());
    Collections.reverse(children);
    return container.withChildren(List.copyOf(children));
  }

  private static Workspace workspaceOf(State state, Optional<Client> subject) {
    return subject.map(client -> state.workspaceOf(client.id())).orElse(state.current());
  }

  /** On an empty workspace it is the root, and a float has none. */
  private static Optional<Zipper> nodeOf(State state, Optional<Client> subject) {
    return subject.isPresent()
        ? Selection.nodeOf(state, subject.get().id())
        : Optional.of(Zipper.at(state.current().root()));
  }
}
