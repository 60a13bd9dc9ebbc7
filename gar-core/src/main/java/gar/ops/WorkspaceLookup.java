package gar.ops;

import gar.api.CommandException;
import gar.api.Setting;
import gar.model.Lists;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceName;
import gar.model.WorkspaceRef;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Which workspace a number or a name means. */
public final class WorkspaceLookup {
  private WorkspaceLookup() {}

  /** The workspace that the user means, or a {@link CommandException}. */
  public static Workspace named(State state, Object numberOrName) {
    return meant(state, numberOrName)
        .orElseThrow(
            () ->
                numberOrName instanceof Integer
                    ? new CommandException(
                            "Unknown workspace: %s (they are numbered from 1 to %d)"
                                .formatted(numberOrName, counted(state).size()))
                        .asNothingToDo()
                    : CommandException.notAmong(
                        "workspace",
                        "" + numberOrName,
                        Lists.map(state.workspaces(), Workspace::name)));
  }

  /** The workspace that a config means, whichever monitor has the focus. */
  public static Optional<Workspace> find(State state, Object numberOrName) {
    return find(state.workspaces(), numberOrName);
  }

  /** The workspace that was remembered, or one made on demand that has its name since. */
  public static Optional<Workspace> find(State state, WorkspaceRef ref) {
    return Optional.ofNullable(state.workspaceList().find(ref.id()))
        .or(() -> state.workspaceList().named(ref.name()).filter(other -> ref.temporary()));
  }

  /** Whether a number or a name means one of the workspaces with these names. */
  public static boolean exists(List<String> names, Object numberOrName) {
    return find(
            Lists.map(
                names,
                name -> Workspace.empty(new WorkspaceId(0), WorkspaceName.of(name, true), "")),
            numberOrName)
        .isPresent();
  }

  /** With {@code per_monitor}, a user's numbers count within the focused monitor's own. */
  static Optional<Workspace> meant(State state, Object numberOrName) {
    return find(numberOrName instanceof Integer ? counted(state) : state.workspaces(), numberOrName)
        .or(
            () ->
                state
                    .workspaceList()
                    .named(numberOrName.toString())
                    .filter(found -> !found.isListed() || state.get(Setting.DYNAMIC_WORKSPACES)));
  }

  private static List<Workspace> counted(State state) {
    return state.get(Setting.WORKSPACE_SWITCH) == Setting.WorkspaceSwitch.PER_MONITOR
        ? state.workspacesOn(state.monitorOf(state.current()))
        : state.workspaces();
  }

  /**
   * A number counts the listed ones from 1; past those, it is what a name begins with. A name may
   * also be the one that the config lists, or a listed one's number.
   */
  private static Optional<Workspace> find(List<Workspace> among, Object numberOrName) {
    if (numberOrName instanceof Integer number && isListedAt(among, number)) {
      return Optional.of(among.get(number - 1));
    }
    String name = numberOrName.toString();
    int number = WorkspaceName.numberIn(name);
    Predicate<Workspace> otherwise =
        numberOrName instanceof Integer
            ? each -> number >= 0 && WorkspaceName.numberIn(each.name()) == number
            : each -> each.isListed() && each.naming().original().equals(name);
    return Lists.first(among, each -> each.name().equals(name))
        .or(() -> Lists.first(among, otherwise))
        .or(
            () ->
                name.equals("" + number) && isListedAt(among, number)
                    ? Optional.of(among.get(number - 1))
                    : Optional.empty());
  }

  private static boolean isListedAt(List<Workspace> among, int number) {
    return number >= 1 && number <= among.size() && among.get(number - 1).isListed();
  }
}
