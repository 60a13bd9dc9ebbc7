package gar.ops.workspace;

import gar.api.CommandException;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.collect.Lists;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceList;
import gar.model.WorkspaceRef;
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
   * Takes the focused workspace to a monitor. If it was its old one's last, they trade, unless a
   * new one can be made.
   */
  public static State moveTo(State state, Monitor monitor) {
    Workspace current = state.current();
    Monitor here = state.monitorOf(current);
    boolean trades =
        state.workspacesOn(here).size() == 1
            && (!state.get(Setting.DYNAMIC_WORKSPACES)
                || state.workspaces().size() >= WorkspaceList.MAX_SIZE);
    State traded =
        trades ? state.with(state.shownOn(monitor).withPreferredOutput(here.name())) : state;
    State moved =
        WorkspaceAssignment.fillMonitors(traded.with(current.withPreferredOutput(monitor.name())));
    // As in i3, the one that it leaves behind becomes the one to go back to.
    return current.tiling().isManual()
        ? moved.visiting(moved.shownOn(here).id()).visiting(current.id())
        : moved;
  }

  public static State rename(State state, Workspace workspace, String name) {
    if (state.workspaceList().named(name).filter(other -> !other.is(workspace)).isPresent()) {
      throw new CommandException("There is a workspace called " + name + " already");
    }
    Workspace renamed = workspace.withNaming(workspace.naming().renamed(name));
    return state.with(
        state
            .workspaceList()
            .withAll(Lists.withAt(state.workspaces(), state.indexOf(workspace), renamed)));
  }

  public static State setLayout(State state, String layout) {
    state.settings().requireLayout(layout);
    return state.with(state.current().withTiling(state.current().tiling().withLayout(layout)));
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
}
