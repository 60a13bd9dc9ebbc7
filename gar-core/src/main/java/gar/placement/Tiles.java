package gar.placement;

import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.LayoutContext;
import gar.layout.TileGeometry;
import gar.model.Fullscreen;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;

/** Asks a workspace's layout where its tiles are. */
public final class Tiles {
  private Tiles() {}

  /**
   * Gives what the layout of a workspace may know. The {@code workspace} may be newer than the
   * state's own.
   */
  public static LayoutContext contextOf(State state, Workspace workspace) {
    return new WorkspaceContext(state, workspace, Tiles::of);
  }

  /**
   * Places the tiles as they are on the screen. The gaps are halved until every client has a pixel.
   */
  public static TileGeometry of(State state, Workspace workspace) {
    LayoutContext context = contextOf(state, workspace);
    Rect free = context.workArea();
    boolean gapless = context.get(Setting.SMART_GAPS) && showsOneTile(workspace);
    int inner = gapless ? 0 : FrameExtents.scaled(state, context.get(Setting.GAP_INNER));
    OuterGaps outer =
        gapless || (context.get(Setting.OUTER_GAPS_WHEN_ALONE) && !showsOneTile(workspace))
            ? new OuterGaps(inner, inner, inner, inner)
            : OuterGaps.of(state, workspace).scaled(state);
    int borders = 2 * FrameExtents.scaled(state, state.get(Setting.BORDER_WIDTH));
    while (true) {
      TileGeometry tiles =
          workspace
              .layout()
              .arrange(context, outer.within(free), inner, FrameExtents.rowHeight(state));
      if ((outer.isNone() && inner == 0)
          || tiles
              .first(
                  placed -> placed.rect().width() <= borders || placed.rect().height() <= borders)
              .isEmpty()) {
        return tiles;
      }
      outer = outer.halved();
      inner /= 2;
    }
  }

  /**
   * Says whether one tile fills the workspace. A lone column does not, and must keep its size when
   * another comes.
   */
  public static boolean showsOneTile(Workspace workspace) {
    if (workspace.strip().isPresent()) {
      return false;
    }
    Node node = workspace.root();
    while (node instanceof Container container
        && (container.size() == 1 || (container.isGroup() && container.size() > 1))) {
      node = container.node(container.size() == 1 ? 0 : workspace.activeChild(container));
    }
    return node instanceof Leaf || workspace.layout().pilesTiles();
  }

  /**
   * Lays out the trees that lie over a workspace's tiles: each floating container, and then the
   * fullscreen one.
   */
  public static List<TileGeometry> overlays(State state, Workspace workspace) {
    List<TileGeometry> overlays =
        Lists.map(
            workspace.tiling().floating(),
            each ->
                overlay(
                    state,
                    workspace,
                    each,
                    FloatLayout.placeOf(
                        state, workspace, workspace.find(each.windows().get(0)).orElseThrow())));
    return workspace
        .fullscreenNode()
        .map(
            at ->
                Lists.with(
                    overlays,
                    overlay(
                        state,
                        workspace,
                        at.container(),
                        Fullscreen.areaOfContainer(state, workspace))))
        .orElse(overlays);
  }

  private static TileGeometry overlay(
      State state, Workspace workspace, Container container, Rect area) {
    return TileGeometry.of(
        container,
        workspace.focusHistory(),
        area,
        0,
        FrameExtents.rowHeight(state),
        contextOf(state, workspace).stripsLoneTabs());
  }

  /** Says whether a tile's column lies wholly outside the work area. */
  public static boolean isOutOfView(State state, Workspace workspace, WindowId window) {
    return workspace.strip().isPresent()
        && of(state, workspace)
            .holding(window)
            .filter(placed -> placed.rect().intersection(WorkArea.of(state, workspace)).area() == 0)
            .isPresent();
  }
}
