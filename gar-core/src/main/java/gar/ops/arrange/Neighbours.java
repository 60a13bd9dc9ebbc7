package gar.ops.arrange;

import static java.util.Objects.requireNonNull;

import gar.api.Direction;
import gar.api.LayoutName;
import gar.api.Setting;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.ops.floating.Floats;
import gar.ops.focus.Focus;
import gar.ops.focus.Selection;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.TileGeometry;
import gar.tree.Node;
import gar.tree.TreeFocus;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** What lies in a direction, and the commands that go there. */
public final class Neighbours {
  private Neighbours() {}

  public static State focus(State state, Optional<Client> from, Direction direction) {
    // From a modal dialog the way goes on from the window that it blocks, or that would be a trap.
    Optional<Client> start =
        from.map(client -> Transients.blockedBy(state.workspaceOf(client.id()), client));
    if (start
        .filter(client -> client.isFloat() && state.workspaceOf(client.id()).tiling().isManual())
        .isPresent()) {
      return Floats.step(state, start.get(), direction);
    }
    Optional<Client> near = start.flatMap(client -> toFocus(state, client, direction));
    if (near.isPresent()) {
      return Focus.on(state, near.get().id());
    }
    Workspace here = from.map(client -> state.workspaceOf(client.id())).orElse(state.current());
    boolean stays =
        here.tiling().isManual()
            && !(wrapScope(state) == Setting.WrapScope.SCREEN)
            && start
                .filter(Client::isTile)
                .flatMap(client -> wrapped(state, client, direction))
                .isPresent();
    Workspace there =
        stays || (wrapScope(state) == Setting.WrapScope.WORKSPACE)
            ? null
            : across(state, here, direction).orElse(null);
    if (there == null) {
      boolean wraps = state.get(Setting.FOCUS_WRAP) || here.layout() == LayoutName.MONOCLE;
      return start
          .filter(client -> wraps && client.isTile())
          .flatMap(client -> wrapped(state, client, direction))
          .map(client -> Focus.on(state, client.id()))
          .orElse(state);
    }
    boolean covered =
        there.focus().filter(top -> top.isFullscreen() || top.isMaximized()).isPresent();
    Optional<Client> tile =
        covered
            ? Optional.empty()
            : there.tiling().isManual()
                ? there.lastFocused(Client::isTile)
                : facing(state, there, direction, rect -> true);
    return tile.isPresent() ? Focus.on(state, tile.get().id()) : state.visiting(there.id());
  }

  public static State swap(State state, Client client, Direction direction) {
    Workspace here = state.workspaceOf(client.id());
    Optional<Client> near = of(state, client, direction);
    Workspace there = across(state, here, direction).orElse(null);
    if (client.isHidden() || (near.isEmpty() && there == null)) {
      return state;
    } else if (client.isFloat()) {
      return near.isPresent()
          ? Floats.swap(state, client, near.get())
          : Focus.follow(
              state,
              WorkspaceMembership.moveAndInsert(state, client.id(), requireNonNull(there).id()),
              client.id());
    }
    Zipper own =
        selectionAround(state, client).orElseGet(() -> SendToWorkspace.tileOf(state, client.id()));
    if (near.isPresent()) {
      return SendToWorkspace.swap(state, own, SendToWorkspace.tileOf(state, near.get().id()));
    }
    Optional<Client> other = facing(state, requireNonNull(there), direction, rect -> true);
    State moved =
        other.isPresent()
            ? SendToWorkspace.swap(state, own, SendToWorkspace.tileOf(state, other.get().id()))
            : WorkspaceMembership.detachWithDialogs(state, here, own, there.id());
    if (other.isEmpty()) {
      moved =
          moved.with(
              Insertion.anywhere(
                  moved, moved.workspace(there.id()), SendToWorkspace.detached(here, own)));
    }
    return Focus.follow(state, moved, client.id());
  }

  /** A tile's neighbouring tile, or a float's neighbouring float, on the same workspace. */
  static Optional<Client> of(State state, Client client, Direction direction) {
    Workspace workspace = state.workspaceOf(client.id());
    if (!client.isTile()) {
      return client.isFloat()
          ? nearestFloat(state, workspace, client, direction)
          : Optional.empty();
    }
    TileGeometry tiles = TileGeometry.touching(state, workspace);
    TileGeometry.PlacedTile own = tiles.holding(client.id()).orElseThrow();
    if (workspace.layout() == LayoutName.MONOCLE) {
      int next = tiles.all().indexOf(own) + (direction.isForward() ? 1 : -1);
      return lastUsed(
          workspace,
          tiles,
          placed -> next >= 0 && next < tiles.all().size() && placed == tiles.all().get(next));
    }
    Rect from =
        selectionAround(state, client).map(at -> at.area(tiles.area(), 0)).orElse(own.rect());
    return nearest(
        workspace,
        tiles,
        from.edge(direction),
        direction,
        rect -> from.linesUpWith(rect, direction));
  }

