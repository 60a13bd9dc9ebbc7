package gar.ops.workspace;

import gar.api.Setting;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceName;
import gar.ops.membership.TilingRestore;
import gar.ops.membership.WorkspaceMembership;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Keeps the workspaces in step with the names that the {@code workspaces} setting lists. */
final class ListedWorkspaces {
  private ListedWorkspaces() {}

  /**
   * Workspaces stay by their names, else by their places if those are free. The windows of the rest
   * go to the last listed one, unless workspaces may exist on demand.
   *
   * @param earlier the names that were listed before
   */
  static State update(State state, List<String> earlier) {
    List<String> names = state.get(Setting.WORKSPACES);
    Map<String, Workspace> staying = staying(state, names);
    List<Workspace> all = new ArrayList<>();
    int lastId = state.workspaceList().lastId();
    for (String name : names) {
      Workspace old = staying.get(name);
      WorkspaceName naming = WorkspaceName.of(name, true);
      all.add(
          old != null
              ? old.withNaming(naming)
              : Workspace.empty(new WorkspaceId(++lastId), naming, shareOf(state, all.size())));
    }
    List<Workspace> removed = new ArrayList<>();
    for (Workspace old :
        Lists.filter(state.workspaces(), each -> staying.values().stream().noneMatch(each::is))) {
      boolean wasConfigured = old.isListed() && earlier.contains(old.naming().original());
      if (wasConfigured && !state.get(Setting.DYNAMIC_WORKSPACES)) {
        removed.add(old);
      } else {
        all.add(old.withNaming(new WorkspaceName(old.name(), old.naming().original(), false)));
      }
    }
    State next = state.with(state.workspaceList().withAll(all));
    for (Workspace old : removed) {
      Workspace last = next.workspaces().get(names.size() - 1);
      next = merge(state.isCurrent(old) ? next.visiting(last.id()) : next, last, old);
    }
    return next;
  }

  /** The output that the listed workspace at an index gets when they are shared evenly. */
  static String shareOf(State state, int index) {
    int count = state.get(Setting.WORKSPACES).size();
    List<Monitor> monitors = state.monitors();
    return monitors
        .get(count < monitors.size() ? index : ((index + 1) * monitors.size() - 1) / count)
        .name();
  }

  private static Map<String, Workspace> staying(State state, List<String> names) {
    Map<String, Workspace> staying = new HashMap<>();
    List<Function<Workspace, String>> claims =
        List.of(
            Workspace::name,
            each -> each.isListed() ? each.naming().original() : "",
            each ->
                each.isListed() && state.indexOf(each) < names.size()
                    ? names.get(state.indexOf(each))
                    : "");
    for (Function<Workspace, String> claim : claims) {
      for (Workspace workspace : state.workspaces()) {
        if (names.contains(claim.apply(workspace))
            && staying.values().stream().noneMatch(workspace::is)) {
          staying.putIfAbsent(claim.apply(workspace), workspace);
        }
      }
    }
    return staying;
  }

  private static State merge(State state, Workspace last, Workspace removed) {
    Workspace merged = last;
    for (Client client : removed.clients()) {
      merged = WorkspaceMembership.admit(state, merged, client);
    }
    merged =
        merged.withTiling(
            merged
                .tiling()
                .withFloating(Lists.concat(last.tiling().floating(), removed.tiling().floating())));
    boolean takesOver = last.tiling().isEmpty() && !removed.tiling().isEmpty();
    return state.with(
        TilingRestore.apply(state, merged, takesOver ? removed.tiling() : last.tiling()));
  }
}
