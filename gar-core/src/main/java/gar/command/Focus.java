package gar.command;

import gar.catalogue.Setting;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Plan;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Who has the focus, and what follows from that. */
public final class Focus {
  private Focus() {}

  /** Goes to a window, wherever it is, and brings it out if it is hidden. */
  public static State on(State state, WindowId window) {
    State shown = state.client(window).is(Flag.HIDDEN) ? Hiding.reveal(state, window) : state;
    return use(shown.visiting(shown.workspaceOf(window).index()), shown.client(window));
  }

  /**
   * Finishes any change. The focused window becomes the last used and stops being urgent, sticky
   * windows come along, and a preselection goes with its tile.
   */
  public static State settle(State state) {
    State next = stamp(state);
    for (Workspace workspace : state.workspaces()) {
      if (!workspace.clients().isEmpty() && !state.isShown(workspace)) {
        next = carrySticky(next, workspace);
      }
      Plan.Preselection chosen = workspace.plan().preselection();
      if (chosen != null
          && next.workspaces().get(workspace.index()).trailTo(chosen.window()).isEmpty()) {
        next =
            next.with(
                next.workspaces()
                    .get(workspace.index())
                    .withPlan(workspace.plan().withPreselection(null)));
      }
    }
    return next == state ? state : stamp(next);
  }

  /** What an application gets when it asks for the focus. */
  public static State activate(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window);
    boolean inSight =
        state.isShown(workspace)
            && !(state.client(window).is(Flag.HIDDEN) && state.tags().isPutAway(window));
    State urgent = WindowStates.set(state, window, Flag.URGENT, true);
    return switch (state.get(Setting.FOCUS_ON_ACTIVATION)) {
      case SMART -> inSight ? on(state, window) : urgent;
      case FOCUS -> on(state, window);
      case URGENT -> urgent;
      case NONE -> state;
    };
  }

  /** Keeps the focus where it was before a change, if that window is still here to have it. */
  static State asIn(State before, State after) {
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
    long latest = highest(state, client.id(), Client::used);
    if (client.used() > latest && !client.is(Flag.URGENT)) {
      return state;
    }
    State used = state.with(client.withUsed(latest + 1).with(Flag.URGENT, false));
    return client.is(Flag.FLOATING) ? Floats.raise(used, client.id()) : used;
  }

  private static State carrySticky(State state, Workspace hidden) {
    State next = state;
    for (Client client : hidden.clients()) {
      if (client.is(Flag.STICKY)) {
        next = Moves.carry(next, client.id(), next.shownOn(next.monitorOf(hidden)).index());
      }
    }
    return next;
  }
}
