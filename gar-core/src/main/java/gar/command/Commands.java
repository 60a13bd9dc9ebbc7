package gar.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.api.Setting;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.Floats;
import gar.ops.Focus;
import gar.ops.Insertion;
import gar.ops.Marks;
import gar.ops.Monitors;
import gar.ops.Moves;
import gar.ops.Neighbours;
import gar.ops.RecentWindows;
import gar.ops.Scratchpads;
import gar.ops.Splits;
import gar.ops.StateToggles;
import gar.ops.Tabs;
import gar.ops.WorkspaceAssignment;
import gar.ops.Workspaces;
import java.util.Optional;

/** What each command that changes the desk does. */
public final class Commands {
  private Commands() {}

  /** The state after a call. A command on the focused window does nothing if there is none. */
  public static State apply(State state, Call call) {
    State next = onDesk(state, call);
    return call.command().kind() == Command.Kind.ARRANGE ? Undo.remember(state, next) : next;
  }

  /** The window that a call names, else the focused one. */
  public static Optional<Client> subject(State state, Call call) {
    Optional<Integer> named = call.find(Parameter.WINDOW);
    return named.isPresent()
        ? Optional.of(state.client(new WindowId(named.get())))
        : state.focused();
  }

  private static State onDesk(State state, Call call) {
    return switch (call.command()) {
      case FOCUS -> Neighbours.focus(state, subject(state, call), call.get(Parameter.DIRECTION));
      case FOCUS_WINDOW -> Focus.on(state, new WindowId(call.get(Parameter.ID)));
      case FOCUS_RECENT -> RecentWindows.step(state, call.get(Parameter.STEP));
      case EQUALIZE -> Splits.equalize(state);
      case BALANCE -> Splits.balance(state);
      case LAYOUT ->
          state.with(
              state
                  .current()
                  .withTiling(state.current().tiling().withLayout(call.get(Parameter.LAYOUT))));
      case UNDO -> Undo.undo(state);
      case REDO -> Undo.redo(state);
      case WORKSPACE -> Workspaces.go(state, Workspaces.named(state, call.get(Parameter.NUMBER)));
      case WORKSPACE_NEXT -> Workspaces.step(state, NextPrev.NEXT);
      case WORKSPACE_PREV -> Workspaces.step(state, NextPrev.PREV);
      case WORKSPACE_BACK -> Workspaces.go(state, Workspaces.previous(state));
      case MOVE_TO_WORKSPACE ->
          move(state, call, Workspaces.named(state, call.get(Parameter.NUMBER)));
      case FOCUS_MONITOR ->
          state.visiting(
              Monitors.shownAt(state, state.current(), call.get(Parameter.TARGET)).index());
      case MOVE_TO_MONITOR ->
          move(
              state,
              call,
              Monitors.shownAt(
                  state,
                  subject(state, call)
                      .map(client -> state.workspaceOf(client.id()))
                      .orElse(state.current()),
                  call.get(Parameter.TARGET)));
      case CYCLE_FLOATING -> Floats.cycle(state);
      case TOGGLE_LAYER -> Floats.toggleLayer(state);
      case SCRATCHPAD_TOGGLE -> Scratchpads.toggle(state, call.get(Parameter.SCRATCHPAD));
      case UNMARK -> Marks.remove(state, call.get(Parameter.NAME));
      case FOCUS_MARK -> Focus.on(state, Marks.find(state, call.get(Parameter.NAME)));
      case SET ->
          WorkspaceAssignment.applySettings(
              state,
              state
                  .settings()
                  .with(Setting.named(call.get(Parameter.KEY)), call.get(Parameter.VALUE)));
      default -> subject(state, call).map(client -> onWindow(state, client, call)).orElse(state);
    };
  }

  private static State onWindow(State state, Client client, Call call) {
    WindowId id = client.id();
    return switch (call.command()) {
      case SWAP -> Neighbours.swap(state, client, call.get(Parameter.DIRECTION));
      case RESIZE ->
          client.isTile()
              ? Splits.resize(state, id, call.get(Parameter.DIRECTION), call.get(Parameter.AMOUNT))
              : Floats.grow(
                  state, client, call.get(Parameter.DIRECTION), call.get(Parameter.AMOUNT));
      case TOGGLE_SPLIT -> Splits.turn(state, id);
      case PRESELECT -> Insertion.preselect(state, client, call.get(Parameter.SIDE));
      case GROUP -> Tabs.group(state, client, call.get(Parameter.DIRECTION));
      case UNGROUP -> Tabs.ungroup(state, id);
      case TAB -> Tabs.step(state, id, call.get(Parameter.STEP));
      case TAB_STYLE -> Tabs.style(state, id, call.get(Parameter.STYLE));
      case TOGGLE_FLOATING -> Floats.set(state, id, !client.is(WindowState.FLOATING));
      case FLOAT_GEOMETRY -> Floats.setGeometry(Floats.set(state, id, true), id, call::find);
      case TOGGLE_FULLSCREEN ->
          StateToggles.set(state, id, WindowState.FULLSCREEN, !client.is(WindowState.FULLSCREEN));
      case TOGGLE_TILE_FULLSCREEN ->
          StateToggles.set(
              state, id, WindowState.TILE_FULLSCREEN, !client.is(WindowState.TILE_FULLSCREEN));
      case TOGGLE_MAXIMIZE -> StateToggles.maximize(state, id, !client.isMaximized());
      case TOGGLE_STICKY ->
          StateToggles.set(state, id, WindowState.STICKY, !client.is(WindowState.STICKY));
      case SCRATCHPAD_MOVE -> Scratchpads.put(state, id, call.get(Parameter.SCRATCHPAD));
      case MARK -> state.with(state.links().withMark(call.get(Parameter.NAME), id));
      default -> throw new IllegalArgumentException(call.command() + " is no change to the desk");
    };
  }

  private static State move(State state, Call call, Workspace target) {
    return subject(state, call)
        .map(client -> Moves.send(state, client.id(), target.index()))
        .orElse(state);
  }
}
