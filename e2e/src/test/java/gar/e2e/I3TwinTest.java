package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Gives the real i3 and gar the same random commands, and compares their trees after each. */
class I3TwinTest extends E2eTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final int STEPS = 50;

  /** How often each step is drawn. */
  private static final Map<String, Integer> WEIGHTS =
      new TreeMap<>(
          Map.of(
              "open", 9,
              "close 0|close 1|close focused", 1,
              "focus left|focus right|focus up|focus down|move left|move right|move up|move down",
                  2,
              "split h|split v|focus parent", 2,
              "split toggle|focus child|layout tabbed|layout stacking|layout splitv|layout toggle split",
                  1,
              "workspace 1|workspace 2|move container to workspace 1|move container to workspace 2",
                  1));

  /** One manager, with the windows that a sequence has opened in it. */
  private static final class Twin implements AutoCloseable {
    private final TestClient app;
    private final I3Client socket;
    private final Map<String, Window> windows = new LinkedHashMap<>();
    private int opened;

    Twin(TestClient app) {
      this.app = app;
      this.socket = new I3Client(app);
    }

    void reset() {
      List.copyOf(windows.keySet()).forEach(this::destroy);
      socket.ask(I3Client.RUN_COMMAND, "workspace empty; workspace 1");
      opened = 0;
    }

    void take(String step) {
      if (step.equals("open")) {
        String name = "w" + ++opened;
        windows.put(name, app.setText(app.create("App"), "_NET_WM_NAME", name));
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
      } else {
        socket.ask(I3Client.RUN_COMMAND, step);
      }
    }

    /**
     * After a few moves, i3 4.22 has a focus that its own order of use does not lead to. gar does
     * not copy that.
     */
    boolean knowsItsFocus() {
      return nodes(tree())
          .allMatch(
              node ->
                  node.get("nodes")
                      .valueStream()
                      .noneMatch(
                          child ->
                              nodes(child).anyMatch(each -> each.get("focused").asBoolean())
                                  && !child.get("id").equals(node.get("focus").get(0))));
    }

    String view() {
      return nodes(tree())
          .filter(
              node ->
                  node.get("type").asText().equals("workspace")
                      && !node.get("name").asText().startsWith("__"))
          .map(node -> node.get("name").asText() + ": " + describe(node))
          .collect(joining("\n"));
    }

    @Override
    public void close() throws IOException {
      socket.close();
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
  }

  @Test
  void manualLayoutFollowsI3() throws IOException {
    start(
        "gar.set('default_layout', 'manual') gar.set('dynamic_workspaces', true) gar.set('workspaces', {}) gar.set('focus_wrap', true)");
    try (Session other = new Session()) {
      other.startServer(Session.XVFB);
      other.spawn(
          "i3",
          "--shmlog-size=0",
          "-c",
          other
              .write("config", "# i3 config file (v4)\nfont fixed\nfocus_follows_mouse no\n")
              .toString());
      try (TestClient otherApp = new TestClient(other);
          Twin real = new Twin(otherApp);
          Twin ours = new Twin(app)) {
        for (int seed = Integer.getInteger("seed", 0), last = seed + SEEDS; seed < last; seed++) {
          List<String> steps = steps(new Random(seed));
          if (differ(ours, real, steps)) {
            List<String> fewest = shrunk(steps, shorter -> differ(ours, real, shorter));
            differ(ours, real, fewest);
            assertThat(ours.view())
                .as("with seed %d, after %s", seed, String.join("; ", fewest))
                .isEqualTo(real.view());
          }
          assertScreenMatchesGar();
        }
      }
    }
  }

  private static List<String> steps(Random random) {
    List<String> all = new ArrayList<>();
    WEIGHTS.forEach(
        (steps, weight) ->
            Stream.of(steps.split("\\|", -1))
                .forEach(step -> all.addAll(Collections.nCopies(weight, step))));
    return random.ints(STEPS, 0, all.size()).mapToObj(all::get).toList();
  }

  /** It stops at the first step after which they do. */
  private static boolean differ(Twin ours, Twin real, List<String> steps) {
    ours.reset();
    real.reset();
    for (String step : steps) {
      ours.take(step);
      real.take(step);
      if (!real.knowsItsFocus()) {
        return false;
      } else if (!ours.view().equals(real.view())) {
        return true;
      }
    }
    return false;
  }

  private static List<String> shrunk(List<String> steps, Predicate<List<String>> fails) {
    List<String> fewest = steps;
    for (int i = steps.size() - 1; i >= 0; i--) {
      List<String> shorter = new ArrayList<>(fewest);
      shorter.remove(i);
      fewest = fails.test(shorter) ? shorter : fewest;
    }
    return fewest.size() < steps.size() ? shrunk(fewest, fails) : fewest;
  }

  private static Stream<JsonNode> nodes(JsonNode node) {
    return Stream.concat(
        Stream.of(node), node.get("nodes").valueStream().flatMap(I3TwinTest::nodes));
  }

  /** A star marks the focus, and a number in angle brackets says how lately a child was used. */
  private static String describe(JsonNode node) {
    String focused = node.get("focused").asBoolean() ? "*" : "";
    List<JsonNode> byUse = node.get("focus").valueStream().toList();
    return node.get("window").isNumber()
        ? focused + node.get("name").asText()
        : node.get("nodes")
            .valueStream()
            .map(
                child ->
                    "%s %.2f <%d>"
                        .formatted(
                            describe(child),
                            child.get("percent").asDouble(1) + 1e-4,
                            byUse.indexOf(child.get("id"))))
            .collect(joining(", ", focused + node.get("layout").asText() + "[", "]"));
  }
}
