package gar.ops.workspace;

import gar.api.CommandException;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.layout.Habit;
import gar.model.Fullscreen;
import gar.model.I3Places;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceList;
import gar.model.WorkspaceName;
import gar.model.WorkspaceRef;
import gar.ops.membership.LayoutRestore;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Goes to workspaces, and changes them. */
public final class Workspaces {
  private Workspaces() {}

  /** Goes to a workspace as the user asks, or with {@code workspace_auto_back} back from it. */
  public static State goOrBack(State state, Workspace target) {
    return state.isCurrent(target) && state.get(Setting.WORKSPACE_AUTO_BACK)
        ? back(state, false)
        : go(state, target);
  }

  /** Goes to a workspace, as {@code workspace_switch} says. */
  public static State go(State state, Workspace target) {
    if (!state.isCurrent(target) && Fullscreen.holdsTheScreen(state)) {
      throw new CommandException("The workspace cannot change while fullscreen spans all monitors")
          .asNothingToDo();
    }
    Monitor here = state.monitorOf(state.current());
    Setting.WorkspaceSwitch mode = state.get(Setting.WORKSPACE_SWITCH);
    boolean shown = state.isShown(target);
    if (state.isOn(target, here)
        || !(mode == Setting.WorkspaceSwitch.BRING
            || (mode == Setting.WorkspaceSwitch.BRING_HIDDEN && !shown))) {
      return state.visiting(target.id());
    }
    State traded =
        shown
            ? state.with(state.current().withPreferredOutput(state.monitorOf(target).name()))
            : state;
    return traded.with(target.withPreferredOutput(here.name())).visiting(target.id());
  }

  /**
   * Takes a workspace to a monitor. If it was the last one on its old monitor, the two monitors
   * trade workspaces, unless a new workspace can be made.
   */
  public static State moveTo(State state, Workspace workspace, Monitor monitor) {
    Monitor here = state.monitorOf(workspace);
    boolean trades =
        state.workspacesOn(here).size() == 1
            && (!state.get(Setting.DYNAMIC_WORKSPACES)
                || state.workspaces().size() >= WorkspaceList.MAX_SIZE);
    State traded =
        trades ? state.with(state.shownOn(monitor).withPreferredOutput(here.name())) : state;
    State moved =
        WorkspaceAssignment.fillMonitors(
            traded.with(workspace.withPreferredOutput(monitor.name())));
    return state.isCurrent(workspace) && workspace.has(Habit.MOVING_LEAVES_A_WAY_BACK)
        ? moved.visiting(moved.shownOn(here).id()).visiting(workspace.id())
        : moved;
  }

  public static State rename(State state, Workspace workspace, String name) {
    if (state.workspaceList().named(name).filter(other -> !other.is(workspace)).isPresent()) {
      throw new CommandException("There is a workspace called " + name + " already");
    }
    Workspace renamed = workspace.withNaming(workspace.naming().renamed(name));
    State next =
        state.with(
            state
                .workspaceList()
                .withAll(Lists.withAt(state.workspaces(), state.indexOf(workspace), renamed)));
    // As in i3, a workspace that was made on demand goes where its new name is assigned.
    Optional<Monitor> assigned =
        workspace.isListed()
            ? Optional.empty()
            : Monitors.assignedTo(next, renamed.withNaming(WorkspaceName.of(name, false)))
                .flatMap(next.screen()::find);
    return assigned
        .filter(monitor -> !next.isOn(renamed, monitor))
        .map(
            monitor -> {
              State moved = moveTo(next, renamed, monitor);
              boolean replacesEmpty =
                  next.isShown(renamed)
                      && next.isOn(next.current(), monitor)
                      && !next.current().isOccupied();
              return replacesEmpty ? moved.visiting(renamed.id()) : moved;
            })
        .orElse(next);
  }

  /** The last workspace before this one, on any monitor or on this. It may have gone since. */
  public static WorkspaceRef previous(State state, boolean sameMonitor) {
    Monitor here = state.monitorOf(state.current());
    return state.workspaceList().visits().stream()
        .skip(1)
        .filter(
            visit ->
                !sameMonitor
                    || state
                        .screen()
                        .find(visit.output())
                        .orElse(state.monitors().get(0))
                        .equals(here))
        .findFirst()
        .orElse(state.current().ref());
  }

  public static State back(State state, boolean sameMonitor) {
    WorkspaceRef previous = previous(state, sameMonitor);
    State next = DynamicWorkspaces.revive(state, previous);
    return WorkspaceLookup.find(next, previous).map(target -> go(next, target)).orElse(state);
  }

  /** The next of some workspaces that is occupied or wanted anyway, or else the focused one. */
  public static Workspace neighbour(State state, NextPrev step, Predicate<Workspace> wanted) {
    int count = state.workspaces().size();
    int start = state.indexOf(state.current());
    int index = step.from(start, count);
    while (index != start && !wanted.test(state.workspaces().get(index))) {
      index = step.from(index, count);
    }
    return state.workspaces().get(index);
  }

  public static State step(State state, NextPrev step) {
    boolean ownSet = state.get(Setting.WORKSPACE_SWITCH) == Setting.WorkspaceSwitch.PER_MONITOR;
    Monitor here = state.monitorOf(state.current());
    Predicate<Workspace> wanted = each -> each.isOccupied() && (!ownSet || state.isOn(each, here));
    return go(state, neighbour(state, step, wanted));
  }

  /**
   * Goes to each workspace that one of i3's layout files names, which is made if need be, and adds
   * its empty places.
   */
  public static State appendPlaces(State state, List<I3Places> file) {
    State next = state;
    for (I3Places each : file) {
      if (each.workspace() != null) {
        WorkspaceKey key = new WorkspaceKey.Named(unusedName(next, each.workspace()));
        next = DynamicWorkspaces.ensure(next, key);
        next = go(next, WorkspaceLookup.named(next, key));
      }
      next = LayoutRestore.append(next, each);
    }
    return next;
  }

  /** As in i3, a workspace from a file that is in use already gets a number after its name. */
  private static String unusedName(State state, String wanted) {
    String name = wanted;
    for (int count = 1;
        state
            .workspaceList()
            .named(name)
            .filter(taken -> taken.isOccupied() || taken.pending().savedLayout() != null)
            .isPresent();
        count++) {
      name = wanted + "_" + count;
    }
    return name;
  }
}
