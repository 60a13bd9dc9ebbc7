package gar.ops;

import gar.api.Setting;
import gar.model.Client;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Who has the focus, and what follows from that. */
public final class Focus {
  private Focus() {}

  /** Goes to a window, wherever it is, and brings it out if it is hidden. */
  public static State on(State state, WindowId window) {
    State shown =
        state.client(window).is(WindowState.HIDDEN) ? Visibility.unhide(state, window) : state;
    return use(shown.visiting(shown.workspaceOf(window).index()), shown.client(window));
  }

  /**
   * Finishes any change. The focused window becomes the last used and stops being urgent, sticky
   * windows come along, and a preselection goes with its tile.
   */
  public static State normalize(State state) {
    State next = stamp(state);
    for (Workspace workspace : state.workspaces()) {
      if (!workspace.clients().isEmpty() && !state.isShown(workspace)) {
        next = carrySticky(next, workspace);
      }
      PendingInsertion.Preselection chosen = workspace.pending().preselection();
      if (chosen != null
          && next.workspaces().get(workspace.index()).zipperTo(chosen.window()).isEmpty()) {
        next =
            next.with(
                next.workspaces()
                    .get(workspace.index())
                    .withPending(workspace.pending().withPreselection(null)));
      }
    }
    return next == state ? state : stamp(next);
  }

  /** What an application gets when it asks for the focus. */
  public static State activate(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    boolean inSight =
        state.isShown(workspace)
            && !(state.client(window).is(WindowState.HIDDEN)
                && state.links().isInScratchpadOrSwallowed(window));
    State urgent = StateToggles.set(state, window, WindowState.URGENT, true);
    return switch (state.get(Setting.FOCUS_ON_ACTIVATION)) {
      case SMART -> inSight ? on(state, window) : urgent;
      case FOCUS -> on(state, window);
      case URGENT -> urgent;
      case NONE -> state;
    };
  }

  /** Keeps the focus where it was before a change, if that window is still here to have it. */
  static State keep(State before, State after) {
    return before
        .focused()
        .flatMap(client -> after.current().find(client.id()))
        .filter(Client::canFocus)
        .map(client -> use(after, client))
        .orElse(after);
  }

  /** The highest stamp of any window but one, or zero. */
  static long highest(State state, WindowId except, ToLongFunction<Client> stamp) {
    long highest = 0;
    for (Workspace workspace : state.workspaces()) {
      List<Client> clients = workspace.clients();
      for (int i = 0; i < clients.size(); i++) {
        if (clients.get(i).id().value() != except.value()) {
          highest = Math.max(highest, stamp.applyAsLong(clients.get(i)));
        }
      }
    }
    return highest;
  }

  private static State stamp(State state) {
    Optional<Client> focused = state.focused();
    return focused.isPresent() ? use(state, focused.get()) : state;
  }

  private static State use(State state, Client client) {
    long latest = highest(state, client.id(), Client::focusedAt);
    if (client.focusedAt() > latest && !client.is(WindowState.URGENT)) {
      return state;
    }
    State used = state.with(client.withFocusedAt(latest + 1).with(WindowState.URGENT, false));
    return client.is(WindowState.FLOATING) ? Floats.raise(used, client.id()) : used;
  }

  private static State carrySticky(State state, Workspace hidden) {
    State next = state;
    for (Client client : hidden.clients()) {
      if (client.is(WindowState.STICKY)) {
        next = Moves.carry(next, client.id(), next.shownOn(next.monitorOf(hidden)).index());
      }
    }
    return next;
  }
}
