package gar.placement;

import gar.api.ContainerKind;
import gar.model.CustomLayout;
import gar.model.SavedLayout;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each layout is a tree of its own, made from the same tiles in the same order. */
final class Layouts {
  private Layouts() {}

  /** The tree to lay out. In {@code monocle} no split counts, so any will do. */
  static Node shown(Workspace workspace) {
    Tiling tiling = workspace.tiling();
    if (tiling.isEmpty()) {
      return tiling.root();
    }
    return switch (tiling.layout()) {
      case BSP, MANUAL -> withEmptyPlaces(workspace);
      case MONOCLE -> tiling.root();
      case MASTER_STACK -> masterStack(tiling.root().tiles(), tiling.masterRatio());
      case GRID -> grid(tiling.root().tiles());
      case CUSTOM -> custom(workspace.custom(), tiling.root());
    };
  }

  /** In the middle of a change, the last answer may be for another number of tiles. */
  private static Node custom(@Nullable CustomLayout answer, Container root) {
    List<Node> tiles = root.tiles();
    return answer == null || answer.tree() == null || answer.arguments().count() != tiles.size()
        ? root
        : filled(answer.tree(), tiles);
  }

  private static Node filled(Node node, List<Node> tiles) {
    if (node instanceof Container container) {
      return container.mapNodes(child -> filled(child, tiles));
    }
    return node == CustomLayout.EMPTY_PLACE ? node : tiles.get(((Leaf) node).window().value() - 1);
  }

  private static Node masterStack(List<Node> tiles, double ratio) {
    return tiles.size() == 1
        ? tiles.get(0)
        : pair(
            ContainerKind.ROW,
            ratio,
            tiles.get(0),
            even(ContainerKind.COLUMN, tiles.subList(1, tiles.size())));
  }

  private static Node grid(List<Node> tiles) {
    int columns = (int) Math.ceil(Math.sqrt(tiles.size()));
    List<Node> rows = new ArrayList<>();
    for (int start = 0; start < tiles.size(); start += columns) {
      rows.add(
          even(ContainerKind.ROW, tiles.subList(start, Math.min(tiles.size(), start + columns))));
    }
    return even(ContainerKind.COLUMN, rows);
  }

  private static Node even(ContainerKind kind, List<Node> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : pair(
            kind,
            (double) half / parts.size(),
            even(kind, parts.subList(0, half)),
            even(kind, parts.subList(half, parts.size())));
  }

  private static Node pair(ContainerKind kind, double ratio, Node first, Node second) {
    return Container.of(kind)
        .withChildren(
            List.of(new Container.Child(first, ratio), new Container.Child(second, 1 - ratio)));
  }

  private static Node withEmptyPlaces(Workspace workspace) {
    SavedLayout waiting = workspace.pending().savedLayout();
    return waiting != null && waiting.showsPlacesIn(workspace.tiling())
        ? emptied(waiting.tiling().root())
        : workspace.root();
  }

  /** What has no window yet is one empty place, or as a tab is left out. */
  private static Node emptied(Node node) {
    if (isWaiting(node)) {
      return CustomLayout.EMPTY_PLACE;
    }
    return node instanceof Container container
        ? container.mapNodes(
            child -> container.isGroup() && isWaiting(child) ? null : emptied(child))
        : node;
  }

  private static boolean isWaiting(Node node) {
    return node.windows().stream().allMatch(window -> window.value() < 0);
  }
}
