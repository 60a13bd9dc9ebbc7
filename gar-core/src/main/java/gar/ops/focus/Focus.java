package gar.ops.focus;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.Nodes;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.membership.Visibility;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Going to a window, as the user asks. {@link FocusPolicy} decides the other cases. */
public final class Focus {
  private Focus() {}

  /**
   * Goes to a window wherever it is, brings it out if it is hidden, and raises it. Its modal dialog
   * gets the focus.
   */
  public static State on(State state, WindowId window) {
    State shown = Visibility.unhide(Selection.end(state), window);
    for (Client client : withItsModal(shown, window)) {
      shown = touch(shown.visiting(shown.workspaceOf(window).id()), shown.client(client.id()));
      shown = client.isFloating() ? Stamps.raise(shown, client.id()) : shown;
    }
    return shown;
  }

  /** Goes to a window, or goes to a container and selects it. */
  public static State onNode(State state, NodeRef node) {
    State next = on(state, Nodes.lastUsed(state, node).id());
    return node instanceof ContainerId container ? next.selecting(container.value()) : next;
  }

  /**
   * Makes a window the last used one, which ends its urgency. It stays where it is, and so does the
   * user.
   */
  public static State touch(State state, Client client) {
    State next = state.withFocusOrder(client.id(), order -> order.touch(client.id()));
    return client.isUrgent()
        ? next.with(next.client(client.id()).with(WindowState.URGENT, false))
        : next;
  }

  /** Goes to a window that is in sight, and raises nothing. */
  static State inPlace(State state, WindowId window) {
    State next = Selection.end(state).visiting(state.workspaceOf(window).id());
    for (Client client : withItsModal(state, window)) {
      next = touch(next, client);
    }
    return next;
  }

  public static State urgent(State state) {
    Optional<Client> latest =
        state.clients().stream()
            .filter(client -> client.isUrgent() && !client.hints().type().isNeverFocused())
            .max(Comparator.comparingLong(Client::urgentAt));
    return latest.map(client -> on(state, client.id())).orElse(state);
  }

  /** Brings back the focused workspace's last minimized window. */
  public static State unminimize(State state) {
    Optional<Client> latest =
        state.current().clients().stream()
            .filter(client -> HiddenWindows.isMinimized(state, client))
            .max(Comparator.comparingLong(Client::raisedAt));
    return latest.map(client -> on(state, client.id())).orElse(state);
  }

  /**
   * Whether going to a window ends on that window: it is in use or minimized, and has no modal
   * dialog.
   */
  public static boolean isReachable(State state, Client client) {
    return !client.hints().type().isNeverFocused()
        && (client.isHidden()
            ? HiddenWindows.isMinimized(state, client)
            : Transients.modalOf(state.workspaceOf(client.id()), client.id()).isEmpty());
  }

  /** Keeps the focus where it was before a change, if that window is still here to have it. */
  public static State keep(State before, State after) {
    return before
        .focused()
        .flatMap(client -> after.current().find(client.id()))
        .filter(Client::canFocus)
        .map(client -> touch(after, client))
        .orElse(after);
  }

  /** Goes along with a window that had the focus before it moved, and keeps the selection. */
  public static State follow(State before, State after, WindowId window) {
    return before.hasFocus(window) ? on(after, window).selecting(before.input().selected()) : after;
  }

  /**
   * Lists the windows to touch, in order, on going to {@code window}: first those that it blocks as
   * a modal dialog, since one of them may be a hidden tab; then the window itself; and last its own
   * modal dialog.
   */
  private static List<Client> withItsModal(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    Client client = state.client(window);
    List<Client> line =
        new ArrayList<>(
            client.is(WindowState.MODAL) && client.isFloating()
                ? Lists.filter(
                    Transients.ancestry(workspace, client),
                    each -> each == client || each.canFocus())
                : List.of(client));
    Collections.reverse(line);
    return Transients.modalOf(workspace, window).map(modal -> Lists.with(line, modal)).orElse(line);
  }
}
