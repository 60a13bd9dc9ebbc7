package gar.command;

import gar.model.Client;
import gar.model.History;
import gar.model.Lists;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.Insertion;
import gar.ops.Moves;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes back changes to the arrangement, and only what each one touched. */
public final class Undo {
  private static final int DEPTH = 100;

  private Undo() {}

  /** Returns {@code after}, with the way back to {@code before} in its history. */
  public static State remember(State before, State after) {
    History.Snapshot snapshot = difference(before, after);
    return snapshot.isEmpty()
        ? after
        : after.with(new History(push(after.history().undo(), snapshot), List.of()));
  }

  /** Returns {@code after}, arranged as {@code before} was. */
  public static State revert(State before, State after) {
    return restore(after, difference(before, after));
  }

  static State undo(State state) {
    List<History.Snapshot> undo = state.history().undo();
    if (undo.isEmpty()) {
      return state;
    }
    State next = restore(state, undo.get(undo.size() - 1));
    History.Snapshot taken = difference(state, next);
    List<History.Snapshot> rest = List.copyOf(undo.subList(0, undo.size() - 1));
    // A step whose windows have all closed is passed over.
    return taken.isEmpty()
        ? undo(next.with(new History(rest, state.history().redo())))
        : next.with(new History(rest, push(state.history().redo(), taken)));
  }

  static State redo(State state) {
    return reversed(undo(reversed(state)));
  }

  private static State reversed(State state) {
    return state.with(new History(state.history().redo(), state.history().undo()));
  }

  private static List<History.Snapshot> push(List<History.Snapshot> steps, History.Snapshot step) {
    return Lists.with(steps.subList(steps.size() < DEPTH ? 0 : 1, steps.size()), step);
  }

  private static History.Snapshot difference(State before, State after) {
    Map<Integer, Tiling> tilings = new HashMap<>();
    List<History.WindowPosition> positions = new ArrayList<>();
    for (Workspace old : before.workspaces()) {
      Workspace now = after.workspaces().get(Math.min(old.index(), after.workspaces().size() - 1));
      if (!old.tiling().equals(now.tiling())) {
        tilings.put(old.index(), old.tiling());
      }
      if (old.clients() != now.clients()) {
        for (Client client : old.clients()) {
          History.WindowPosition position = positionOf(old, client);
          if (after
              .find(client.id())
              .filter(same -> !position.equals(positionOf(after.workspaceOf(same.id()), same)))
              .isPresent()) {
            positions.add(position);
          }
        }
      }
    }
    return new History.Snapshot(Map.copyOf(tilings), List.copyOf(positions));
  }

  private static History.WindowPosition positionOf(Workspace workspace, Client client) {
    return new History.WindowPosition(
        client.id(), workspace.index(), client.is(WindowState.FLOATING), client.floatGeometry());
  }

  private static State restore(State state, History.Snapshot snapshot) {
    State next = state;
    int last = state.workspaces().size() - 1;
    for (History.WindowPosition position : snapshot.positions()) {
      Optional<Client> client =
          next.find(position.window()).filter(found -> !found.is(WindowState.HIDDEN));
      if (client.isPresent()) {
        Client seated =
            client
                .get()
                .with(WindowState.FLOATING, position.floating())
                .withFloatGeometry(position.floatGeometry());
        // These go wherever the user does, which is no change to take back.
        boolean roams =
            seated.is(WindowState.STICKY)
                || (position.floating()
                    && next.links().scratchpads().containsKey(position.window()));
        Workspace from = next.workspaceOf(position.window());
        next =
            Moves.bringDialogs(
                Moves.transfer(
                    next, seated, roams ? from.index() : Math.min(position.workspace(), last)),
                from,
                position.window());
        next =
            position.floating()
                ? next
                : next.with(next.links().withScratchpad(position.window(), null));
      }
    }
    for (Workspace workspace : next.workspaces()) {
      Tiling tiling = snapshot.tilings().get(workspace.index());
      if (tiling != null || workspace != state.workspaces().get(workspace.index())) {
        next =
            next.with(
                Insertion.reconcile(
                    next,
                    workspace.withPending(workspace.pending().withSavedLayout(null)),
                    tiling == null ? state.workspaces().get(workspace.index()).tiling() : tiling));
      }
    }
    return next;
  }
}
