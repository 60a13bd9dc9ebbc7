package gar.layout.monocle;

import gar.api.Direction;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.LayoutContext;
import gar.layout.TileGeometry;
import gar.layout.bsp.TreeLayout;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;

/** Gives every tile the whole area. The tiles form a ring, in the order of the tree. */
public record MonocleLayout() implements TreeLayout {
  @Override
  public String name() {
    return "monocle";
  }

  @Override
  public boolean showsTheTree() {
    return false;
  }

  @Override
  public boolean pilesTiles() {
    return true;
  }

  @Override
  public Node shownTree(LayoutContext context) {
    return context.root();
  }

  @Override
  public TileGeometry arrange(LayoutContext context, Rect area, int gap, int rowHeight) {
    List<TileGeometry.PlacedTile> placed =
        Lists.map(
            context.root().tiles(), tile -> new TileGeometry.PlacedTile(tile, area, true, false));
    return new TileGeometry(
        context.root(), area, gap, rowHeight, true, List.of(), placed, List.of());
  }

  @Override
  public Optional<WindowId> neighbour(LayoutContext context, Zipper from, Direction direction) {
    List<Node> tiles = context.root().tiles();
    WindowId own = context.focus().latestIn(from.node());
    int next =
        Lists.map(tiles, tile -> tile.holds(own)).indexOf(true) + (direction.isForward() ? 1 : -1);
    return next < 0 || next == tiles.size()
        ? Optional.empty()
        : Optional.of(context.focus().latestIn(tiles.get(next)));
  }

  /** The focus wraps whatever {@code focus_wrap} says, since no edge can be seen. */
  @Override
  public Optional<WindowId> wrapTarget(LayoutContext context, Zipper from, Direction direction) {
    List<Node> tiles = context.root().tiles();
    return tiles.size() == 1
        ? wrapAmongTabs(context, from, direction)
        : Optional.of(
            context.focus().latestIn(tiles.get(direction.isForward() ? 0 : tiles.size() - 1)));
  }
}
