package gar.e2e;

import static gar.e2e.Conditions.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One manager that speaks i3's protocol, with the windows that a sequence of steps has opened in
 * it.
 */
final class I3Twin implements AutoCloseable {
  private final TestClient app;
  private final I3Client socket;
  private final I3Client subscriber;
  private final Map<String, Window> windows = new LinkedHashMap<>();
  private final boolean comparesOrder;
  private int opened;
  private String outcome = "";

  /**
   * Without {@code comparesOrder}, only the child that was used last is compared, and not the order
   * of the others.
   */
  I3Twin(TestClient app, boolean comparesOrder) {
    this.comparesOrder = comparesOrder;
    this.app = app;
    socket = new I3Client(app);
    subscriber = new I3Client(app);
    subscriber.ask(I3Client.SUBSCRIBE, "[\"window\", \"workspace\", \"tick\"]");
    subscriber.next();
  }

  /** Leaves each monitor with one empty workspace, and the history the same each time. */
  void reset() {
    List.copyOf(windows.keySet()).forEach(this::destroy);
    boolean hasTwo = nodes(tree()).anyMatch(node -> node.path("name").asText().equals("R"));
    socket.ask(
        I3Client.RUN_COMMAND,
        hasTwo
            ? "focus output R; workspace other; focus output L; workspace empty; focus output R; workspace 2; focus output L; workspace 1"
            : "workspace empty; workspace 1");
    opened = 0;
    events();
  }

  void take(String step) {
    String results = "";
    if (step.equals("open")) {
      String name = "w" + ++opened;
      windows.put(
          name, app.setText(app.place(app.create("App"), 0, 0, 300, 200), "_NET_WM_NAME", name));
      app.x.send(new MapWindow(windows.get(name)));
      awaitWindows();
    } else if (step.equals("close focused")) {
      nodes(tree())
          .filter(node -> node.get("focused").asBoolean() && node.get("window").isNumber())
          .forEach(node -> destroy(node.get("name").asText()));
    } else if (step.startsWith("close")) {
      windows.keySet().stream()
          .skip(Integer.parseInt(step.substring("close ".length())))
          .findFirst()
          .ifPresent(this::destroy);
    } else if (!(step.startsWith("mark") || step.endsWith("sibling"))
        || nodes(tree())
            .anyMatch(node -> node.get("focused").asBoolean() && node.get("window").isNumber())) {
      results = socket.ask(I3Client.RUN_COMMAND, step).get(0).get("success").toString();
    }
    List<String> events = events();
    // gar reports a move to a mark only if it leads to another workspace.
    outcome = results + " " + (step.contains("to mark") ? "" : events);
  }

  /**
   * After a few moves, i3 4.22 has a focus that its own order of use does not lead to. gar does not
   * copy that.
   */
  boolean knowsItsFocus() {
    return nodes(tree())
        .allMatch(
            node ->
                children(node)
                    .noneMatch(
                        child ->
                            nodes(child).anyMatch(each -> each.get("focused").asBoolean())
                                && !child.get("id").equals(node.get("focus").get(0))));
  }

  /** The last step's results and events, and then each workspace. */
  String view() {
    return outcome
        + nodes(tree())
            .filter(node -> node.get("type").asText().equals("workspace"))
            .map(
                node ->
                    "\n"
                        + node.get("name").asText()
                        + (node.get("name").asText().startsWith("__")
                            ? ": " + node.get("floating_nodes").findValuesAsText("title")
                            : " on " + node.get("output").asText() + ": " + describe(node)))
            .sorted()
            .collect(Collectors.joining());
  }

  @Override
  public void close() throws IOException {
    socket.close();
    subscriber.close();
  }

  /**
   * Where i3 names the container around a float, this names its window. An event that i3 repeats
   * counts once, and only gar marks a window behind a fullscreen one as urgent.
   */
  private List<String> events() {
    socket.ask(I3Client.SEND_TICK, "end");
    return Stream.generate(() -> subscriber.next().body())
        .takeWhile(event -> !event.has("payload"))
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

  private void destroy(String name) {
    app.x.send(new DestroyWindow(windows.remove(name)));
    awaitWindows();
  }

  private void awaitWindows() {
    app.clearEvents();
    eventually(
        () -> nodes(tree()).filter(node -> node.get("window").isNumber()).count(),
        (long) windows.size());
  }

  private JsonNode tree() {
    return socket.ask(I3Client.GET_TREE, "");
  }

  private static Stream<JsonNode> children(JsonNode node) {
    return Stream.concat(node.get("nodes").valueStream(), node.get("floating_nodes").valueStream());
  }

  private static Stream<JsonNode> nodes(JsonNode node) {
    return Stream.concat(Stream.of(node), children(node).flatMap(I3Twin::nodes));
  }

  /** A star marks the focus, and a number in angle brackets says how lately a child was used. */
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
                            byUse.indexOf(child.get("id")), comparesOrder ? Integer.MAX_VALUE : 1)))
        .collect(Collectors.joining(", ", marks + node.get("layout").asText() + "[", "]"));
  }
}
