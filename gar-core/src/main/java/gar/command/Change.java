package gar.command;

import gar.catalogue.Topic;
import gar.model.Client;
import gar.model.Flag;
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
public record Change(Topic topic, @Nullable WindowId window, State before, State after) {
  /** The state in which the window is to be found. */
  public State state() {
    return topic == Topic.WINDOW_CLOSE ? before : after;
  }

  /** Every change, with causes before their effects. */
  public static List<Change> between(State before, State after) {
    List<Change> changes = new ArrayList<>();
    BiConsumer<Topic, @Nullable WindowId> report =
        (topic, window) -> changes.add(new Change(topic, window, before, after));
    if (before.screen() != after.screen()
        && !before.screen().monitors().equals(after.screen().monitors())) {
      report.accept(Topic.MONITOR_CHANGE, null);
    }
    Map<WindowId, Whereabouts> old = whereabouts(before, after);
    Map<WindowId, Whereabouts> now = whereabouts(after, before);
    for (WindowId window : old.keySet()) {
      if (!now.containsKey(window)) {
        report.accept(Topic.WINDOW_CLOSE, window);
      }
    }
    boolean sameWindows = old.keySet().equals(now.keySet());
    now.forEach(
        (window, is) -> {
          Whereabouts was = old.get(window);
          for (Topic topic :
              was == null ? List.of(Topic.WINDOW_NEW) : was.changesTo(is, sameWindows)) {
            report.accept(topic, window);
          }
        });
    if (before.current().index() != after.current().index()) {
      report.accept(Topic.WORKSPACE_FOCUS, null);
    }
    after
        .focused()
        .filter(client -> !before.hasFocus(client.id()))
        .ifPresent(client -> report.accept(Topic.WINDOW_FOCUS, client.id()));
    if (!before.keys().mode().equals(after.keys().mode())) {
      report.accept(Topic.MODE, null);
    }
    return changes;
  }

  /** A window, its workspace, and its number in the order of the tiles there. */
  private record Whereabouts(Client client, Workspace workspace, int position) {
    List<Topic> changesTo(Whereabouts now, boolean sameWindows) {
      List<Topic> topics = new ArrayList<>();
      // Tiles that only make room for another have not moved.
      boolean reordered =
          sameWindows && position != now.position && count(workspace) == count(now.workspace);
      if (workspace.index() != now.workspace.index()
          || client.isFloat() != now.client.isFloat()
          || reordered) {
        topics.add(Topic.WINDOW_MOVE);
      }
      if (!client.hints().title().equals(now.client.hints().title())) {
        topics.add(Topic.WINDOW_TITLE);
      }
      if (client.is(Flag.URGENT) != now.client.is(Flag.URGENT)) {
        topics.add(Topic.WINDOW_URGENT);
      }
      return topics;
    }

    private static int count(Workspace workspace) {
      return workspace.tiling().windows().size();
    }
  }

  /** The windows of those workspaces that are not the very same in the other state. */
  private static Map<WindowId, Whereabouts> whereabouts(State state, State other) {
    Map<WindowId, Whereabouts> found = new LinkedHashMap<>();
    for (Workspace workspace : state.workspaces()) {
      if (workspace.index() >= other.workspaces().size()
          || workspace != other.workspaces().get(workspace.index())) {
        Map<WindowId, Integer> positions = new HashMap<>();
        workspace.tiling().windows().forEach(window -> positions.put(window, positions.size()));
        workspace
            .clients()
            .forEach(
                client ->
                    found.put(
                        client.id(),
                        new Whereabouts(
                            client, workspace, positions.getOrDefault(client.id(), -1))));
      }
    }
    return found;
  }
}
