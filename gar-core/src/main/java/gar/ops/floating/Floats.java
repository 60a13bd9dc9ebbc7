package gar.ops.floating;

import static java.util.Objects.requireNonNull;

import gar.api.FloatPlace;
import gar.api.RuleAction;
import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.layout.Habit;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Nodes;
import gar.model.Stamps;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.placement.Tiles;
import gar.placement.WorkArea;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;

/** Takes windows and containers out of the tree to float, and puts them back. */
public final class Floats {
  private Floats() {}

  /** Floats or tiles a node as the user asks, and notes that the user has decided it. */
  public static State setByUser(State state, NodeRef node, boolean floating, FloatPlace place) {
    State next = set(state, node, floating);
    if (next == state) {
      return state;
    }
    WindowId window = Nodes.lastUsed(state, node).id();
    for (WindowId each : Nodes.windowsOf(state, node)) {
      next = next.with(next.client(each).withOverride(RuleAction.FLOATING, floating));
    }
    return floating && place == FloatPlace.REQUESTED ? placeAsRequested(next, window) : next;
  }

  /**
   * Floats or tiles a node. The first time, a window floats where it is, or where the rules say. A
   * floating container is only tiled as a whole.
   */
  public static State set(State state, NodeRef node, boolean floating) {
    Client client = Nodes.lastUsed(state, node);
    if (client.isFloating() == floating) {
      return state;
    } else if (!floating) {
      return tile(state, client);
    }
    return Nodes.windowsOf(state, node).size() > 1
        ? floatContainer(state, client, Nodes.tiled(state, node).orElseThrow())
        : floatWindow(state, client);
  }

  /**
   * Floats a node, and changes the parts of its geometry that are given. With {@code absolute}, the
   * corner counts from that of the whole screen.
   */
  public static State setGeometry(
      State state, NodeRef node, FloatPlacement.Geometry given, boolean absolute) {
    WindowId window = Nodes.lastUsed(state, node).id();
    State floated = set(state, node, true);
    return absolute
        ? FloatPlacement.setAbsolute(floated, window, given)
        : FloatPlacement.setGeometry(floated, window, given);
  }

  /**
   * If a window leaves one other in its floating container, that one gets a frame as large as the
   * container was.
   */
  public static State beforeClosing(State state, WindowId window) {
    List<WindowId> others =
        Lists.filter(state.workspaceOf(window).floatingWith(window), each -> !each.equals(window));
    if (others.size() != 1) {
      return state;
    }
    Client last = state.client(others.get(0));
    FloatGeometry whole = requireNonNull(last.floatGeometry());
    return state.with(
        last.withFloatGeometry(
            new FloatGeometry(FrameExtents.of(state, last).placed(whole.rect()), whole.monitor())));
  }

  private static State floatWindow(State state, Client client) {
    WindowId window = client.id();
    Workspace workspace = state.workspaceOf(window);
    State next =
        Stamps.raise(
            state.with(workspace.withoutTile(window).with(client.with(WindowState.FLOATING, true))),
            window);
    if (client.floatGeometry() != null) {
      return next;
    }
    Rect tile =
        Tiles.of(state, workspace)
            .holding(window)
            .map(placed -> placed.rect().pushedInto(WorkArea.of(state, workspace)))
            .orElse(WorkArea.of(state, workspace));
    FloatGeometry geometry =
        new FloatGeometry(
            FrameExtents.of(state, client).placed(tile), state.monitorOf(workspace).area());
    return FloatPlacement.placeByRules(
        next.with(next.client(window).withFloatGeometry(geometry)), window, client.rules());
  }

  private static State floatContainer(State state, Client lastUsed, Zipper container) {
    Workspace from = state.workspaceOf(lastUsed.id());
    TileGeometry tiles = Tiles.of(state, from);
    Rect area =
        from.layout().showsTheTree()
            ? tiles
                .areaOf(container)
                .pushedInto(tiles.area())
                .intersection(state.monitorOf(from).area())
            : tiles.area();
    FloatGeometry geometry = new FloatGeometry(area, state.monitorOf(from).area());
    Workspace workspace = from.withoutNode(container);
    for (WindowId window : container.node().windows()) {
      workspace =
          workspace.with(
              state.client(window).with(WindowState.FLOATING, true).withFloatGeometry(geometry));
    }
    List<Container> floating =
        Lists.with(
            workspace.tiling().floating(),
            (Container) WorkspaceMembership.detached(from, container));
    return Stamps.raise(
        state.with(workspace.withTiling(workspace.tiling().withFloating(floating))), lastUsed.id());
  }

  private static State tile(State state, Client client) {
    Workspace before = state.workspaceOf(client.id());
    Optional<Container> container = before.tiling().floatingContainerOf(client.id());
    Workspace workspace = before;
    for (WindowId window : before.floatingWith(client.id())) {
      // A maximized float that is tiled would cover every other tile.
      Client tiled = state.client(window).unmaximized().with(WindowState.FLOATING, false);
      workspace = workspace.with(container.isPresent() ? tiled.withFloatGeometry(null) : tiled);
    }
    if (client.isHidden()) {
      return state.with(workspace);
    }
    State next =
        state.with(
            Insertion.insert(
                state, workspace, container.isPresent() ? container.get() : new Leaf(client.id())));
    // i3 keeps tiles and floats in one order of use, in which the tile that the window joins comes
    // next.
    return before
        .lastFocused(Client::isTile)
        .filter(
            tile -> before.has(Habit.CONTAINERS_KEEP_THEIR_RECENCY) && state.hasFocus(client.id()))
        .map(tile -> Focus.keep(state, Focus.touch(next, tile)))
        .orElse(next);
  }

  /**
   * Gives a float the size that it opened with, in the middle unless it chose a place. As in i3, a
   * container gets room for its windows side by side.
   */
  private static State placeAsRequested(State state, WindowId window) {
    Client client = state.client(window);
    Workspace workspace = state.workspaceOf(window);
    List<Rect> firsts =
        Lists.map(
            workspace.floatingWith(window), each -> state.client(each).hints().firstGeometry());
    Rect first =
        firsts.stream()
            .reduce(
                (one, other) ->
                    new Rect(
                        0, 0, one.width() + other.width(), Math.max(one.height(), other.height())))
            .orElseThrow();
    Rect size = FloatLayout.sizeHintsOf(state, client).fit(FloatSizes.usable(first));
    Rect monitor = state.monitorOf(window).area();
    State next =
        FloatPlacement.placeOn(
            state, client, FloatLayout.shrunkToFit(state, workspace, client, size), monitor);
    return (first.x() == 0 && first.y() == 0) || !monitor.contains(first.centre())
        ? FloatPlacement.centre(next, window)
        : next;
  }
}
