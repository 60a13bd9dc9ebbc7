package gar.command;

import gar.api.Setting;
import gar.layout.Habit;
import gar.model.Client;
import gar.model.ContainerIds;
import gar.model.HiddenWindows;
import gar.model.PendingInsertion;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.ops.floating.Scratchpads;
import gar.ops.focus.Focus;
import gar.ops.focus.Selection;
import gar.ops.membership.Swallowing;
import gar.ops.membership.WorkspaceMembership;
import gar.ops.window.FullscreenChoice;
import gar.ops.workspace.DynamicWorkspaces;
import gar.ops.workspace.LayoutChoice;
import gar.tree.FocusHistory;

/** What the store does after every change, so that no operation has to. */
public final class Normalize {
  private Normalize() {}

  /**
   * Restores the invariants of a state.
   *
   * <ul>
   *   <li>The focused window becomes the last focused one, and stops being urgent unless {@code
   *       urgency_lingers}.
   *   <li>Sticky windows join the shown workspace, and a swallowed terminal joins its window.
   *   <li>A preselection goes with its tile, and a tile leaves its scratchpad.
   *   <li>Unused workspaces go, strips get their shape again, new containers get ids, and layouts
   *       are refreshed.
   *   <li>A selection, or a container's fullscreen, ends if it has lost the focus.
   * </ul>
   */
  public static State apply(State state) {
    State next = touchFocus(state);
    for (Workspace workspace : state.workspaces()) {
      if (!workspace.clients().isEmpty() && !state.isShown(workspace)) {
        next = carrySticky(next, workspace);
      }
    }
    for (Workspace workspace : next.workspaces()) {
      if (state.get(Setting.FULLSCREEN_EXCLUSIVE)) {
        next = next.with(FullscreenChoice.exclusive(next, next.workspace(workspace.id())));
      }
      if (workspace.fullscreen() != null) {
        next = next.with(FullscreenChoice.withoutStale(next.workspace(workspace.id())));
      }
      if (workspace.pending().preselection() != null) {
        next = next.with(withoutStalePreselection(next.workspace(workspace.id())));
      }
    }
    next = Swallowing.keepTerminalsWithTheirWindows(Scratchpads.withoutTiles(next));
    next =
        LayoutChoice.refresh(
            ContainerIds.assign(LayoutChoice.tidyStrips(DynamicWorkspaces.dropUnused(next))));
    return Selection.withoutStale(next == state ? state : touchFocus(next));
  }

  /**
   * Does the same for the state that follows {@code before}. A change of focus also ends the
   * selection, and urgency lingers only at a change of workspace.
   */
  public static State following(State before, State state) {
    State next = Selection.endedByFocusChange(before, apply(state));
    Client focused = next.focused().orElse(null);
    return focused != null
            && focused.isUrgent()
            && !before.hasFocus(focused.id())
            && next.isCurrent(before.current())
        ? Focus.touch(next, focused)
        : next;
  }

  private static State touchFocus(State state) {
    Client focused = state.focused().orElse(null);
    FocusHistory order = state.current().focusHistory();
    State next = state;
    for (Client client : state.current().clients()) {
      // A window that takes no input counts as used only while it or its dialog has the focus.
      if (!client.hints().takesInput()
          && client != focused
          && order.hasUsed(client.id())
          && (focused == null || !Transients.descendsFrom(state.current(), focused, client.id()))) {
        next = next.withFocusOrder(client.id(), each -> each.withUnused(client.id()));
      }
    }
    if (focused == null
        || !(focused.hints().takesInput() || focused.isUrgent() || order.hasUsed(focused.id()))) {
      return next;
    }
    State touched =
        state.get(Setting.URGENCY_LINGERS) > 0
            ? next.withFocusOrder(focused.id(), each -> each.touch(focused.id()))
            : Focus.touch(next, focused);
    return touched != next && focused.isFloating() ? Stamps.raise(touched, focused.id()) : touched;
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
      // A terminal stays with the window that has swallowed it, and a hidden dialog with its
      // parent.
      if (client.isSticky()
          && !(client.isTile() && hidden.has(Habit.STICKY_TILES_STAY))
          && !state.links().swallowed().containsKey(client.id())
          && (!client.isHidden() || HiddenWindows.rootOf(state, client).id().equals(client.id()))) {
        next =
            WorkspaceMembership.moveAndInsert(
                next, client.id(), next.shownOn(next.monitorOf(hidden)).id());
      }
    }
    return next;
  }
}
