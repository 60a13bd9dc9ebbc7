package gar.command;

import gar.catalogue.Direction;
import gar.catalogue.Step;
import gar.catalogue.TabStyle;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.Tile;
import gar.model.Trail;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.Optional;

/** Groups of windows that share a tile. */
final class Tabs {
  private Tabs() {}

  static State group(State state, Client client, Direction direction) {
    return Neighbours.of(state, client, direction)
        .filter(Client::isTile)
        .map(
            neighbour -> {
              Workspace workspace = state.workspaceOf(client.id()).withoutTile(client.id());
              Trail trail = workspace.trailTo(neighbour.id()).orElseThrow();
              return state.with(
                  workspace.withTree(
                      trail.replace(
                          new Tile(
                              Lists.with(trail.tile().windows(), client.id()),
                              trail.tile().style()))));
            })
        .orElse(state);
  }

  static State ungroup(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    return groupOf(state, window)
        .map(
            group ->
                state.with(
                    Tiles.split(
                        state,
                        workspace.withoutTile(window),
                        Optional.of(next(group.tile(), window, Step.NEXT)),
                        window)))
        .orElse(state);
  }

  static State step(State state, WindowId window, Step step) {
    return groupOf(state, window)
        .map(group -> Focus.on(state, next(group.tile(), window, step)))
        .orElse(state);
  }

  static State style(State state, WindowId window, TabStyle style) {
    Workspace workspace = state.workspaceOf(window);
    return workspace
        .trailTo(window)
        .map(
            trail ->
                state.with(
                    workspace.withTree(trail.replace(new Tile(trail.tile().windows(), style)))))
        .orElse(state);
  }

  private static Optional<Trail> groupOf(State state, WindowId window) {
    return state.workspaceOf(window).trailTo(window).filter(trail -> trail.tile().isGroup());
  }

  private static WindowId next(Tile group, WindowId window, Step step) {
    return group.windows().get(step.from(group.windows().indexOf(window), group.windows().size()));
  }
}