  /**
   * The tree's order counts in {@code manual}, and among tabs with {@code open_in_tabs}. Else the
   * screen's does.
   */
  private static Optional<Client> toFocus(State state, Client client, Direction direction) {
    Workspace workspace = state.workspaceOf(client.id());
    boolean manual = workspace.tiling().isManual();
    if (!client.isTile() || !(manual || state.get(Setting.OPEN_IN_TABS))) {
      return of(state, client, direction);
    }
    boolean keepsToContainer = manual && (wrapScope(state) == Setting.WrapScope.CONTAINER);
    Optional<Zipper> next =
        Selection.nodeOf(state, client.id())
            .flatMap(
                at ->
                    keepsToContainer
                        ? TreeFocus.around(at, direction)
                        : TreeFocus.next(at, direction));
    if (manual) {
      return next.filter(at -> !client.isFullscreen())
          .map(at -> workspace.lastFocusedIn(at.node()));
    }
    return next.filter(at -> at.isTab() && (workspace.showsTheTree() || at.holder().isTile()))
        .map(at -> workspace.lastFocusedIn(at.node()))
        .or(() -> of(state, client, direction));
  }

  /** The tile at the workspace's other side. */
  private static Optional<Client> wrapped(State state, Client client, Direction direction) {
    Workspace workspace = state.workspaceOf(client.id());
    TileGeometry tiles = TileGeometry.touching(state, workspace);
    TileGeometry.PlacedTile own = tiles.holding(client.id()).orElseThrow();
    Optional<Zipper> inTree =
        Selection.nodeOf(state, client.id()).flatMap(at -> TreeFocus.wrapped(at, direction));
    Optional<Node> farEnd =
        Optional.of(tiles.all().get(direction.isForward() ? 0 : tiles.all().size() - 1).tile());
    Optional<Client> other =
        switch (workspace.layout()) {
          case MANUAL ->
              inTree
                  .filter(at -> !client.isFullscreen())
                  .map(at -> workspace.lastFocusedIn(at.node()));
          case MONOCLE -> farEnd.map(workspace::lastFocusedIn);
          case BSP, MASTER_STACK, GRID, CUSTOM ->
              facing(state, workspace, direction, rect -> own.rect().linesUpWith(rect, direction));
        };
    return other
        .filter(found -> found != client)
        .or(
            () ->
                inTree
                    .filter(
                        at ->
                            at.isTab() && state.get(Setting.OPEN_IN_TABS) && !client.isFullscreen())
                    .map(at -> workspace.lastFocusedIn(at.node())));
  }

  private static Optional<Zipper> selectionAround(State state, Client client) {
    return state
        .selected()
        .filter(at -> state.hasFocus(client.id()) && state.current().showsTheTree());
  }

  static Optional<Workspace> across(State state, Workspace from, Direction direction) {
    return state.screen().beside(state.monitorOf(from), direction).map(state::shownOn);
  }

  /** The tile that one meets on entering a workspace in a direction. */
  private static Optional<Client> facing(
      State state, Workspace workspace, Direction direction, Predicate<Rect> wanted) {
    TileGeometry tiles = TileGeometry.touching(state, workspace);
    return nearest(workspace, tiles, tiles.area().edge(direction.opposite()), direction, wanted);
  }

  /**
   * The last used of the first tiles past a line. They touch it, unless a custom layout has left a
   * place empty.
   */
  private static Optional<Client> nearest(
      Workspace workspace,
      TileGeometry tiles,
      int line,
      Direction direction,
      Predicate<Rect> wanted) {
    ToIntFunction<Rect> distance =
        rect -> (rect.edge(direction.opposite()) - line) * (direction.isForward() ? 1 : -1);
    int least = Integer.MAX_VALUE;
    for (TileGeometry.PlacedTile placed : tiles.all()) {
      if (placed.shown() && distance.applyAsInt(placed.rect()) >= 0 && wanted.test(placed.rect())) {
        least = Math.min(least, distance.applyAsInt(placed.rect()));
      }
    }
    int closest = least;
    return lastUsed(
        workspace,
        tiles,
        placed -> distance.applyAsInt(placed.rect()) == closest && wanted.test(placed.rect()));
  }

  private static Optional<Client> lastUsed(
      Workspace workspace, TileGeometry tiles, Predicate<TileGeometry.PlacedTile> wanted) {
    Set<WindowId> candidates = new HashSet<>();
    for (TileGeometry.PlacedTile placed : tiles.all()) {
      if (placed.shown() && wanted.test(placed)) {
        candidates.addAll(placed.tile().windows());
      }
    }
    return workspace.lastFocused(client -> candidates.contains(client.id()));
  }

  private static Optional<Client> nearestFloat(
      State state, Workspace workspace, Client from, Direction direction) {
    Point centre = Floats.frameOf(state, from).centre();
    Function<Client, Point> centreOf = other -> Floats.frameOf(state, other).centre();
    return workspace.floats().stream()
        .filter(other -> other.canFocus() && centre.leadOf(centreOf.apply(other), direction) > 0)
        .min(Comparator.comparingDouble(other -> centre.distanceTo(centreOf.apply(other))));
  }

  private static Setting.WrapScope wrapScope(State state) {
    return state.get(Setting.FOCUS_WRAP)
        ? state.get(Setting.FOCUS_WRAP_WITHIN)
        : Setting.WrapScope.SCREEN;
  }
}
