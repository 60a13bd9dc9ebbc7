package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The i3 socket, through i3's own tools, and beside the real i3. */
class I3Test extends E2eTest {
  private static final String LISTENER =
      """
      import i3ipc, sys
      i3 = i3ipc.Connection()
      def note(_, event):
          print(type(event).__name__, getattr(event, "change", None) or event.payload, flush=True)
      for name in ("workspace", "window", "mode", "binding", "tick", "shutdown"):
          i3.on(name, note)
      i3.main()
      """;

  private static final String I3_CONFIG =
      """
      # i3 config file (v4)
      font fixed
      default_border pixel 2
      focus_follows_mouse no
      mode "resize" {
        bindsym a kill
      }
      """;

  private Process startI3() {
    Process i3 = session.spawn("i3", "-c", session.write("i3.conf", I3_CONFIG).toString());
    eventually(() -> ask("get_workspaces"));
    return i3;
  }

  private JsonNode config() throws IOException {
    return JsonClient.JSON.readTree(session.output("i3-msg", "--raw", "-t", "get_config"));
  }

  private JsonNode ask(String type) throws IOException {
    return JsonClient.JSON.readTree(session.output("i3-msg", "-t", type));
  }

  private static Set<String> fields(JsonNode node) {
    return node.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
  }

  private static JsonNode containerOf(JsonNode tree, Window window) {
    return tree.findParents("window").stream()
        .flatMap(I3Test::descendants)
        .filter(node -> node.get("window").asInt() == window.id())
        .findFirst()
        .orElseThrow();
  }

  private static Stream<JsonNode> descendants(JsonNode node) {
    return Stream.concat(
        Stream.of(node), node.get("nodes").valueStream().flatMap(I3Test::descendants));
  }

  @Test
  void repliesHaveWhatTheRealI3GivesForTheSameWindows() throws IOException {
    Process i3 = startI3();
    Window window = app.setText(app.create("App"), "_NET_WM_NAME", "title");
    app.x.send(new MapWindow(window));
    eventually(app::focus, window);
    Map<String, JsonNode> real = new HashMap<>();
    for (String type :
        List.of(
            "get_workspaces",
            "get_outputs",
            "get_tree",
            "get_marks",
            "get_version",
            "get_binding_state",
            "get_bar_config",
            "get_binding_modes")) {
      real.put(type, ask(type));
    }
    JsonNode realConfig = config();
    assertThat(realConfig.get("config").asText()).isEqualTo(I3_CONFIG);
    String lua = "gar.bind('a', gar.close, { mode = 'resize' })";
    session.write(CONFIG, lua);
    launch("--replace");
    assertThat(Session.statusOf(i3)).isZero();
    awaitClients(1);

    JsonNode ours = containerOf(ask("get_tree"), window);
    JsonNode theirs = containerOf(real.get("get_tree"), window);
    assertThat(fields(ours)).containsAll(fields(theirs));
    for (String field :
        List.of(
            "type",
            "name",
            "rect",
            "window_rect",
            "focused",
            "border",
            "floating",
            "fullscreen_mode",
            "output",
            "percent",
            "marks")) {
      assertThat(ours.get(field)).as(field).isEqualTo(theirs.get(field));
    }
    assertThat(
            descendants(ask("get_tree")).map(node -> node.get("type").asText() + node.get("name")))
        .isEqualTo(
            descendants(real.get("get_tree"))
                .map(node -> node.get("type").asText() + node.get("name"))
                .toList());
    assertThat(ask("get_workspaces").toString().replaceFirst("\\d+", ""))
        .isEqualTo(real.get("get_workspaces").toString().replaceFirst("\\d+", ""));
    assertThat(fields(ask("get_outputs").get(0))).isEqualTo(fields(real.get("get_outputs").get(0)));
    assertThat(fields(ask("get_version"))).isEqualTo(fields(real.get("get_version")));
    assertThat(ask("get_marks")).isEqualTo(real.get("get_marks"));
    assertThat(ask("get_binding_state")).isEqualTo(real.get("get_binding_state"));
    assertThat(ask("get_bar_config")).isEqualTo(real.get("get_bar_config"));
    assertThat(ask("get_binding_modes"))
        .containsExactlyInAnyOrderElementsOf(real.get("get_binding_modes"));
    assertThat(config().get("config").asText()).isEqualTo(lua);
    assertThat(fields(config())).isEqualTo(fields(realConfig));
    assertThat(fields(config().get("included_configs").get(0)))
        .isEqualTo(fields(realConfig.get("included_configs").get(0)));
  }

  @Test
  void commandsChainAndChooseWindows() throws IOException {
    start();
    Window wanted = show(app.create("Wanted"));
    Window other = open();
    session.output(
        "i3-msg",
        "[class=\"Wanted\"] mark w, move scratchpad; workspace number 4; [con_mark=w] scratchpad show; fullscreen enable");
    sync();
    assertThat(desktop()).isEqualTo(3);
    assertThat(app.focus()).isEqualTo(wanted);
    assertThat(app.outer(wanted)).isEqualTo(SCREEN);
    assertThat(app.viewable(other)).isFalse();
    assertThat(ask("get_workspaces").findValuesAsText("name")).containsExactly("1", "4");
    assertThat(session.run("i3-msg", "dance").out()).contains("\"success\":false", "dance");
  }

  @Test
  void i3ipcHearsTheSameEventsAsFromTheRealI3() {
    Process i3 = startI3();
    List<String> real = eventsOfAShortSession();
    Session.statusOf(i3);
    session.write("python3.out", "");
    start();
    assertThat(eventsOfAShortSession()).hasSizeGreaterThan(10).isEqualTo(real);
  }

  @Test
  void bindingIsReportedBeforeTheNextTick() {
    start();
    listen();
    user.press("super+e");
    session.output("i3-msg", "-t", "send_tick", "done");
    eventually(
        () -> session.read("python3.out").lines().toList(),
        List.of("TickEvent ", "BindingEvent run", "TickEvent done"));
  }

  private Process listen() {
    Process listener = session.spawn("/usr/bin/python3", "-c", LISTENER);
    eventually(() -> assertThat(session.read("python3.out")).contains("TickEvent"));
    return listener;
  }

  private List<String> eventsOfAShortSession() {
    Process listener = listen();
    Window window = app.create("App");
    app.x.send(new MapWindow(window));
    app.x.sync();
    eventually(() -> assertThat(session.read("python3.out")).contains("WindowEvent focus"));
    for (String command :
        List.of("workspace 2", "workspace 3; mode resize", "mode default; workspace 1", "mark m")) {
      session.output("i3-msg", command);
    }
    app.x.send(new DestroyWindow(window));
    app.x.sync();
    eventually(() -> assertThat(session.read("python3.out")).contains("WindowEvent close"));
    session.output("i3-msg", "-t", "send_tick", "done");
    session.run("i3-msg", "exit");
    Session.statusOf(listener);
    return session
        .read("python3.out")
        .lines()
        .filter(line -> line.matches("\\w+Event .*"))
        .toList();
  }

  @Test
  void garctlFailsWhenOneOfI3sCommandsDoes() {
    start();
    assertThat(session.output("garctl", "i3", "nop")).isEqualTo("[{\"success\":true}]");
    Session.Result failed = session.run("garctl", "i3", "workspace 2; shmlog on");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).startsWith("garctl: i3: ").contains("shmlog");
  }
}
