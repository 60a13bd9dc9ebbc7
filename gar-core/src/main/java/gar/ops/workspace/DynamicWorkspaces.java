package gar.ops.workspace;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Transients;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceList;
import gar.model.WorkspaceName;
import gar.model.WorkspaceRef;
import gar.ops.membership.WorkspaceMembership;

/** Workspaces that come when they are wanted, and go when they are empty and out of sight. */
public final class DynamicWorkspaces {
  private DynamicWorkspaces() {}

  /** The state with the workspace that the user means, which is made if there is none. */
  public static State ensure(State state, WorkspaceKey key) {
    boolean isName = !(key instanceof WorkspaceKey.Numbered numbered) || numbered.number() >= 0;
    return isName
            && WorkspaceLookup.meant(state, key).isEmpty()
            && state.workspaceList().named(key.toString()).isEmpty()
        ? create(state, key.toString(), state.monitorOf(state.current()).name())
        : state;
  }

  /** The state with the workspace that a rule names, if it may be made and there is room. */
  public static State ensureForRule(State state, RuleEffects rules) {
    return rules
        .find(RuleAction.WORKSPACE)
        .filter(
            wanted ->
                state.get(Setting.DYNAMIC_WORKSPACES)
                    && hasRoom(state)
                    && WorkspaceLookup.find(state, wanted).isEmpty())
        .map(wanted -> ensure(state, wanted))
        .orElse(state);
  }

  /**
   * The state with a remembered workspace made again, if it only went for being empty and there is
   * room.
   */
  public static State revive(State state, WorkspaceRef ref) {
    return ref.temporary() && hasRoom(state) && WorkspaceLookup.find(state, ref).isEmpty()
        ? create(state, ref.name(), ref.output())
        : state;
  }

  /**
   * Drops the workspaces that nobody needs. A listed one stays, but forgets how its root was split,
   * as if it had been made anew.
   */
  public static State dropUnused(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      if (!workspace.tiling().isEmpty()
          || (workspace.isListed() && workspace.root() == Tiling.NO_TILES)
          || !isUnused(state, workspace)) {
        continue;
      }
      next =
          workspace.isListed()
              ? next.with(
                  workspace.withTiling(
                      workspace
                          .tiling()
                          .withTree(Tiling.NO_TILES)
                          .with(workspace.layout().reset())))
              : drop(next, workspace);
    }
    return next;
  }

  /** A new workspace that is in no state yet. It has the next id. */
  static Workspace make(State state, WorkspaceName name, String output) {
    return Workspace.empty(new WorkspaceId(state.workspaceList().lastId() + 1), name, output);
  }

  /** Adds a workspace, in the layout that the settings have for it. */
  static State add(State state, Workspace workspace) {
    State next =
        state.with(state.workspaceList().withAll(Lists.with(state.workspaces(), workspace)));
    return next.with(
        workspace.withTiling(
            workspace.tiling().withLayout(next.get(Setting.DEFAULT_LAYOUT, workspace))));
  }

  private static State create(State state, String name, String output) {
    if (!hasRoom(state)) {
      throw new CommandException(
          "There are "
              + WorkspaceList.MAX_SIZE
              + " workspaces, which is the limit; "
              + Parameter.WORKSPACE_NAME.type().parse("A workspace's name", name)
              + " was not made");
    }
    Workspace workspace =
        make(
            state,
            WorkspaceName.of(
                Parameter.WORKSPACE_NAME.type().parse("A workspace's name", name), false),
            output);
    State next = add(state, workspace);
    return next.with(
        next.workspace(workspace.id())
            .withPreferredOutput(Monitors.assignedTo(next, workspace).orElse(output)));
  }

  private static boolean hasRoom(State state) {
    return state.workspaces().size() < WorkspaceList.MAX_SIZE;
  }

  private static boolean isUnused(State state, Workspace workspace) {
    return workspace.pending().savedLayout() == null
        && workspace.clients().stream().allMatch(client -> belongsNowhere(state, workspace, client))
        && !state.isShown(workspace);
  }

  /**
   * A window in a scratchpad, with its dialogs, and a swallowed terminal come back wherever they
   * are needed.
   */
  private static boolean belongsNowhere(State state, Workspace workspace, Client client) {
    return client.isHidden()
        && Transients.ancestry(workspace, client).stream()
            .anyMatch(each -> state.links().isInScratchpadOrSwallowed(each.id()));
  }

  private static State drop(State state, Workspace workspace) {
    State next = state;
    for (Client client : workspace.clients()) {
      next =
          WorkspaceMembership.moveAndInsert(
              next, client.id(), state.shownOn(state.monitorOf(workspace)).id());
    }
    return next.with(
        next.workspaceList().withAll(Lists.filter(next.workspaces(), each -> !each.is(workspace))));
  }
}
