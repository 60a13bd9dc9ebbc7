package gar.scene;

import gar.api.Direction;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.placement.TileFrames;
import gar.placement.Tiles;
import gar.placement.WorkArea;
import gar.tree.Container;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  private final WindowScene.@Nullable Clip clip;
  private final Stacking stacking;
  private final boolean shown;
  private final @Nullable WindowId focused;
  private final Set<WindowId> selected;
  private final TileFrames tileFrames;
  private final TileGeometry geometry;
  private final List<TileGeometry> overlays;
  private final Titles titles;
  private final Map<WindowId, TileGeometry.PlacedTile> tiles = new HashMap<>();

  SceneBuilder(State state, Workspace workspace) {
    this.state = state;
    this.workspace = workspace;
    this.monitor = state.monitorOf(workspace).area();
    this.stacking =
        new Stacking(
            workspace,
            state.isCurrent(workspace),
            state.get(Setting.POPUP_DURING_FULLSCREEN) != Setting.Popups.IGNORE);
    this.shown = state.isShown(workspace);
    this.focused =
        state.isCurrent(workspace) ? workspace.focus().map(Client::id).orElse(null) : null;
    Zipper selection = state.isCurrent(workspace) ? state.selected().orElse(null) : null;
    this.selected = selection == null ? Set.of() : new HashSet<>(selection.node().windows());

    this.geometry = Tiles.of(state, workspace);
    this.clip =
        geometry.columns().isEmpty()
            ? null
            : new WindowScene.Clip(WorkArea.of(state, workspace), false);
    this.tileFrames = new TileFrames(state, workspace, geometry);
    this.overlays = Tiles.overlays(state, workspace);
    this.titles = new Titles(state, workspace, focused, selected);
    for (TileGeometry tree : Lists.inserting(overlays, 0, geometry)) {
      for (TileGeometry.PlacedTile placed : tree.all()) {
        placed.tile().forEachWindow(window -> tiles.put(window, placed));
      }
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
   * Gives the strips of the groups that hold containers. Those of the tiled tree lie under every
   * tile, since an enlarged tile must cover them.
   */
  List<Surface> surfaces() {
    if (!shown || (geometry.strips().isEmpty() && overlays.isEmpty())) {
      return List.of();
    }
    Map<String, Surface> byKey = new LinkedHashMap<>();
    addStrips(geometry, new StackPosition(Layer.TILES, -1), byKey);
    for (TileGeometry overlay :
        Lists.filter(overlays, each -> !workspace.lastFocusedIn(each.tree()).isHidden())) {
      addStrips(overlay, stacking.positionOfStripIn(overlay.tree()), byKey);
    }
    return List.copyOf(byKey.values());
  }

  /** The strips of a fullscreen container replace those that it has in its usual place. */
  private void addStrips(TileGeometry tree, StackPosition position, Map<String, Surface> byKey) {
    for (TileGeometry.PlacedStrip strip : tree.strips()) {
      Container group = strip.group();
      String key = "tabs " + (group.id() == Container.UNNUMBERED ? group : group.id());
      byKey.put(
          key,
          new Surface(
              key,
              strip.rect(),
              position,
              titles.strip(group, strip.rect().width(), strip.rect().height())));
    }
  }

  private WindowScene sceneOf(Client client) {
    TileGeometry.PlacedTile placed = tiles.get(client.id());
    Container group = placed != null && placed.tile() instanceof Container tabs ? tabs : null;
    boolean isFullscreen = client.isFullscreen() && !isPassedOnStrip(client);
    FrameExtents extents =
        isFullscreen
            ? FrameExtents.NONE
            : placed == null ? FrameExtents.of(state, client) : tileFrames.of(client, placed);
    Rect frame =
        isFullscreen
            ? Fullscreen.area(state, workspace, client)
            : maximized(client, placed == null ? floating(client, extents) : placed.rect());
    extents = extents.within(frame);
    boolean hidden =
        client.isHidden()
            || (placed != null && !placed.shown())
            || (group != null && !workspace.lastFocusedIn(group).id().equals(client.id()));
    boolean mapped =
        shown
            && !hidden
            && !(state.get(Setting.FULLSCREEN_EXCLUSIVE)
                && client.hints().takesInput()
                && (Fullscreen.covers(workspace, client)
                    || Fullscreen.isBehindContainer(workspace, client))
                && !client.id().equals(workspace.focus().orElse(client).id()));
    WindowScene.Clip own =
        clip != null
                && client.isTile()
                && !isFullscreen
                && !Fullscreen.isInContainer(workspace, client.id())
            ? clip
            : null;
    boolean inView = own == null || WindowScene.overlaps(frame, own.area());
    boolean isCut =
        own != null && (frame.x() < own.area().x() || frame.right() > own.area().right());
    boolean hasFocus = client.id().equals(focused);
    boolean lit = hasFocus || selected.contains(client.id());
    Emphasis emphasis = titles.emphasisOf(client);
    Optional<Integer> ownColor =
        client.isUrgent() ? Optional.empty() : client.option(RuleAction.BORDER_COLOR);
    boolean everywhere =
        client.isSticky()
            || (client.isHidden() && state.links().scratchpads().containsKey(client.id()));
    return new WindowScene(
        client.id(),
        frame,
        own,
        extents,
        ownColor.orElseGet(
            () ->
                (lit && !client.isUrgent() ? Emphasis.FOCUSED : emphasis).border(state.settings())),
        client.isUrgent() || ownColor.isPresent() ? null : Gradient.of(state, lit),
        extents.border() == 0 || own != null ? null : indicatorOf(client, emphasis),
        mapped && inView && extents.titleHeight() > 0
            ? titles.strip(client, group, extents.title(frame).width(), extents.titleHeight())
            : null,
        mapped,
        hasFocus,
        !hasFocus || !selected.isEmpty() || isUnderAnotherFloat(client) || isCut,
        stacking.positionOf(client),
        everywhere ? WindowScene.ALL_DESKTOPS : state.indexOf(workspace),
        client.states().with(WindowState.HIDDEN, hidden || !inView),
        Titles.formatted(client).orElse(null));
  }

  /** As in i3, only a window that is alone in its row or column shows where the next one opens. */
  private @Nullable Indicator indicatorOf(Client client, Emphasis emphasis) {
    return emphasis
        .indicator(state.settings())
        .flatMap(
            color ->
                Nodes.inAnyTree(state, client.id())
                    .map(Zipper::holder)
                    .filter(holder -> holder.size() == 1 && !holder.isGroup())
                    .map(
                        holder ->
                            new Indicator(
                                holder.kind().isHorizontal() ? Direction.RIGHT : Direction.DOWN,
                                color)))
        .orElse(null);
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
    WindowId inUse =
        client.isTile()
            ? workspace.lastFocused(Client::isTile).orElseThrow().id()
            : workspace.lastFocusedWith(client.id());
    if (!inUse.equals(client.id())) {
      // The window would cover the tile that the user has gone to.
      return frame;
    }
    Rect free = WorkArea.of(state, workspace);
    Rect across = client.is(WindowState.MAXIMIZED_HORZ) ? free : frame;
    Rect down = client.is(WindowState.MAXIMIZED_VERT) ? free : frame;
    return new Rect(across.x(), down.y(), across.width(), down.height());
  }

  private boolean isUnderAnotherFloat(Client client) {
    return client.isFloat()
        && Lists.any(
            workspace.clients(), other -> other.isFloat() && other.raisedAt() > client.raisedAt());
  }

  /**
   * A fullscreen window goes back into its column while the user is in another, or it would show
   * through the gaps of the strip.
   */
  private boolean isPassedOnStrip(Client client) {
    return clip != null
        && client.isTile()
        && !workspace.lastFocused(Client::isTile).orElseThrow().id().equals(client.id());
  }
}
