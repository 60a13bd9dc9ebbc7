package gar.twin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes steps in one manager, and describes what came of each, so that two managers can be
 * compared.
 */
public final class Twin {
  private final Manager manager;
  private final Topic topic;
  private final List<String> windows = new ArrayList<>();
  private int opened;
  private String outcome = "";

  public Twin(Manager manager, Topic topic) {
    this.manager = manager;
    this.topic = topic;
  }

  /** Leaves each monitor with one empty workspace, and the history the same each time. */
  public void reset() {
    List.copyOf(windows).forEach(this::destroy);
    manager.run(
        topic == Topic.MONITORS
            ? "focus output R; workspace other; focus output L; workspace empty; focus output R; workspace 2; focus output L; workspace 1"
            : "workspace empty; workspace 1");
    opened = 0;
    manager.events();
  }

  public void take(String step) {
    String results = "";
    Map<String, String> workspaces = step.startsWith("swap") ? workspacesOfWindows() : Map.of();
    if (step.equals("open")) {
      windows.add("w" + ++opened);
      manager.open("w" + opened);
    } else if (step.equals("close focused")) {
      focusedWindow().ifPresent(this::destroy);
    } else if (step.startsWith("close")) {
      windows.stream()
          .skip(Integer.parseInt(step.substring("close ".length())))
          .findFirst()
          .ifPresent(this::destroy);
    } else if (!(step.startsWith("mark") || step.endsWith("sibling"))
        || focusedWindow().isPresent()
        || isInnerContainerFocused()) {
      results = manager.run(step).get(0).get("success").toString();
    }
    List<String> events = events();
    // gar reports a move to a mark only if it leads to another workspace.
    // It reports a swap between workspaces as two moves, of which i3 says nothing. It also reports
    // a workspace that `scratchpad show` has emptied last, where i3's order varies.
    boolean mayDiffer =
        step.contains("to mark")
            || (step.startsWith("swap") && !workspaces.equals(workspacesOfWindows()))
            || (step.endsWith("scratchpad show") && events.toString().contains("empty"));
    outcome = results + " " + (mayDiffer ? "" : events);
  }

  /**
   * After a few moves, i3 4.22 has a focus that its own order of use does not lead to. gar does not
   * copy that.
   */
  public boolean knowsItsFocus() {
    return nodes(manager.tree())
        .allMatch(
            node ->
                children(node)
                    .noneMatch(
                        child ->
                            nodes(child).anyMatch(each -> each.get("focused").asBoolean())
                                && !child.get("id").equals(node.get("focus").get(0))));
  }

  /** The last step's results and events, and then each workspace. */
  public String view() {
    return outcome
        + nodes(manager.tree())
            .filter(node -> node.get("type").asText().equals("workspace"))
            .map(
                node ->
                    " | "
                        + node.get("name").asText()
                        + (node.get("name").asText().startsWith("__")
                            ? ": " + node.get("floating_nodes").findValuesAsText("title")
                            : " on " + node.get("output").asText() + ": " + describe(node)))
            .sorted()
            .collect(Collectors.joining());
  }

  private static Stream<JsonNode> children(JsonNode node) {
    return Stream.concat(node.get("nodes").valueStream(), node.get("floating_nodes").valueStream());
  }

  public static Stream<JsonNode> nodes(JsonNode node) {
    return Stream.concat(Stream.of(node), children(node).flatMap(Twin::nodes));
  }

  /**
   * A star marks the focus, and a number in angle brackets says how lately a child was used.
   * Outside the topic of the tree, only the last used child is told from the others.
   */
  private String describe(JsonNode node) {
    String marks =
        (node.get("focused").asBoolean() ? "*" : "")
            + node.get("marks")
                .valueStream()
                .map(mark -> "'" + mark.asText())
                .sorted()
                .collect(Collectors.joining());
    if (node.get("window").isNumber()) {
      return marks
          + " "
          + node.get("name").asText()
          + (node.get("fullscreen_mode").asInt() > 0 ? " full" : "");
    }
    if (node.get("type").asText().equals("floating_con")) {
      return describe(node.get("nodes").get(0)) + " at " + node.get("rect").valueStream().toList();
    }
    List<JsonNode> byUse = node.get("focus").valueStream().toList();
    return children(node)
        .map(
            child ->
                "%s %.2f <%d>"
                    .formatted(
                        describe(child),
                        child.get("type").asText().equals("con")
                            ? child.get("percent").asDouble(1) + 1e-4
                            : 0,
                        Math.min(
                            byUse.indexOf(child.get("id")),
                            topic == Topic.TREE ? Integer.MAX_VALUE : 1)))
        .collect(Collectors.joining(", ", marks + node.get("layout").asText() + "[", "]"));
  }

  private Map<String, String> workspacesOfWindows() {
    Map<String, String> names = new HashMap<>();
    nodes(manager.tree())
        .filter(node -> node.get("type").asText().equals("workspace"))
        .forEach(
            workspace ->
                workspace
                    .findValuesAsText("title")
                    .forEach(title -> names.put(title, workspace.get("name").asText())));
    return names;
  }

  private Optional<String> focusedWindow() {
    return nodes(manager.tree())
        .filter(node -> node.get("focused").asBoolean() && node.get("window").isNumber())
        .map(node -> node.get("name").asText())
        .findFirst();
  }

  private boolean isInnerContainerFocused() {
    return topic == Topic.CONTAINERS
        && nodes(manager.tree())
            .anyMatch(
                node -> node.get("focused").asBoolean() && node.get("type").asText().equals("con"));
  }

  /**
   * Where i3 names the container around a float, this names its window. An event that i3 repeats
   * counts once, and only gar marks a window behind a fullscreen one as urgent.
   */
  private List<String> events() {
    return manager.events().stream()
        .filter(event -> !event.get("change").asText().equals("urgent"))
        .map(
            event ->
                event.get("change").asText()
                    + " "
                    + (event.has("container")
                        ? String.join("+", event.findValuesAsText("title"))
                        : event.at("/current/name").asText()))
        .distinct()
        .toList();
  }

  private void destroy(String title) {
    windows.remove(title);
    manager.destroy(title);
  }
}
