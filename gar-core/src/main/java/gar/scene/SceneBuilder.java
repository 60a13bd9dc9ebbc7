package gar.scene;

import gar.api.ContainerKind;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Hints;
import gar.model.Pango;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.placement.TileGeometry;
import gar.placement.WorkArea;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out how the windows and tab strips of one workspace should be. */
public final class SceneBuilder {
  private final State state;
  private final Workspace workspace;
  private final Rect monitor;
  private final Stacking stacking;
  private final boolean shown;
  private final @Nullable WindowId focused;
  private final Set<WindowId> selected;
  private final boolean borderless;
  private final TileGeometry geometry;
  private final Map<WindowId, TileGeometry.PlacedTile> tiles = new HashMap<>();

  SceneBuilder(State state, Workspace workspace) {
    this.state = state;
    this.workspace = workspace;
    this.monitor = state.monitorOf(workspace).area();
    this.stacking = new Stacking(workspace);
    this.shown = state.isShown(workspace);
    this.focused =
        state.isCurrent(workspace) ? workspace.focus().map(Client::id).orElse(null) : null;
    Zipper selection = Zipper.toContainer(workspace.root(), state.input().selected()).orElse(null);
    this.selected = selection == null ? Set.of() : new HashSet<>(selection.node().windows());
    this.borderless =
        state.get(Setting.SMART_BORDERS, workspace) && TileGeometry.showsOneTile(workspace);
    this.geometry = TileGeometry.of(state, workspace);
    for (TileGeometry.PlacedTile placed : geometry.all()) {
      placed.tile().forEachWindow(window -> tiles.put(window, placed));
    }
  }

  /** In the order of the workspace's clients. */
  public static List<WindowScene> of(State state, Workspace workspace) {
    return workspace.clients().isEmpty() ? List.of() : new SceneBuilder(state, workspace).windows();
  }

  public static WindowScene of(State state, WindowId window) {
    return new SceneBuilder(state, state.workspaceOf(window)).sceneOf(state.client(window));
  }

  List<WindowScene> windows() {
    return Lists.map(workspace.clients(), this::sceneOf);
  }

  /**
   * The strips of the groups that hold containers. They lie under every tile, since an enlarged one
   * must cover them.
   */
  List<Surface> surfaces() {
    return !shown || geometry.strips().isEmpty()
        ? List.of()
        : Lists.map(
            geometry.strips(),
            strip ->
                new Surface(
                    "tabs " + (workspace.showsTheTree() ? strip.group().id() : strip.group()),
                    strip.rect(),
                    new StackPosition(Layer.TILES, -1),
                    titleStrip(strip.group(), strip.rect().width(), strip.rect().height())));
  }

  private WindowScene sceneOf(Client client) {
    TileGeometry.PlacedTile placed = tiles.get(client.id());
    Container group = placed != null && placed.tile() instanceof Container tabs ? tabs : null;
    FrameExtents extents = client.isFullscreen() ? FrameExtents.NONE : extentsOf(client, placed);
    Rect frame =
        client.isFullscreen()
            ? Fullscreen.area(state, workspace, client)
            : maximized(client, placed == null ? floating(client, extents) : placed.rect());
    extents = extents.within(frame);
    boolean hidden =
        client.isHidden()
            || (placed != null && !placed.shown())
            || (group != null && !workspace.lastFocusedIn(group).id().equals(client.id()));
    boolean visible = shown && !hidden;
    boolean hasFocus = client.id().equals(focused);
    boolean lit = hasFocus || selected.contains(client.id());
    Setting<Integer> otherColor =
        client.isUrgent() ? Setting.BORDER_COLOR_URGENT : Setting.BORDER_COLOR_UNFOCUSED;
    boolean everywhere =
        client.isSticky()
            || (client.isHidden() && state.links().scratchpads().containsKey(client.id()));
    return new WindowScene(
        client.id(),
        frame,
        extents,
        state.get(lit ? Setting.BORDER_COLOR_FOCUSED : otherColor),
        client.isUrgent() ? null : Gradient.of(state, lit),
        visible && extents.titleHeight() > 0
            ? titleStrip(client, group, extents.placed(frame).width(), extents.titleHeight())
            : null,
        visible,
        hasFocus,
        !hasFocus || !selected.isEmpty() || isUnderAnotherFloat(client),
        stacking.positionOf(client),
        everywhere ? WindowScene.ALL_DESKTOPS : state.indexOf(workspace),
        client.states().with(WindowState.HIDDEN, hidden));
  }

