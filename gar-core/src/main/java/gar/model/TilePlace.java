package gar.model;

import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.layout.Habit;
import gar.tree.ColumnWidth;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a window was in its tree, so that it can return after other changes.
 *
 * @param container the id of the nearest container that it shared with other windows
 * @param outer the id of the container around that one
 * @param neighbours those windows; none if it was alone
 * @param index its place among that container's children
 * @param wrappers the containers that held only this window, from the innermost out
 */
public record TilePlace(
    int container,
    int outer,
    ContainerKind kind,
    List<WindowId> neighbours,
    int index,
    double weight,
    @Nullable ColumnWidth width,
    List<ContainerKind> wrappers) {
  /** The place of a window, if it is in the tree. */
  public static Optional<TilePlace> of(Tiling tiling, WindowId window) {
    return Zipper.to(tiling.root(), window)
        .map(
            leaf -> {
              List<ContainerKind> wrappers = new ArrayList<>();
              Zipper at = leaf;
              for (; at.holder().size() == 1 && !at.up().isRoot(); at = at.up()) {
                wrappers.add(at.holder().kind());
              }
              Container holder = at.holder();
              if (holder.size() == 1
                  && holder.explicit()
                  && !tiling.layout().has(Habit.KEEPS_CONTAINERS)) {
                wrappers.add(holder.kind()); // In bsp, even the root goes with its last window.
              }
              return new TilePlace(
                  holder.id(),
                  at.up().isRoot() ? Container.UNNUMBERED : at.up().holder().id(),
                  holder.kind(),
                  Lists.filter(holder.windows(), id -> !id.equals(window)),
                  at.index(),
                  holder.weight(at.index()),
                  holder.children().get(at.index()).width(),
                  List.copyOf(wrappers));
            });
  }

  /**
   * The tree with a window back in this place, if it is still empty or any of the neighbours is
   * still there.
   */
  public Optional<Node> restore(Tiling tiling, WindowId window) {
    Node node = new Leaf(window);
    for (ContainerKind wrapper : wrappers) {
      node = Container.of(wrapper, node).withExplicit(true);
    }
    Container.Child child = new Container.Child(node, weight, width);
    List<WindowId> left = Lists.filter(neighbours, Set.copyOf(tiling.windows())::contains);
    if (left.isEmpty()) {
      return tiling.isEmpty() && neighbours.isEmpty()
          ? Optional.of(tiling.root().inserting(0, child))
          : Optional.empty();
    }
    Zipper home = Zipper.toContainer(tiling.root(), container).orElse(null);
    if (home != null) {
      return Optional.of(
          home.replace(
              home.container().inserting(Math.min(index, home.container().size()), child)));
    }
    Zipper at = Zipper.to(tiling.root(), left.get(0)).orElseThrow();
    while (!Set.copyOf(at.node().windows()).containsAll(left)) {
      at = at.up();
    }
    while (!at.isRoot()
        && at.holder().id() != outer
        && (at.holder().size() == 1 || (at.isTab() && kind.isSplit()))) {
      at = at.up();
    }
    return Optional.of(
        at.replace(Container.of(kind, at.node()).inserting(Math.min(index, 1), child)));
  }
}
