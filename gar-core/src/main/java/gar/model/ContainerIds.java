package gar.model;

import gar.collect.Lists;
import gar.tree.Container;
import gar.tree.Node;
import java.util.HashSet;
import java.util.Set;

/** Gives containers their ids. Operations make them without, so that they need no counter. */
public final class ContainerIds {
  private int last;

  private ContainerIds(int last) {
    this.last = last;
  }

  /**
   * The state with an id for every container that has windows, or waits for some in a saved layout.
   */
  public static State assign(State state) {
    ContainerIds ids = new ContainerIds(state.workspaceList().lastId());
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      SavedLayout waiting = workspace.pending().savedLayout();
      Workspace numbered =
          lacksId(workspace.root())
                  || Lists.any(workspace.tiling().floating(), ContainerIds::lacksId)
              ? workspace.withTiling(ids.number(workspace.tiling()))
              : workspace;
      if (waiting != null && lacksId(waiting.tiling().root())) {
        numbered = numbered.withSavedLayout(new SavedLayout(ids.number(waiting.tiling())));
      }
      next = numbered == workspace ? next : next.with(numbered);
    }
    return next == state ? state : next.with(next.workspaceList().withLastId(ids.last));
  }

  /** Takes from a tiling of another time the ids that other containers have taken over since. */
  public static Tiling withoutTaken(State state, Workspace workspace, Tiling tiling) {
    Set<Integer> taken = new HashSet<>();
    for (Workspace other : Lists.filter(state.workspaces(), each -> !each.is(workspace))) {
      addIds(other.root(), taken);
      other.tiling().floating().forEach(each -> addIds(each, taken));
    }
    return tiling.mapContainers(
        each ->
            each.id() == Container.UNNUMBERED || taken.add(each.id())
                ? each
                : each.withId(Container.UNNUMBERED));
  }

  public static Tiling withoutAny(Tiling tiling) {
    return tiling.mapContainers(each -> each.withId(Container.UNNUMBERED));
  }

  private Tiling number(Tiling tiling) {
    return tiling
        .withTree(number(tiling.root()))
        .withFloating(Lists.map(tiling.floating(), each -> (Container) number(each)));
  }

  private Node number(Node node) {
    if (!(node instanceof Container container) || container.summary().numbered()) {
      return node;
    }
    Container inner = container.mapNodes(this::number);
    return inner.id() == Container.UNNUMBERED ? inner.withId(++last) : inner;
  }

  private static boolean lacksId(Container container) {
    return container.size() > 0 && !container.summary().numbered();
  }

  private static void addIds(Node node, Set<Integer> ids) {
    if (node instanceof Container container) {
      ids.add(container.id());
      container.children().forEach(child -> addIds(child.node(), ids));
    }
  }
}
