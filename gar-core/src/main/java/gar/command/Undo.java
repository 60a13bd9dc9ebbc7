package gar.command;

import static java.util.Objects.requireNonNullElse;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.History;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.ops.membership.TilingRestore;
import gar.ops.membership.WorkspaceMembership;
import gar.ops.workspace.DynamicWorkspaces;
import gar.ops.workspace.WorkspaceLookup;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Takes back changes to the arrangement, and only what each one touched. */
final class Undo {
  private static final int DEPTH = 100;

  private Undo() {}

  /** Returns {@code after}, with the way back to {@code before} in its history. */
  static State remember(State before, State after) {
    History.Snapshot snapshot = difference(before, after);
    return snapshot.isEmpty()
        ? after
        : after.with(new History(push(after.history().undo(), snapshot), List.of()));
  }

  /** Returns {@code after}, arranged as {@code before} was. */
  static State revert(State before, State after) {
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
    List<History.WorkspaceTiling> tilings = new ArrayList<>();
    List<History.WindowPosition> positions = new ArrayList<>();
    for (Workspace old : before.workspaces()) {
      Workspace now = after.workspaceList().find(old.id());
      // An empty root forgets how it was split once its last float has left.
      boolean mayBeReset =
          now != null
              && old.tiling().isEmpty()
              && old.root() != Tiling.NO_TILES
              && old.clients().size() > now.clients().size();
      SavedLayout places = old.pending().savedLayout();
      boolean placesChanged = now == null || !Objects.equals(places, now.pending().savedLayout());
      if (now == null
          || placesChanged
          || mayBeReset
          || (old.tiling() != now.tiling()
              && !old.tiling().withoutCache().equals(now.tiling().withoutCache()))) {
        tilings.add(
            new History.WorkspaceTiling(
                old.ref(), old.tiling().withoutCache(), placesChanged ? places : null));
      }
      if (now == null || old.clients() != now.clients()) {
        for (Client client : old.clients()) {
          if (hasMoved(before, after, client)) {
            positions.add(positionOf(before, client.id()));
          }
        }
      }
    }
    return new History.Snapshot(List.copyOf(tilings), List.copyOf(positions));
  }

  /** A dialog counts if its parent has moved, so that undo knows whether it went along. */
  private static boolean hasMoved(State before, State after, Client client) {
    if (after.find(client.id()).isEmpty()) {
      return false;
    }
    return Transients.ancestry(after.workspaceOf(client.id()), after.client(client.id())).stream()
        .anyMatch(
            each ->
                before.find(each.id()).isPresent()
                    && !positionOf(before, each.id()).equals(positionOf(after, each.id())));
  }

  private static History.WindowPosition positionOf(State state, WindowId window) {
    Client client = state.client(window);
    return new History.WindowPosition(
        window, state.workspaceOf(window).ref(), client.isFloating(), client.floatGeometry());
  }

  private static State restore(State state, History.Snapshot snapshot) {
    State next = state;

    List<WindowId> recorded = Lists.map(snapshot.positions(), History.WindowPosition::window);
    for (History.WindowPosition position : snapshot.positions()) {
      Optional<Client> client = next.find(position.window()).filter(found -> !found.isHidden());
      if (client.isPresent()) {
        Client placed =
            client
                .get()
                .with(WindowState.FLOATING, position.floating())
                .withFloatGeometry(position.floatGeometry());
        // These go wherever the user does, which is no change to take back.
        boolean roams =
            placed.isSticky()
                || (position.floating()
                    && next.links().scratchpads().containsKey(position.window()));
        Workspace from = next.workspaceOf(position.window());
        next = roams ? next : DynamicWorkspaces.revive(next, position.workspace());
        WorkspaceId target =
            WorkspaceLookup.find(next, position.workspace())
                .filter(found -> !roams)
                .orElse(from)
                .id();
        next = WorkspaceMembership.detach(next, placed, target);
        for (Client dialog : Transients.of(from, position.window())) {
          next =
              recorded.contains(dialog.id())
                  ? next
                  : WorkspaceMembership.detach(next, dialog, target);
        }
      }
    }
    return withTilings(state, next, snapshot.tilings());
  }

  /**
   * Gives each workspace its earlier tiling, or its present one less the windows that have left.
   */
  private static State withTilings(
      State before, State state, List<History.WorkspaceTiling> tilings) {
    Map<WorkspaceId, History.WorkspaceTiling> wanted = new HashMap<>();
    for (History.WorkspaceTiling each : tilings) {
      WorkspaceLookup.find(state, each.workspace())
          .ifPresent(found -> wanted.put(found.id(), each));
    }
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      Workspace old = requireNonNullElse(before.workspaceList().find(workspace.id()), workspace);
      History.WorkspaceTiling earlier = wanted.get(workspace.id());
      if (earlier != null) {
        next =
            next.with(
                TilingRestore.apply(
                    next, workspace.withSavedLayout(earlier.savedLayout()), earlier.tiling()));
      } else if (workspace != before.workspaceList().find(workspace.id())) {
        next = next.with(TilingRestore.apply(next, workspace.withSavedLayout(null), old.tiling()));
      }
    }
    return next;
  }
}
