package gar.ops;

import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.TabStyle;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.Tile;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.Zipper;
import java.util.Optional;

/** Groups of windows that share a tile. */
public final class Tabs {
  private Tabs() {}

  public static State group(State state, Client client, Direction direction) {
    return Neighbours.of(state, client, direction)
        .filter(Client::isTile)
        .map(
            neighbour -> {
              Workspace workspace = state.workspaceOf(client.id()).withoutTile(client.id());
              Zipper zipper = workspace.zipperTo(neighbour.id()).orElseThrow();
              return state.with(
                  workspace.withTree(
                      zipper.replace(
                          new Tile(
                              Lists.with(zipper.tile().windows(), client.id()),
                              zipper.tile().style()))));
            })
        .orElse(state);
  }

  public static State ungroup(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    return groupOf(state, window)
        .map(
            group ->
                state.with(
                    Insertion.split(
                        state,
                        workspace.withoutTile(window),
                        Optional.of(next(group.tile(), window, NextPrev.NEXT)),
                        window)))
        .orElse(state);
  }

  public static State step(State state, WindowId window, NextPrev step) {
    return groupOf(state, window)
        .map(group -> Focus.on(state, next(group.tile(), window, step)))
        .orElse(state);
  }

  public static State style(State state, WindowId window, TabStyle style) {
    Workspace workspace = state.workspaceOf(window);
    return workspace
        .zipperTo(window)
        .map(
            zipper ->
                state.with(
                    workspace.withTree(zipper.replace(new Tile(zipper.tile().windows(), style)))))
        .orElse(state);
  }

  private static Optional<Zipper> groupOf(State state, WindowId window) {
    return state.workspaceOf(window).zipperTo(window).filter(zipper -> zipper.tile().isGroup());
  }

  private static WindowId next(Tile group, WindowId window, NextPrev step) {
    return group.windows().get(step.from(group.windows().indexOf(window), group.windows().size()));
  }
}
