package gar.scene;

import gar.api.Setting;
import gar.api.TabStyle;
import gar.layout.FloatLayout;
import gar.layout.FrameExtents;
import gar.layout.TileGeometry;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Lists;
import gar.model.Rect;
import gar.model.State;
import gar.model.Tile;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the {@link WindowScene} of each window on one workspace. */
public final class SceneBuilder {
  private final State state;
  private final Workspace workspace;
  private final Rect monitor;
  private final Stacking stacking;
  private final boolean shown;
  private final @Nullable WindowId focused;
  private final Map<WindowId, TileGeometry.PlacedTile> tiles = new HashMap<>();

  private SceneBuilder(State state, Workspace workspace) {
    this.state = state;
    this.workspace = workspace;
    this.monitor = state.monitorOf(workspace).area();
    this.stacking = new Stacking(workspace);
    this.shown = state.isShown(workspace);
    this.focused =
        state.current().index() == workspace.index()
            ? workspace.focus().map(Client::id).orElse(null)
            : null;
    for (TileGeometry.PlacedTile placed : TileGeometry.of(state, workspace).all()) {
      for (WindowId window : placed.tile().windows()) {
        tiles.put(window, placed);
      }
    }
  }

  /** In the order of the workspace's clients. */
  public static List<WindowScene> of(State state, Workspace workspace) {
    return workspace.clients().isEmpty()
        ? List.of()
        : Lists.map(workspace.clients(), new SceneBuilder(state, workspace)::sceneOf);
  }

  public static WindowScene of(State state, WindowId window) {
    return new SceneBuilder(state, state.workspaceOf(window)).sceneOf(state.client(window));
  }

  private WindowScene sceneOf(Client client) {
    TileGeometry.PlacedTile placed = tiles.get(client.id());
    Tile tile = placed == null ? Tile.of(client.id()) : placed.tile();
    FrameExtents extents = client.isFullscreen() ? FrameExtents.NONE : extentsOf(client, tile);
    Rect frame =
        client.isFullscreen()
            ? Fullscreen.area(state, workspace, client)
            : maximized(client, placed == null ? floating(client, extents) : placed.rect());
    extents = extents.within(frame);
    boolean hidden = client.isHidden() || !workspace.activeIn(tile).equals(client.id());
    boolean visible = shown && !hidden;
    boolean hasFocus = client.id().equals(focused);
    Setting<Integer> otherColor =
        client.isUrgent() ? Setting.BORDER_COLOR_URGENT : Setting.BORDER_COLOR_UNFOCUSED;
    boolean everywhere =
        client.isSticky()
            || (client.isHidden() && state.links().scratchpads().containsKey(client.id()));
    return new WindowScene(
        client.id(),
        frame,
        extents,
        state.get(hasFocus ? Setting.BORDER_COLOR_FOCUSED : otherColor),
        visible && extents.titleHeight() > 0
            ? titleStrip(client, tile, extents.placed(frame).width(), extents.titleHeight())
            : null,
        visible,
        hasFocus,
        !hasFocus || isUnderAnotherFloat(client),
        stacking.positionOf(client),
        everywhere ? WindowScene.ALL_DESKTOPS : workspace.index(),
        client.states().with(WindowState.HIDDEN, hidden));
  }

  private FrameExtents extentsOf(Client client, Tile tile) {
    FrameExtents own = FrameExtents.of(state, client);
    int rows = tile.style() == TabStyle.STACKED ? tile.windows().size() : 1;
    return tile.isGroup()
        ? new FrameExtents(own.border(), rows * FrameExtents.rowHeight(state))
        : own;
  }

  /** A swallowed terminal has neither a tile nor a place to float. */
  private Rect floating(Client client, FrameExtents extents) {
    return client.floatGeometry() == null
        ? monitor
        : extents.around(FloatLayout.placeOf(state, workspace, client));
  }

  private Rect maximized(Client client, Rect frame) {
    if (!client.is(WindowState.MAXIMIZED_HORZ) && !client.is(WindowState.MAXIMIZED_VERT)) {
      return frame;
    }
    if (client.isTile()
        && !workspace.lastFocused(Client::isTile).orElseThrow().id().equals(client.id())) {
      return frame; // It would cover the tile that the user has gone to.
    }
    Rect free = WorkArea.of(state, workspace);
    Rect across = client.is(WindowState.MAXIMIZED_HORZ) ? free : frame;
    Rect down = client.is(WindowState.MAXIMIZED_VERT) ? free : frame;
    return new Rect(across.x(), down.y(), across.width(), down.height());
  }

  private TitleStrip titleStrip(Client active, Tile tile, int width, int height) {
    List<TitleStrip.Title> titles = new ArrayList<>();
    for (WindowId window : tile.windows()) {
      boolean isActive = window.equals(active.id());
      Client tab = isActive ? active : state.client(window);
      titles.add(
          new TitleStrip.Title(
              window, tab.hints().title(), isActive, window.equals(focused), tab.isUrgent()));
    }
    return new TitleStrip(
        titles, tile.style() == TabStyle.STACKED, width, height, TitleStrip.Style.of(state));
  }

  private boolean isUnderAnotherFloat(Client client) {
    return client.isFloat()
        && workspace
            .lastFocused(other -> other.isFloat() && other.raisedAt() > client.raisedAt())
            .isPresent();
  }
}
