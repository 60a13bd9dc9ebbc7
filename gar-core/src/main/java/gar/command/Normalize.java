package gar.command;

import static java.util.Objects.requireNonNull;

import gar.model.Client;
import gar.model.ContainerIds;
import gar.model.PendingInsertion;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.CustomLayouts;
import gar.ops.floating.Scratchpads;
import gar.ops.focus.Selection;
import gar.ops.membership.Swallowing;
import gar.ops.membership.WorkspaceMembership;
import gar.ops.workspace.DynamicWorkspaces;

/** What the store does after every change, so that no operation has to. */
public final class Normalize {
  private Normalize() {}

  /**
   * The focused window becomes the last focused and stops being urgent, sticky windows join the
   * shown workspace, a preselection goes with its tile, a tile leaves its scratchpad, a swallowed
   * terminal joins its window, unused workspaces go, new containers get ids, custom layouts answer,
   * and a selection that has lost the focus ends.
   */
  public static State apply(State state) {
    State next = stampFocus(state);
    for (Workspace workspace : state.workspaces()) {
      if (!workspace.clients().isEmpty() && !state.isShown(workspace)) {
        next = carrySticky(next, workspace);
      }
      if (workspace.pending().preselection() != null) {
        next = next.with(withoutStalePreselection(next.workspace(workspace.id())));
      }
    }
    next = Swallowing.keepTerminalsWithTheirWindows(Scratchpads.withoutTiles(next));
    next = CustomLayouts.update(ContainerIds.assign(DynamicWorkspaces.dropUnused(next)));
    return Selection.withoutStale(next == state ? state : stampFocus(next));
  }

  private static State stampFocus(State state) {
    Client focused = state.focused().orElse(null);
    State next = state;
    for (Client client : state.current().clients()) {
      // A window that takes no input has the focus only while the user has put it there.
      if (!client.hints().takesInput() && client != focused && client.focusedAt() > 0) {
        next = next.with(client.withFocusedAt(0));
      }
    }
    boolean chosen =
        focused != null
            && (focused.hints().takesInput() || focused.focusedAt() > 0 || focused.isUrgent());
    return chosen ? Stamps.focus(next, requireNonNull(focused)) : next;
  }

  private static Workspace withoutStalePreselection(Workspace workspace) {
    PendingInsertion.Preselection chosen = workspace.pending().preselection();
    return chosen != null && workspace.zipperTo(chosen.window()).isEmpty()
        ? workspace.withPreselection(null)
        : workspace;
  }

  private static State carrySticky(State state, Workspace hidden) {
    State next = state;
    for (Client client : hidden.clients()) {
      // As in i3, a sticky tile of a manual workspace stays until it floats.
      if (client.isSticky()
          && !(client.isTile() && hidden.tiling().isManual())
          && !state.links().swallowed().containsKey(client.id())) {
        next =
            WorkspaceMembership.moveAndInsert(
                next, client.id(), next.shownOn(next.monitorOf(hidden)).id());
      }
    }
    return next;
  }
}
