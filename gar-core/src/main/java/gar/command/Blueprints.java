package gar.command;

import static java.util.Objects.requireNonNull;

import gar.catalogue.Refusal;
import gar.model.Blueprint;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.State;
import gar.model.Tile;
import gar.model.Tree;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Saved layouts: making one from a workspace, and filling one with windows. */
public final class Blueprints {
  private Blueprints() {}

  /** The focused workspace's tiles, with every place empty. */
  public static Blueprint draw(State state) {
    Tree tree = state.current().tree();
    if (tree == null) {
      throw new Refusal("Workspace " + state.current().name() + " has no tiles to save");
    }
    List<Blueprint.Vacancy> places = new ArrayList<>();
    Function<WindowId, WindowId> vacate =
        window -> {
          Hints hints = state.client(window).hints();
          WindowId place = new WindowId(-1 - places.size());
          places.add(new Blueprint.Vacancy(place, hints.className(), hints.instance()));
          return place;
        };
    Tree empty =
        tree.replaceTiles(tile -> new Tile(Lists.map(tile.windows(), vacate), tile.style()));
    return new Blueprint(state.current().tiling().withTree(empty), places);
  }

  /** Gives the focused workspace a layout. Its tiles take their places, and later ones the rest. */
  public static State load(State state, Blueprint blueprint) {
    Workspace workspace = state.current();
    List<Client> unplaced = new ArrayList<>(Lists.filter(workspace.clients(), Client::isTile));
    Blueprint filled = blueprint;
    for (boolean anyInstance : List.of(false, true)) {
      for (Iterator<Client> tiles = unplaced.iterator(); tiles.hasNext(); ) {
        Client tile = tiles.next();
        Optional<Blueprint.Vacancy> place = filled.vacancyFor(tile.hints(), anyInstance);
        if (place.isPresent()) {
          filled = filled.filled(place.get(), tile.id());
          tiles.remove();
        }
      }
    }
    return Undo.remember(state, state.with(follow(state, workspace, filled)));
  }

  /** Takes a closed window out of every layout that is still being filled. */
  static State forget(State state, WindowId window) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      Blueprint blueprint = workspace.plan().blueprint();
      if (blueprint != null) {
        next =
            next.with(
                workspace.withPlan(
                    workspace
                        .plan()
                        .withBlueprint(
                            new Blueprint(
                                blueprint.tiling().replacing(window, null),
                                blueprint.vacancies()))));
      }
    }
    return next;
  }

  /** The workspace, the last visited of several, with an empty place for a new tile. */
  static Optional<Workspace> waitingFor(State state, Client client) {
    for (int index : state.visited()) {
      if (placeFor(state.workspaces().get(index), client).isPresent()) {
        return Optional.of(state.workspaces().get(index));
      }
    }
    return Optional.empty();
  }

  /** Puts a new tile in the tree: in a place that waits for it, else as usual. */
  static Workspace seat(State state, Workspace workspace, Client client) {
    return placeFor(workspace, client).isPresent()
        ? fill(state, workspace, client)
        : Tiles.insert(state, workspace, client.id());
  }

  static Workspace fill(State state, Workspace workspace, Client client) {
    return placeFor(workspace, client)
        .map(
            place ->
                follow(
                    state,
                    workspace,
                    requireNonNull(workspace.plan().blueprint()).filled(place, client.id())))
        .orElse(workspace);
  }

  private static Optional<Blueprint.Vacancy> placeFor(Workspace workspace, Client client) {
    Blueprint blueprint = workspace.plan().blueprint();
    return blueprint == null || !client.isTile()
        ? Optional.empty()
        : blueprint
            .vacancyFor(client.hints(), false)
            .or(() -> blueprint.vacancyFor(client.hints(), true));
  }

  private static Workspace follow(State state, Workspace workspace, Blueprint blueprint) {
    return Tiles.impose(state, workspace, blueprint.tiling())
        .withPlan(
            workspace.plan().withBlueprint(blueprint.vacancies().isEmpty() ? null : blueprint));
  }
}
