package gar.ops.window;

import gar.api.RuleAction;
import gar.api.Setting;
import gar.layout.Habit;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.FullscreenContainer;
import gar.model.Nodes;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.Optional;

/** Makes a window or a container fullscreen as the user asks. */
public final class FullscreenChoice {
  private FullscreenChoice() {}

  /**
   * Toggles fullscreen. In a fullscreen container, the key that began it also ends it, whatever is
   * selected.
   */
  public static State toggle(State state, NodeRef node) {
    Client client = Nodes.lastUsed(state, node);
    boolean isOn =
        (node instanceof WindowId && client.isFullscreen())
            || Fullscreen.isInContainer(state.workspaceOf(client.id()), client.id());
    return set(state, node, !isOn, Optional.empty());
  }

  /**
   * Begins or ends fullscreen. With {@code spansMonitors}, it says whether all monitors are
   * covered.
   */
  public static State set(State state, NodeRef node, boolean on, Optional<Boolean> spansMonitors) {
    Client client = Nodes.lastUsed(state, node);
    Workspace workspace = state.workspaceOf(client.id());
    if (!on && !(node instanceof WindowId && client.isFullscreen())) {
      return Fullscreen.isInContainer(workspace, client.id())
          ? state.with(workspace.withFullscreen(null))
          : state;
    } else if (node instanceof ContainerId container) {
      return client.isHidden()
          ? state
          : setContainer(state, new FullscreenContainer(container, spansMonitors.orElse(false)));
    }
    State spanned =
        spansMonitors
            .filter(
                span ->
                    span != client.option(RuleAction.SPAN_MONITORS).orElse(false).booleanValue())
            .map(span -> state.with(client.withOverride(RuleAction.SPAN_MONITORS, span)))
            .orElse(state);
    State next = StateToggles.set(spanned, client.id(), WindowState.FULLSCREEN, on);
    if (!on || client.isFullscreen() || !client.canFocus()) {
      return next;
    }
    // The window comes to the front of the focused workspace, or of any in which fullscreen keeps
    // the focus.
    return state.isCurrent(workspace)
            || (state.get(Setting.FULLSCREEN_EXCLUSIVE) && spansMonitors.orElse(false))
        ? Focus.on(next, client.id())
        : workspace.has(Habit.FULLSCREEN_KEEPS_FOCUS)
            ? Focus.keep(state, Focus.touch(next, next.client(client.id())))
            : next;
  }

  /**
   * Ends the fullscreen of a container that has gone or is hidden, or that the focus has left for a
   * tile.
   */
  public static Workspace withoutStale(Workspace workspace) {
    boolean lasts =
        workspace
            .fullscreenNode()
            .filter(
                at ->
                    at.container().size() > 0
                        && !workspace.lastFocusedIn(at.node()).isHidden()
                        && workspace
                            .focus()
                            .filter(focus -> focus.isTile() && !at.node().holds(focus.id()))
                            .isEmpty())
            .isPresent();
    return lasts ? workspace : workspace.withFullscreen(null);
  }

  /**
   * With {@code fullscreen_exclusive}, ends the fullscreen of each window that the focus has gone
   * behind, and of one that spans all monitors if the focus has left its workspace.
   */
  public static Workspace exclusive(State state, Workspace workspace) {
    Optional<WindowId> front = Fullscreen.inFront(workspace).map(Client::id);
    Workspace next = workspace;
    for (Client client : workspace.clients()) {
      if (client.isFullscreen()
          && client.canFocus()
          && client.hints().takesInput()
          && (!front.equals(Optional.of(client.id()))
              || (Fullscreen.spansMonitors(client) && !state.isCurrent(workspace)))) {
        next = next.with(client.with(WindowState.FULLSCREEN, false));
      }
    }
    return next;
  }

  /**
   * A window of the container that was fullscreen by itself would hide the others, and so ceases to
   * be.
   */
  private static State setContainer(State state, FullscreenContainer container) {
    State next =
        StateToggles.setAll(state, container.id(), WindowState.FULLSCREEN, Optional.of(false));
    Workspace workspace = Nodes.workspaceOf(next, container.id());
    Client lastUsed = Nodes.lastUsed(next, container.id());
    State covered = next.with(workspace.withFullscreen(container));
    return state.isCurrent(workspace)
        ? Focus.onNode(covered, container.id())
        : Focus.keep(state, Focus.touch(covered, lastUsed));
  }
}
