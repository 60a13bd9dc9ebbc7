package gar.ops;

import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.TabStyle;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.Tile;
import gar.model.Transients;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.Zipper;
import java.util.Optional;

/** Groups of windows that share a tile. */
public final class Tabs {
  private Tabs() {}

  public static State group(State state, Client client, Direction direction) {
    Optional<Client> neighbour = Neighbours.of(state, client, direction).filter(Client::isTile);
    if (neighbour.isEmpty()) {
      return state;
    }
    Workspace workspace = state.workspaceOf(client.id()).withoutTile(client.id());
    Zipper at = workspace.zipperTo(neighbour.get().id()).orElseThrow();
    Tile group = new Tile(Lists.with(at.tile().windows(), client.id()), at.tile().style());
    return state.withTreeOf(client.id(), at.replace(group));
  }

  public static State ungroup(State state, WindowId window) {
    Workspace rest = state.workspaceOf(window).withoutTile(window);
    Optional<WindowId> other =
        groupOf(state, window).map(at -> next(at.tile(), window, NextPrev.NEXT));
    return other.isEmpty() ? state : state.with(Insertion.split(state, rest, other, window));
  }

  public static State step(State state, WindowId window, NextPrev step) {
    WindowId tab = Transients.blockedBy(state.workspaceOf(window), state.client(window)).id();
    return groupOf(state, tab)
        .map(group -> Focus.on(state, next(group.tile(), tab, step)))
        .orElse(state);
  }

  public static State style(State state, WindowId window, TabStyle style) {
    Zipper at = state.workspaceOf(window).zipperTo(window).orElse(null);
    return at == null
        ? state
        : state.withTreeOf(window, at.replace(new Tile(at.tile().windows(), style)));
  }

  private static Optional<Zipper> groupOf(State state, WindowId window) {
    return state.workspaceOf(window).zipperTo(window).filter(zipper -> zipper.tile().isGroup());
  }

  private static WindowId next(Tile group, WindowId window, NextPrev step) {
    return group.windows().get(step.from(group.windows().indexOf(window), group.windows().size()));
  }
}
