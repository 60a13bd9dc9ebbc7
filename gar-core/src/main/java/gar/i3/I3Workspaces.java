package gar.i3;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceName;
import java.util.List;
import java.util.Optional;

/** gar's workspaces and monitors, as i3 counts and names them. */
public final class I3Workspaces {
  public static final String SCRATCH = "__i3_scratch";

  private I3Workspaces() {}

  /** As in i3, a workspace exists only while it has something on it or is shown. */
  public static boolean isListed(State state, Workspace workspace) {
    return workspace.isOccupied()
        || workspace.pending().savedLayout() != null
        || state.isShown(workspace);
  }

  public static List<Workspace> listed(State state) {
    return Lists.filter(state.workspaces(), each -> isListed(state, each));
  }

  /**
   * The number that a name begins with, as i3 has it; else a listed one's own, so that bars can
   * sort.
   */
  public static int numberOf(State state, Workspace workspace) {
    int number = WorkspaceName.numberIn(workspace.name());
    return number == WorkspaceName.NO_NUMBER && workspace.isListed()
        ? state.numberOf(workspace)
        : number;
  }

  public static boolean isInScratchpad(State state, Client client) {
    return client.isHidden() && state.links().scratchpads().containsKey(client.id());
  }

  /** i3 ignores letter case in names. */
  public static Optional<Workspace> named(State state, String name) {
    return state
        .workspaceList()
        .named(name)
        .or(
            () ->
                state.workspaces().stream()
                    .filter(each -> each.name().equalsIgnoreCase(name))
                    .findFirst());
  }
}
