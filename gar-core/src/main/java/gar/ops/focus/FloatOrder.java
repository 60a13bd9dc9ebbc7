package gar.ops.focus;

import gar.api.Direction;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Restacks floats, and moves the focus among them by their height. */
public final class FloatOrder {
  private FloatOrder() {}

  /**
   * Puts a float directly above or below another, or with no {@code sibling} at the top or the
   * bottom.
   */
  static State restack(State state, WindowId window, Optional<WindowId> sibling, boolean above) {
    Workspace workspace = state.workspaceOf(window);
    List<WindowId> order = new ArrayList<>(Lists.map(workspace.floats(), Client::id));
    if (!order.removeAll(workspace.floatingWith(window))) {
      return state;
    }
    int at = sibling.map(order::indexOf).orElse(-1);
    order.add(at >= 0 ? at + (above ? 1 : 0) : above ? order.size() : 0, window);
    State next = state;
    for (WindowId each : order) {
      next = Stamps.raise(next, each);
    }
    return next;
  }

  /**
   * Focuses the lowest float or the earliest minimized window, so that repeating the command visits
   * them all.
   */
  public static State cycle(State state) {
    return state.current().clients().stream()
        .filter(client -> !client.isTile() && Focus.isReachable(state, client))
        .min(Comparator.comparingLong(Client::raisedAt))
        .map(client -> Focus.on(state, state.current().lastFocusedWith(client.id())))
        .orElse(state);
  }

  /** Moves the focus from a tile to the last used float, or from a float to the last used tile. */
  public static State toggleLayer(State state) {
    boolean onTile = state.focused().filter(Client::isTile).isPresent();
    return state
        .current()
        .lastFocused(
            client ->
                client.canFocus()
                    && client.isTile() != onTile
                    && !client.isOnScreenWidget()
                    && Focus.isReachable(state, client))
        .map(client -> Focus.on(state, client.id()))
        .orElse(state);
  }

  /**
   * As in i3, left and right go round a workspace's floats by their height, and up and down lead
   * nowhere.
   */
  static State step(State state, Client from, Direction direction) {
    Workspace workspace = state.workspaceOf(from.id());
    List<WindowId> own = workspace.floatingWith(from.id());
    List<Client> others =
        Lists.filter(
            workspace.floats(),
            each ->
                !own.contains(each.id())
                    && each.canFocus()
                    && Focus.isReachable(state, each)
                    && !Transients.descendsFrom(workspace, each, from.id()));
    if (!direction.isHorizontal() || others.isEmpty() || from.isFullscreen()) {
      return state;
    }
    return direction.isForward()
        ? Focus.on(state, workspace.lastFocusedWith(others.get(0).id()))
        : Focus.on(
            restack(state, from.id(), Optional.empty(), false),
            workspace.lastFocusedWith(others.get(others.size() - 1).id()));
  }
}
