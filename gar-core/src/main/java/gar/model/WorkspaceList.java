package gar.model;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The workspaces, in their order: the listed ones, then those whose names begin with a number, by
 * that, and then the rest by age.
 *
 * @param positions where each is in {@code all}
 * @param visits every workspace, the focused one first and then by last visit. A few that have gone
 *     stay here, for {@code workspace_back}.
 * @param lastId the highest id that any workspace or container has had
 */
public record WorkspaceList(
    List<Workspace> all,
    Map<WorkspaceId, Integer> positions,
    List<WorkspaceRef> visits,
    int lastId) {
  public static final int MAX_SIZE = 1000;
  public static final WorkspaceList EMPTY = new WorkspaceList(List.of(), Map.of(), List.of(), 0);

  /** Of the workspaces that have gone, those among so many of the latest visits are remembered. */
  private static final int RECENT_VISITS = 16;

  public Workspace get(WorkspaceId id) {
    return all.get(positionOf(id));
  }

  public @Nullable Workspace find(WorkspaceId id) {
    Integer position = positions.get(id);
    return position == null ? null : all.get(position);
  }

  public Optional<Workspace> named(String name) {
    return Lists.first(all, workspace -> workspace.name().equals(name));
  }

  public int positionOf(WorkspaceId id) {
    return requireNonNull(positions.get(id));
  }

  /** With a workspace changed in any way but its name. */
  public WorkspaceList with(Workspace workspace) {
    int position = positionOf(workspace.id());
    Workspace old = all.get(position);
    if (old == workspace) {
      return this;
    }
    List<WorkspaceRef> refs =
        old.preferredOutput().equals(workspace.preferredOutput())
            ? visits
            : Lists.map(
                visits, visit -> visit.id().equals(workspace.id()) ? workspace.ref() : visit);
    return new WorkspaceList(Lists.withAt(all, position, workspace), positions, refs, lastId);
  }

  /**
   * With workspaces added, renamed or removed. The listed ones keep the order that they are given
   * in.
   */
  public WorkspaceList withAll(List<Workspace> others) {
    List<Workspace> sorted = new ArrayList<>(others);
    sorted.sort((one, other) -> Long.compare(rank(one), rank(other)));
    Map<WorkspaceId, Integer> places = new HashMap<>();
    Set<String> names = new HashSet<>();
    Map<String, Integer> newByName = new HashMap<>();
    int highest = lastId;
    for (Workspace workspace : sorted) {
      if (find(workspace.id()) == null) {
        newByName.put(workspace.name(), places.size());
      }
      places.put(workspace.id(), places.size());
      names.add(workspace.name());
      highest = Math.max(highest, workspace.id().value());
    }
    Map<WorkspaceId, WorkspaceRef> order = new LinkedHashMap<>();
    for (WorkspaceRef visit : visits) {
      // A workspace that is made again takes over the last visit under its name.
      Integer place =
          places.containsKey(visit.id()) ? places.get(visit.id()) : newByName.get(visit.name());
      Workspace was = find(visit.id());
      WorkspaceRef latest =
          place != null ? sorted.get(place).ref() : was != null ? was.ref() : visit;
      boolean remembered =
          latest.temporary()
              && !order.isEmpty()
              && order.size() < RECENT_VISITS
              && !names.contains(latest.name());
      if (place != null || remembered) {
        order.putIfAbsent(latest.id(), latest);
      }
    }
    for (Workspace workspace : sorted) {
      order.putIfAbsent(workspace.id(), workspace.ref());
    }
    return new WorkspaceList(
        Collections.unmodifiableList(sorted),
        Collections.unmodifiableMap(places),
        List.copyOf(order.values()),
        highest);
  }

  public WorkspaceList visiting(WorkspaceId id) {
    return visits.get(0).id().equals(id)
        ? this
        : new WorkspaceList(
            all,
            positions,
            Lists.inserting(
                Lists.filter(visits, visit -> !visit.id().equals(id)), 0, get(id).ref()),
            lastId);
  }

  /** Puts the visits back in an earlier order. Workspaces that have come since are the last. */
  public WorkspaceList withVisitsAs(List<WorkspaceRef> earlier) {
    List<WorkspaceId> order = Lists.map(earlier, WorkspaceRef::id);
    List<WorkspaceRef> sorted = new ArrayList<>(visits);
    sorted.sort(
        Comparator.comparingInt(
            visit -> order.contains(visit.id()) ? order.indexOf(visit.id()) : order.size()));
    WorkspaceList earlierOrder = new WorkspaceList(all, positions, List.copyOf(sorted), lastId);
    // The workspace that had the focus then may have gone since, for being empty.
    return earlierOrder.visiting(earlierOrder.byLastVisit().get(0).id());
  }

  /** The workspaces that exist, the focused one first and then by last visit. */
  public List<Workspace> byLastVisit() {
    return Lists.map(
        Lists.filter(visits, visit -> find(visit.id()) != null), visit -> get(visit.id()));
  }

  public WorkspaceList withLastId(int other) {
    return new WorkspaceList(all, positions, visits, other);
  }

  private static long rank(Workspace workspace) {
    int number = WorkspaceName.numberIn(workspace.name());
    return workspace.isListed()
        ? -1
        : ((long) (number < 0 ? Integer.MAX_VALUE : number) << Integer.SIZE)
            + workspace.id().value();
  }
}
