package gar.ops.workspace;

import gar.api.Length;
import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.ActionValues;
import gar.model.Client;
import gar.model.Hints;
import gar.model.SavedLayout;
import gar.model.SavedSession;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.model.Workspace;
import gar.ops.membership.LayoutRestore;
import gar.placement.FloatLayout;
import gar.tree.Placeholder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Describes where the windows are for a saved session, and makes room for them again. */
public final class Sessions {
  private Sessions() {}

  /**
   * Says whether a session keeps a window. Dialogs and the like come and go with their programs.
   */
  public static boolean keeps(Client client) {
    Hints hints = client.hints();
    return hints.parent() == null
        && hints.type() != WindowType.SPLASH
        && !hints.type().isNeverFocused()
        && !hints.className().isEmpty()
        && client.rules().get(RuleAction.RESTORE, true);
  }

  public static List<SavedSession.Desk> desksOf(State state) {
    List<SavedSession.Desk> desks = new ArrayList<>();
    for (Workspace workspace : state.workspaceList().byLastVisit()) {
      List<Client> kept = Lists.filter(workspace.clients(), Sessions::keeps);
      Tiling tiling = workspace.tiling().keeping(window -> keeps(state.client(window)));
      if (!kept.isEmpty() || state.isShown(workspace)) {
        desks.add(
            new SavedSession.Desk(
                workspace.isListed() ? workspace.naming().original() : workspace.name(),
                state.isShown(workspace),
                tiling.isEmpty() ? null : LayoutRestore.capture(state, tiling),
                Lists.map(kept, client -> placeOf(state, workspace, client))));
      }
    }
    return desks;
  }

  /**
   * Gives each workspace the empty places of its tiles, and shows the workspaces that were in
   * sight. A workspace on which the user has opened other tiles keeps its arrangement.
   */
  public static State prepare(State state, List<SavedSession.Desk> desks) {
    State next = state;
    for (int i = desks.size() - 1; i >= 0; i--) {
      SavedSession.Desk desk = desks.get(i);
      next = DynamicWorkspaces.ensure(next, new WorkspaceKey.Named(desk.name()));
      Workspace workspace = WorkspaceLookup.named(next, new WorkspaceKey.Named(desk.name()));
      SavedLayout tiles = desk.tiles();
      if (tiles != null && fits(next, workspace, tiles)) {
        next = LayoutRestore.load(next.visiting(workspace.id()), tiles);
      }
    }
    next = next.with(next.workspaceList().withVisitsAs(state.workspaceList().visits()));
    for (int i = desks.size() - 1; i >= 0; i--) {
      next =
          desks.get(i).isShown()
              ? next.visiting(
                  WorkspaceLookup.named(next, new WorkspaceKey.Named(desks.get(i).name())).id())
              : next;
    }
    return next;
  }

  /** Gives up the places that no window has come for. */
  public static State dropPlaces(State state, List<SavedSession.Desk> desks) {
    State next = state;
    for (SavedSession.Desk desk : Lists.filter(desks, each -> each.tiles() != null)) {
      Optional<Workspace> workspace =
          WorkspaceLookup.find(next, new WorkspaceKey.Named(desk.name()));
      next = workspace.isPresent() ? next.with(workspace.get().withSavedLayout(null)) : next;
    }
    return next;
  }

  /**
   * Says whether a layout has a place for each tile of a workspace, as it has for those that
   * autostart.
   */
  private static boolean fits(State state, Workspace workspace, SavedLayout tiles) {
    List<String> free = new ArrayList<>(Lists.map(tiles.placeholders(), Placeholder::className));
    return workspace.tiling().windows().stream()
        .allMatch(window -> free.remove(state.client(window).hints().className()));
  }

  private static SavedSession.Place placeOf(State state, Workspace workspace, Client client) {
    ActionValues actions =
        ActionValues.NONE
            .with(RuleAction.FLOATING, client.isFloating())
            .with(RuleAction.FULLSCREEN, client.isFullscreen() ? true : null)
            .with(RuleAction.STICKY, client.isSticky() ? true : null)
            .with(RuleAction.SCRATCHPAD, state.links().scratchpads().get(client.id()))
            .with(
                RuleAction.MARK,
                state.links().marksOf(client.id()).stream().findFirst().orElse(null));
    if (client.isFloating()) {
      Rect place = FloatLayout.placeOf(state, workspace, client);
      Rect monitor = state.monitorOf(workspace).area();
      actions =
          actions
              .with(RuleAction.X, new Length.Pixels(place.x() - monitor.x()))
              .with(RuleAction.Y, new Length.Pixels(place.y() - monitor.y()))
              .with(RuleAction.WIDTH, new Length.Pixels(place.width()))
              .with(RuleAction.HEIGHT, new Length.Pixels(place.height()))
              .with(RuleAction.CENTER, false)
              .with(RuleAction.ABOVE, client.is(WindowState.ABOVE));
    }
    return new SavedSession.Place(client.hints().className(), client.hints().instance(), actions);
  }
}
