package gar.ops;

import gar.api.Direction;
import gar.api.LayoutName;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Point;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** What lies in a direction, and the commands that go there. */
public final class Neighbours {
  private Neighbours() {}

  public static State focus(State state, Optional<Client> from, Direction direction) {
    // From a modal dialog the way goes on from the window that it blocks, or that would be a trap.
    Optional<Client> near =
        from.map(client -> Transients.blockedBy(state.workspaceOf(client.id()), client))
            .flatMap(client -> of(state, client, direction));
    if (near.isPresent()) {
      return Focus.on(state, near.get().id());
    }
    Workspace here = from.map(client -> state.workspaceOf(client.id())).orElse(state.current());
    Workspace there = across(state, here, direction).orElse(null);
    if (there == null) {
      return state;
    }
    boolean covered =
        there.focus().filter(top -> top.isFullscreen() || top.isMaximized()).isPresent();
    Optional<Client> tile = covered ? Optional.empty() : facing(state, there, direction);
    return tile.isPresent() ? Focus.on(state, tile.get().id()) : state.visiting(there.index());
  }

  public static State swap(State state, Client client, Direction direction) {
    Optional<Client> near = of(state, client, direction);
    if (near.isPresent()) {
      return client.isTile()
          ? Moves.swapTiles(state, client.id(), near.get().id())
          : Floats.swap(state, client, near.get());
    }
    Optional<Workspace> there = across(state, state.workspaceOf(client.id()), direction);
    if (there.isEmpty() || client.isHidden()) {
      return state;
    }
    State moved =
        !client.isTile()
            ? Transfer.carry(state, client.id(), there.get().index())
            : facing(state, there.get(), direction)
                .map(tile -> Moves.swapTiles(state, client.id(), tile.id()))
                .orElseGet(() -> Transfer.carryTile(state, client.id(), there.get().index()));
    return state.hasFocus(client.id()) ? Focus.on(moved, client.id()) : moved;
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
    return lastUsed(
        workspace,
        tiles,
        placed ->
            placed.rect().edge(direction.opposite()) == own.rect().edge(direction)
                && own.rect().linesUpWith(placed.rect(), direction));
  }

  private static Optional<Workspace> across(State state, Workspace from, Direction direction) {
    return state.screen().beside(state.monitorOf(from), direction).map(state::shownOn);
  }

  /** The tile that one meets on entering a workspace in a direction. */
  private static Optional<Client> facing(State state, Workspace workspace, Direction direction) {
    TileGeometry tiles = TileGeometry.touching(state, workspace);
    return lastUsed(
        workspace,
        tiles,
        placed ->
            placed.rect().edge(direction.opposite()) == tiles.area().edge(direction.opposite()));
  }

  private static Optional<Client> lastUsed(
      Workspace workspace, TileGeometry tiles, Predicate<TileGeometry.PlacedTile> wanted) {
    Set<WindowId> candidates = new HashSet<>();
    for (TileGeometry.PlacedTile placed : tiles.all()) {
      if (wanted.test(placed)) {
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
}
