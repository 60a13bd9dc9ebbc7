package gar.ops;

import gar.api.CommandException;
import gar.api.LayoutName;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds workspaces, and goes to them. */
public final class Workspaces {
  private Workspaces() {}

  /** The workspace that the user means by a number or a name, or a {@link CommandException}. */
  public static Workspace named(State state, Object numberOrName) {
    List<Workspace> counted =
        state.get(Setting.WORKSPACE_SWITCH) == Setting.WorkspaceSwitch.PER_MONITOR
            ? state.workspacesOn(state.monitorOf(state.current()))
            : state.workspaces();
    if (numberOrName instanceof Integer) {
      String error = "Unknown workspace: %s (they are numbered from 1 to %d)";
      return find(counted, numberOrName)
          .orElseThrow(
              () ->
                  new CommandException(error.formatted(numberOrName, counted.size()))
                      .asNothingToDo());
    }
    List<String> names = Lists.map(state.workspaces(), Workspace::name);
    return find(state.workspaces(), numberOrName)
        .orElseThrow(() -> CommandException.notAmong("workspace", "" + numberOrName, names));
  }

  /** Goes to a workspace, as {@code workspace_switch} says. */
  public static State go(State state, Workspace target) {
    Monitor here = state.monitorOf(state.current());
    Setting.WorkspaceSwitch mode = state.get(Setting.WORKSPACE_SWITCH);
    boolean shown = state.isShown(target);
    if (state.isOn(target, here)
        || !(mode == Setting.WorkspaceSwitch.BRING
            || (mode == Setting.WorkspaceSwitch.BRING_HIDDEN && !shown))) {
      return state.visiting(target.index());
    }
    State traded =
        shown
            ? state.with(state.current().withPreferredOutput(state.monitorOf(target).name()))
            : state;
    return traded.with(target.withPreferredOutput(here.name())).visiting(target.index());
  }

  /** Takes the focused workspace to a monitor. If it was its old one's last, they trade. */
  public static State moveTo(State state, Monitor monitor) {
    Workspace current = state.current();
    Monitor here = state.monitorOf(current);
    State traded =
        state.workspacesOn(here).size() == 1
            ? state.with(state.shownOn(monitor).withPreferredOutput(here.name()))
            : state;
    return traded.with(current.withPreferredOutput(monitor.name()));
  }

  public static State setLayout(State state, LayoutName layout) {
    return state.with(state.current().withTiling(state.current().tiling().withLayout(layout)));
  }

  /** Whether a number or a name means one of the workspaces with these names. */
  public static boolean exists(List<String> names, Object numberOrName) {
    return find(
            Lists.map(names, name -> Workspace.empty(names.indexOf(name), name, "")), numberOrName)
        .isPresent();
  }

  public static Workspace previous(State state) {
    return state.workspace(state.visited().get(Math.min(1, state.visited().size() - 1)));
  }

  /** The next of some workspaces that is occupied or wanted anyway, or else the focused one. */
  public static Workspace neighbour(State state, NextPrev step, Predicate<Workspace> wanted) {
    int count = state.workspaces().size();
    int start = state.current().index();
    int index = step.from(start, count);
    while (index != start && !wanted.test(state.workspace(index))) {
      index = step.from(index, count);
    }
    return state.workspace(index);
  }

  public static State step(State state, NextPrev step) {
    boolean ownSet = state.get(Setting.WORKSPACE_SWITCH) == Setting.WorkspaceSwitch.PER_MONITOR;
    Monitor here = state.monitorOf(state.current());
    Predicate<Workspace> wanted = each -> each.isOccupied() && (!ownSet || state.isOn(each, here));
    return go(state, neighbour(state, step, wanted));
  }

  /** A number counts from 1, or else is a name, as "0" may be. A name may be a number too. */
  static Optional<Workspace> find(List<Workspace> among, Object numberOrName) {
    if (numberOrName instanceof Integer number && number >= 1 && number <= among.size()) {
      return Optional.of(among.get(number - 1));
    }
    String name = numberOrName.toString();
    Predicate<Workspace> byNumber = each -> numberOrName.equals("" + each.number());
    return among.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .or(() -> among.stream().filter(byNumber).findFirst());
  }
}