  private FrameExtents extentsOf(Client client, TileGeometry.@Nullable PlacedTile placed) {
    FrameExtents own = FrameExtents.of(state, client);
    if (placed == null) {
      return own;
    }
    int titles =
        placed.tile() instanceof Container group
            ? TileGeometry.stripHeight(group, geometry.rowHeight())
            : placed.isTab() ? 0 : own.titleHeight();
    return new FrameExtents(borderless ? 0 : own.border(), titles);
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

  private TitleStrip titleStrip(Client client, @Nullable Container group, int width, int height) {
    return group != null
        ? titleStrip(group, width, height)
        : new TitleStrip(
            List.of(title(client, List.of(client.id()), true, client.isUrgent())),
            false,
            width,
            height,
            TitleStrip.Style.of(state));
  }

  private TitleStrip titleStrip(Container group, int width, int height) {
    WindowId active = workspace.lastFocusedIn(group).id();
    List<TitleStrip.Title> titles = new ArrayList<>();
    for (Node tab : group.nodes()) {
      List<WindowId> windows = tab.windows();
      boolean urgent =
          workspace.lastFocused(each -> each.isUrgent() && tab.holds(each.id())).isPresent();
      titles.add(title(workspace.lastFocusedIn(tab), windows, tab.holds(active), urgent));
    }
    return new TitleStrip(
        titles, group.kind() == ContainerKind.STACKED, width, height, TitleStrip.Style.of(state));
  }

  private TitleStrip.Title title(
      Client client, List<WindowId> windows, boolean active, boolean urgent) {
    String count = windows.size() > 1 ? "[" + windows.size() + "] " : "";
    boolean lit =
        client.id().equals(focused) || (!selected.isEmpty() && selected.containsAll(windows));
    return new TitleStrip.Title(
        client.id(),
        windows,
        count + titleOf(client),
        showsIcon(state, client) ? client.hints().icon() : null,
        active,
        lit,
        urgent);
  }

  private boolean isUnderAnotherFloat(Client client) {
    return client.isFloat()
        && workspace
            .lastFocused(other -> other.isFloat() && other.raisedAt() > client.raisedAt())
            .isPresent();
  }

  public static boolean showsIcon(State state, Client client) {
    return client.rules().get(RuleAction.ICON, state.get(Setting.TITLEBAR_ICONS));
  }

  /** Each placeholder is filled in once, so that a title cannot bring in another. */
  private String titleOf(Client client) {
    Hints hints = client.hints();
    StringBuilder text = new StringBuilder();
    Optional<String> format = client.rules().find(RuleAction.TITLE_FORMAT);
    if (format.isEmpty()) {
      text.append(hints.title());
    } else {
      Map<String, String> values =
          Map.of(
              "%title",
              hints.title(),
              "%class",
              hints.className(),
              "%instance",
              hints.instance(),
              "%machine",
              hints.machine());
      for (String part : Pango.plainIfMarkup(format.get()).split("(?=%)", -1)) {
        text.append(
            values.entrySet().stream()
                .filter(each -> part.startsWith(each.getKey()))
                .findFirst()
                .map(each -> each.getValue() + part.substring(each.getKey().length()))
                .orElse(part));
      }
    }
    if (state.get(Setting.TITLEBAR_MARKS)) {
      Lists.filter(state.links().marksOf(client.id()), mark -> !mark.startsWith("_"))
          .forEach(mark -> text.append(" [").append(mark).append(']'));
    }
    return text.toString();
  }
}
