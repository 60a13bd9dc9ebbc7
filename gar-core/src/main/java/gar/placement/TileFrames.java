package gar.placement;

import gar.api.Direction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import java.util.EnumSet;
import java.util.Set;

/** Works out which borders and titles the tiles of one workspace have. */
public final class TileFrames {
  private final State state;
  private final Workspace workspace;
  private final TileGeometry tiles;
  private final Setting.EdgeBorders hidden;
  private final boolean borderless;

  public TileFrames(State state, Workspace workspace, TileGeometry tiles) {
    this.state = state;
    this.workspace = workspace;
    this.tiles = tiles;
    hidden = state.get(Setting.HIDE_EDGE_BORDERS);
    borderless =
        (state.get(Setting.SMART_BORDERS, workspace) && Tiles.showsOneTile(workspace))
            || switch (hidden) {
              case NO_GAPS -> !hasOuterGaps();
              case LONE_NO_GAPS -> Tiles.showsOneTile(workspace) && !hasOuterGaps();
              default -> false;
            };
  }

  /**
   * Gives the extents of a window that has a place in the workspace's tree, or in a floating or
   * fullscreen container.
   */
  public FrameExtents of(Client client, TileGeometry.PlacedTile placed) {
    FrameExtents own = FrameExtents.of(state, client);
    int height =
        placed.tile() instanceof Container group
                && (group.size() > 1 || !state.get(Setting.HIDE_LONE_TAB))
            ? TileGeometry.stripHeight(group, tiles.rowHeight())
            : placed.isTab() ? 0 : own.titleHeight();
    boolean isTiled = client.isTile() && !Fullscreen.isInContainer(workspace, client.id());
    FrameExtents extents =
        FrameExtents.of(
            state, borderless && isTiled ? 0 : own.border(), height, height > 0 || placed.isTab());
    return isTiled && hidden != Setting.EdgeBorders.NONE
        ? extents.withOpen(hiddenEdges(placed.rect()))
        : extents;
  }

  private Set<Direction> hiddenEdges(Rect tile) {
    Rect area = tiles.area();
    Set<Direction> edges = EnumSet.noneOf(Direction.class);
    for (Direction side : Direction.values()) {
      boolean touches =
          switch (side) {
            // A column keeps its size wherever the view is.
            case LEFT, RIGHT -> tiles.columns().isEmpty() && tile.edge(side) == area.edge(side);
            case UP -> tile.y() == area.y();
            case DOWN -> tile.bottom() == area.bottom();
          };
      if (touches
          && tiles.gap() == 0
          && (hidden == Setting.EdgeBorders.BOTH
              || hidden
                  == (side.isHorizontal()
                      ? Setting.EdgeBorders.VERTICAL
                      : Setting.EdgeBorders.HORIZONTAL))) {
        edges.add(side);
      }
    }
    return edges;
  }

  /** As in i3, only what lies at an edge besides the inner gap counts as an outer gap. */
  private boolean hasOuterGaps() {
    return !tiles.area().equals(WorkArea.of(state, workspace))
        && Lists.any(
            OuterGaps.of(state, workspace).sides(),
            side -> side > state.get(Setting.GAP_INNER, workspace));
  }
}
