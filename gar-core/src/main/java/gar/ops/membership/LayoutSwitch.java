package gar.ops.membership;

import gar.collect.Lists;
import gar.layout.LayoutContext;
import gar.layout.StripLayout;
import gar.model.ContainerIds;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;

/**
 * Gives a workspace another layout. Most layouts share one tree, but a strip has its own, and the
 * shared one is set aside meanwhile.
 */
public final class LayoutSwitch {
  private LayoutSwitch() {}

  public static Workspace to(State state, Workspace workspace, String name) {
    Tiling old = workspace.tiling();
    if (name.equals(old.layout().name())) {
      return workspace;
    }
    Tiling next = old.withLayout(name);
    next = next.with(state.settings().layoutNamed(name).withState(next.layoutState()));
    Optional<StripLayout> strip = next.strip();
    if (old.isEmpty() && (strip.isPresent() || old.strip().isPresent())) {
      return workspace.withTiling(next.withTree(Tiling.NO_TILES).withSetAside(Tiling.NO_TILES));
    } else if (strip.isPresent()) {
      return workspace.withTiling(
          next.withSetAside(old.root()).withTree(strip.get().columnsFrom(old.root())));
    }
    return old.strip().isPresent()
        ? offTheStrip(state, workspace, next)
        : workspace.withTiling(next);
  }

  /**
   * Takes up the tree that was set aside. The tiles that it lacks join it as if they were opened
   * from left to right.
   */
  private static Workspace offTheStrip(State state, Workspace strip, Tiling tiling) {
    Container tiles = strip.root();
    Tiling former =
        tiling
            .withSetAside(Tiling.NO_TILES)
            .withTree(strip.tiling().setAside())
            .keeping(tiles::holds);
    Workspace next = strip.withTiling(former);
    WindowId last = null;
    for (Node tile : tiles.tiles()) {
      boolean isWhole = !Lists.any(tile.windows(), former.root()::holds);
      for (Node node :
          isWhole ? List.of(tile) : Lists.map(tile.windows(), window -> (Node) new Leaf(window))) {
        WindowId first = node.windows().get(0);
        if (!former.root().holds(first)) {
          LayoutContext context = Tiles.contextOf(state, next);
          next =
              next.with(
                  last == null
                      ? next.layout().insertAnywhere(context, node)
                      : next.layout()
                          .insertApart(
                              context, node, next.zipperTo(last).map(Zipper::withItsTabs)));
        }
        last = first;
      }
    }
    return next.withTiling(ContainerIds.withoutTaken(state, next, next.tiling()));
  }
}
