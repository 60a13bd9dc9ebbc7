package gar.layout;

import gar.catalogue.Setting;
import gar.catalogue.TabStyle;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Lists;
import gar.model.Placement;
import gar.model.Rect;
import gar.model.State;
import gar.model.Tile;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Look} of each window on one workspace. */
public final class Looks {
  private final State state;
  private final Workspace workspace;
  private final Rect monitor;
  private final Stacking stacking;
  private final boolean shown;
  private final @Nullable WindowId focused;
  private final Map<WindowId, Cells.Cell> cells = new HashMap<>();

  private Looks(State state, Workspace workspace) {
    this.state = state;
    this.workspace = workspace;
    this.monitor = state.monitorOf(workspace).area();
    this.stacking = new Stacking(workspace);
    this.shown = state.isShown(workspace);
    this.focused =
        state.current().index() == workspace.index()
            ? workspace.focus().map(Client::id).orElse(null)
            : null;
    for (Cells.Cell cell : Cells.of(state, workspace).all()) {
      for (WindowId window : cell.tile().windows()) {
        cells.put(window, cell);
      }
    }
  }

  /** In the order of the workspace's clients. */
  public static List<Look> of(State state, Workspace workspace) {
    return workspace.clients().isEmpty()
        ? List.of()
        : Lists.map(workspace.clients(), new Looks(state, workspace)::lookOf);
  }

  public static Look of(State state, WindowId window) {
    return new Looks(state, state.workspaceOf(window)).lookOf(state.client(window));
  }

  private Look lookOf(Client client) {
    Cells.Cell cell = cells.get(client.id());
    Tile tile = cell == null ? Tile.of(client.id()) : cell.tile();
    Trim trim = client.is(Flag.FULLSCREEN) ? Trim.NONE : trimOf(client, tile);
    Rect frame =
        client.is(Flag.FULLSCREEN)
            ? monitor
            : maximized(client, cell == null ? floating(client, trim) : cell.rect());
    trim = trim.within(frame);
    boolean hidden = client.is(Flag.HIDDEN) || !workspace.activeIn(tile).equals(client.id());
    boolean visible = shown && !hidden;
    boolean hasFocus = client.id().equals(focused);
    boolean everywhere =
        client.is(Flag.STICKY)
            || (client.is(Flag.HIDDEN) && state.tags().scratchpads().containsKey(client.id()));
    return new Look(
        client.id(),
        frame,
        trim,
        state.get(
            hasFocus
                ? Setting.BORDER_COLOR_FOCUSED
                : client.is(Flag.URGENT)
                    ? Setting.BORDER_COLOR_URGENT
                    : Setting.BORDER_COLOR_UNFOCUSED),
        visible && trim.bar() > 0
            ? bar(client, tile, trim.placed(frame).width(), trim.bar())
            : null,
        visible,
        hasFocus,
        stacking.levelOf(client),
        everywhere ? Look.EVERYWHERE : workspace.index(),
        client.flags().with(Flag.HIDDEN, hidden));
  }

  private Trim trimOf(Client client, Tile tile) {
    Trim own = Trim.of(state, client);
    int rows = tile.style() == TabStyle.STACKED ? tile.windows().size() : 1;
    return tile.isGroup() ? new Trim(own.border(), rows * Trim.rowHeight(state)) : own;
  }

  /** A swallowed terminal has neither a tile nor a place to float. */
  private Rect floating(Client client, Trim trim) {
    Placement placement = client.placement();
    return placement == null ? monitor : trim.around(placement.on(monitor));
  }

  private Rect maximized(Client client, Rect frame) {
    if (!client.is(Flag.MAXIMIZED_HORZ) && !client.is(Flag.MAXIMIZED_VERT)) {
      return frame;
    }
    Rect free = WorkArea.of(state, workspace);
    Rect across = client.is(Flag.MAXIMIZED_HORZ) ? free : frame;
    Rect down = client.is(Flag.MAXIMIZED_VERT) ? free : frame;
    return new Rect(across.x(), down.y(), across.width(), down.height());
  }

  private Bar bar(Client active, Tile tile, int width, int height) {
    List<Bar.Title> titles = new ArrayList<>();
    for (WindowId window : tile.windows()) {
      boolean isActive = window.equals(active.id());
      Client tab = isActive ? active : state.client(window);
      titles.add(
          new Bar.Title(
              window, tab.hints().title(), isActive, window.equals(focused), tab.is(Flag.URGENT)));
    }
    return new Bar(titles, tile.style() == TabStyle.STACKED, width, height, Bar.Style.of(state));
  }
}
