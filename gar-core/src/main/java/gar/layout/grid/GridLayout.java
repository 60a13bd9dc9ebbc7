package gar.layout.grid;

import gar.api.ContainerKind;
import gar.layout.LayoutContext;
import gar.layout.bsp.TreeLayout;
import gar.tree.Container;
import gar.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Shows the tiles in rows of equal height, with about as many rows as columns. */
public record GridLayout() implements TreeLayout {
  @Override
  public String name() {
    return "grid";
  }

  @Override
  public boolean showsTheTree() {
    return false;
  }

  @Override
  public Node shownTree(LayoutContext context) {
    List<Node> tiles = context.root().tiles();
    int columns = (int) Math.ceil(Math.sqrt(tiles.size()));
    List<Node> rows = new ArrayList<>();
    for (int start = 0; start < tiles.size(); start += columns) {
      rows.add(
          Container.evenly(
              ContainerKind.ROW, tiles.subList(start, Math.min(tiles.size(), start + columns))));
    }
    return Container.evenly(ContainerKind.COLUMN, rows);
  }
}
