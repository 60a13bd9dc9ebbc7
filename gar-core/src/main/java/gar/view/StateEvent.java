package gar.view;

import gar.api.EventType;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened between two states, and that IPC clients and Lua may hear of.
 *
 * @param window the window that it happened to, if any
 * @param change what happened to a workspace, for {@code workspace_change}
 */
public record StateEvent(
    EventType eventType,
    @Nullable WindowId window,
    @Nullable WorkspaceChange change,
    State before,
    State after) {
  /** A workspace as it is after a change, or as it was if it has gone. */
  public record WorkspaceChange(Workspace workspace, Kind kind) {
    public enum Kind {
      NEW,
      GONE,
      RENAME,
      MOVE,
      LAYOUT
    }
  }

  /** The state in which the window or workspace is to be found. */
  public State state() {
    return eventType == EventType.WINDOW_CLOSE
            || (change != null && change.kind == WorkspaceChange.Kind.GONE)
        ? before
        : after;
  }

  /** Every change, with causes before their effects. */
  public static List<StateEvent> between(State before, State after) {
    List<StateEvent> changes = new ArrayList<>();
    BiConsumer<EventType, @Nullable WindowId> report =
        (eventType, window) -> changes.add(new StateEvent(eventType, window, null, before, after));
    if (before.screen() != after.screen() && !before.monitors().equals(after.monitors())) {
      report.accept(EventType.MONITOR_CHANGE, null);
    }
    Consumer<WorkspaceChange> reportChange =
        change ->
            changes.add(new StateEvent(EventType.WORKSPACE_CHANGE, null, change, before, after));
    after
        .workspaces()
        .forEach(workspace -> changesOf(workspace, before, after).forEach(reportChange));
    Map<WindowId, Location> old = locations(before, after);
    Map<WindowId, Location> now = locations(after, before);
    for (WindowId window : old.keySet()) {
      if (!now.containsKey(window)) {
        report.accept(EventType.WINDOW_CLOSE, window);
      }
    }
    boolean sameWindows = old.keySet().equals(now.keySet());
    now.forEach(
        (window, is) -> {
          Location was = old.get(window);
          for (EventType eventType :
              was == null ? List.of(EventType.WINDOW_NEW) : was.changesTo(is, sameWindows)) {
            report.accept(eventType, window);
          }
        });
    if (!before.current().is(after.current())) {
      report.accept(EventType.WORKSPACE_FOCUS, null);
    }
    after
        .focused()
        .filter(client -> !before.hasFocus(client.id()))
        .ifPresent(client -> report.accept(EventType.WINDOW_FOCUS, client.id()));
    for (Workspace workspace : before.workspaces()) {
      if (after.workspaceList().find(workspace.id()) == null) {
        reportChange.accept(new WorkspaceChange(workspace, WorkspaceChange.Kind.GONE));
      }
    }
    if (!before.mode().equals(after.mode())) {
      report.accept(EventType.MODE, null);
    }
    return changes;
  }

  private static List<WorkspaceChange> changesOf(Workspace now, State before, State after) {
    Workspace was = before.workspaceList().find(now.id());
    if (was == null) {
      return List.of(new WorkspaceChange(now, WorkspaceChange.Kind.NEW));
    } else if (was == now && before.screen() == after.screen()) {
      return List.of();
    }
    List<WorkspaceChange> changes = new ArrayList<>();
    if (!was.name().equals(now.name())) {
      changes.add(new WorkspaceChange(now, WorkspaceChange.Kind.RENAME));
    }
    if (!after.isOn(now, before.monitorOf(was))) {
      changes.add(new WorkspaceChange(now, WorkspaceChange.Kind.MOVE));
    }
    if (!was.layout().name().equals(now.layout().name())) {
      changes.add(new WorkspaceChange(now, WorkspaceChange.Kind.LAYOUT));
    }
    return changes;
  }

  /** A window, its workspace, and its number in the order of the tiles there. */
  private record Location(Client client, Workspace workspace, int position, boolean minimized) {
    List<EventType> changesTo(Location now, boolean sameWindows) {
      List<EventType> eventTypes = new ArrayList<>();
      // Tiles that only make room for another have not moved.
      boolean reordered =
          sameWindows && position != now.position && count(workspace) == count(now.workspace);
      // A hidden window is only kept somewhere else when its workspace goes.
      boolean crossed =
          !workspace.is(now.workspace)
              && (minimized || !client.isHidden() || !now.client.isHidden());
      if (crossed || client.isFloat() != now.client.isFloat() || reordered) {
        eventTypes.add(EventType.WINDOW_MOVE);
      }
      if (client.isFloating() != now.client.isFloating()
          || client.isFullscreen() != now.client.isFullscreen()
          || client.isMaximized() != now.client.isMaximized()
          || minimized != now.minimized) {
        eventTypes.add(EventType.WINDOW_STATE);
      }
      if (!client.hints().title().equals(now.client.hints().title())) {
        eventTypes.add(EventType.WINDOW_TITLE);
      }
      if (client.isUrgent() != now.client.isUrgent()) {
        eventTypes.add(EventType.WINDOW_URGENT);
      }
      return eventTypes;
    }

    private static int count(Workspace workspace) {
      return workspace.tiling().windows().size();
    }
  }

  /** The windows of those workspaces that are not the very same in the other state. */
  private static Map<WindowId, Location> locations(State state, State other) {
    Map<WindowId, Location> found = new LinkedHashMap<>();
    for (Workspace workspace : state.workspaces()) {
      if (workspace != other.workspaceList().find(workspace.id())) {
        Map<WindowId, Integer> positions = new HashMap<>();
        workspace.tiling().windows().forEach(window -> positions.put(window, positions.size()));
        for (Client client : workspace.clients()) {
          int position = positions.getOrDefault(client.id(), -1);
          found.put(
              client.id(),
              new Location(client, workspace, position, HiddenWindows.isMinimized(state, client)));
        }
      }
    }
    return found;
  }
}
