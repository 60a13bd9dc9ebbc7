package gar.view;

import gar.api.EventType;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened between two states, and that IPC clients and Lua may hear of.
 *
 * @param window the window that it happened to, if any
 */
public record StateEvent(
    EventType eventType, @Nullable WindowId window, State before, State after) {
  /** The state in which the window is to be found. */
  public State state() {
    return eventType == EventType.WINDOW_CLOSE ? before : after;
  }

  /** Every change, with causes before their effects. */
  public static List<StateEvent> between(State before, State after) {
    List<StateEvent> changes = new ArrayList<>();
    BiConsumer<EventType, @Nullable WindowId> report =
        (eventType, window) -> changes.add(new StateEvent(eventType, window, before, after));
    if (before.screen() != after.screen() && !before.monitors().equals(after.monitors())) {
      report.accept(EventType.MONITOR_CHANGE, null);
    }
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
    if (before.current().index() != after.current().index()) {
      report.accept(EventType.WORKSPACE_FOCUS, null);
    }
    after
        .focused()
        .filter(client -> !before.hasFocus(client.id()))
        .ifPresent(client -> report.accept(EventType.WINDOW_FOCUS, client.id()));
    if (!before.mode().equals(after.mode())) {
      report.accept(EventType.MODE, null);
    }
    return changes;
  }

  /** A window, its workspace, and its number in the order of the tiles there. */
  private record Location(Client client, Workspace workspace, int position) {
    List<EventType> changesTo(Location now, boolean sameWindows) {
      List<EventType> eventTypes = new ArrayList<>();
      // Tiles that only make room for another have not moved.
      boolean reordered =
          sameWindows && position != now.position && count(workspace) == count(now.workspace);
      if (workspace.index() != now.workspace.index()
          || client.isFloat() != now.client.isFloat()
          || reordered) {
        eventTypes.add(EventType.WINDOW_MOVE);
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
      if (workspace.index() >= other.workspaces().size()
          || workspace != other.workspace(workspace.index())) {
        Map<WindowId, Integer> positions = new HashMap<>();
        workspace.tiling().windows().forEach(window -> positions.put(window, positions.size()));
        for (Client client : workspace.clients()) {
          int position = positions.getOrDefault(client.id(), -1);
          found.put(client.id(), new Location(client, workspace, position));
        }
      }
    }
    return found;
  }
}
