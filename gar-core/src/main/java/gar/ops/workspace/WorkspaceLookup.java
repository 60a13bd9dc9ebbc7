package gar.ops.workspace;

import gar.api.CommandException;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceName;
import gar.model.WorkspaceRef;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Which workspace a number or a name means. */
public final class WorkspaceLookup {
  private WorkspaceLookup() {}

  /** The workspace that the user means, or a {@link CommandException}. */
  public static Workspace named(State state, WorkspaceKey key) {
    return meant(state, key)
        .orElseThrow(
            () ->
                key instanceof WorkspaceKey.Numbered
                    ? new CommandException(
                            "Unknown workspace: %s (they are numbered from 1 to %d)"
                                .formatted(key, counted(state).size()))
                        .asNothingToDo()
                    : CommandException.notAmong(
                        "workspace",
                        key.toString(),
                        Lists.map(state.workspaces(), Workspace::name)));
  }

  /** The workspace that a config means, whichever monitor has the focus. */
  public static Optional<Workspace> find(State state, WorkspaceKey key) {
    return find(state.workspaces(), key);
  }

  /** The workspace that was remembered, or one made on demand that has its name since. */
  public static Optional<Workspace> find(State state, WorkspaceRef ref) {
    return Optional.ofNullable(state.workspaceList().find(ref.id()))
        .or(() -> state.workspaceList().named(ref.name()).filter(other -> ref.temporary()));
  }

  /** Says whether a key means one of the listed workspaces that have these names. */
  public static boolean exists(List<String> names, WorkspaceKey key) {
    int number = WorkspaceName.numberIn(key.toString());
    boolean isPlace =
        key.toString().equals(Integer.toString(number)) && number >= 1 && number <= names.size();
    return isPlace
        || names.contains(key.toString())
        || (key instanceof WorkspaceKey.Numbered
            && number >= 0
            && Lists.any(names, name -> WorkspaceName.numberIn(name) == number));
  }

  /** With {@code per_monitor}, a user's numbers count within the focused monitor's own. */
  static Optional<Workspace> meant(State state, WorkspaceKey key) {
    return find(key instanceof WorkspaceKey.Numbered ? counted(state) : state.workspaces(), key)
        .or(
            () ->
                state
                    .workspaceList()
                    .named(key.toString())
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
  private static Optional<Workspace> find(List<Workspace> among, WorkspaceKey key) {
    if (key instanceof WorkspaceKey.Numbered place && isListedAt(among, place.number())) {
      return Optional.of(among.get(place.number() - 1));
    }
    String name = key.toString();
    int number = WorkspaceName.numberIn(name);
    Predicate<Workspace> otherwise =
        key instanceof WorkspaceKey.Numbered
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
