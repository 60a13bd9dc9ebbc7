package gar.ops.window;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.Stamps;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.arrange.SendToWorkspace;
import gar.ops.focus.Focus;
import gar.ops.focus.FocusPolicy;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.Optional;

/** Sets the states of a window, such as fullscreen, maximized and sticky. */
public final class StateToggles {
  private StateToggles() {}

  /** Sets any state that leaves the window in or out of the tree, and clears its opposite. */
  public static State set(State state, WindowId window, WindowState flag, boolean on) {
    Client client = state.client(window);
    if (client.is(flag) == on || (flag == WindowState.URGENT && on && state.hasFocus(window))) {
      return state;
    }
    WindowState opposite =
        switch (flag) {
          case FULLSCREEN -> WindowState.TILE_FULLSCREEN;
          case TILE_FULLSCREEN -> WindowState.FULLSCREEN;
          case ABOVE -> WindowState.BELOW;
          case BELOW -> WindowState.ABOVE;
          default -> flag;
        };
    State next = state.with(client.with(opposite, false).with(flag, on));
    if (flag == WindowState.URGENT && on) {
      return Stamps.markUrgent(next, window);
    }
    return flag == WindowState.FULLSCREEN ? toNamedMonitors(next, window) : next;
  }

  /** An application or a rule asks. A window that goes fullscreen comes to the front, if it may. */
  public static State request(State state, WindowId window, WindowState wanted, boolean on) {
    Client client = state.client(window);
    boolean begins = wanted == WindowState.FULLSCREEN && on && !client.isFullscreen();
    Workspace workspace = state.workspaceOf(window);
    if (begins
        && state.get(Setting.FULLSCREEN_EXCLUSIVE)
        && client.canFocus()
        && client.hints().takesInput()) {
      return takeOverFullscreen(state, workspace, client);
    }
    State next = set(state, window, wanted, on);
    boolean comes = begins && FocusPolicy.mayComeToFront(state, client);
    return comes ? Focus.on(next, window) : next;
  }

  /**
   * Sets a state of each window of a node as the user asks. With no {@code on}, the state of the
   * node's last used window is toggled.
   */
  public static State setAll(State state, NodeRef node, WindowState flag, Optional<Boolean> on) {
    boolean wanted = on.orElse(!Nodes.lastUsed(state, node).is(flag));
    State next = state;
    for (WindowId window : Nodes.windowsOf(state, node)) {
      next = set(next, window, flag, wanted);
    }
    return next;
  }

  /** Takes a fullscreen window to the monitors that it has named, if it is in sight on another. */
  static State toNamedMonitors(State state, WindowId window) {
    Client client = state.client(window);
    Rect area = Fullscreen.namedArea(state, client).orElse(null);
    if (area == null
        || !client.isFullscreen()
        || client.isHidden()
        || !state.isShown(state.workspaceOf(window))
        || area.intersection(state.monitorOf(window).area()).area() > 0) {
      return state;
    }
    State moved =
        SendToWorkspace.moveKeepingFocus(
            state, window, state.shownOn(state.screen().monitorAt(area)).id());
    return state.hasFocus(window) ? Focus.on(moved, window) : moved;
  }

  public static State toggleMaximized(State state, WindowId window) {
    boolean on = !state.client(window).isMaximized();
    State next =
        state.with(
            state
                .client(window)
                .with(WindowState.MAXIMIZED_HORZ, on)
                .with(WindowState.MAXIMIZED_VERT, on));
    // A tile shows maximized only while no other tile has the focus.
    return on && state.client(window).isTile() && state.current().find(window).isPresent()
        ? Focus.on(next, window)
        : next;
  }

  /** Makes a window the one fullscreen window of its workspace, and the last used one there. */
  private static State takeOverFullscreen(State state, Workspace workspace, Client client) {
    State next = state.with(workspace.withFullscreen(null));
    for (Client other : workspace.clients()) {
      next = set(next, other.id(), WindowState.FULLSCREEN, other.id().equals(client.id()));
    }

    return state.isCurrent(workspace)
        ? Focus.on(next, client.id())
        : Focus.keep(state, Focus.touch(next, next.client(client.id())));
  }
}
