package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IpcTest extends E2eTest {
  @BeforeEach
  void startGar(TestInfo test) {
    session.environment.put("GAR_LOG", test.getTags().contains("debug") ? "debug" : "");
    start();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin/garctl", "lib/gar/garctl"})
  @Tag("debug")
  void nativeAndJavaGarctlBehaveAlike(String program) {
    String garctl = Installation.PREFIX + "/" + program;
    show(app.setText(app.create("App"), "_NET_WM_NAME", "é\"\n😀"));
    session.environment.put("LC_ALL", "C");
    assertThat(session.output(garctl, "eval", "gar.get_focused().title .. 'é'"))
        .isEqualTo("\"é\\\"\\n😀é\"");
    assertThat(session.run(garctl, "move-to-workspace", "2"))
        .isEqualTo(new Session.Result(0, "", ""));
    assertThat(session.run(garctl, "focus_window", "1"))
        .isEqualTo(new Session.Result(1, "", "garctl: Unknown window: 1 (get_windows lists them)"));
    assertThat(session.run(garctl, "focus", "sideways").status()).isEqualTo(2);
    assertThat(session.run(garctl, "--socket", "nowhere", "sync").status()).isEqualTo(3);

    Process pipeline =
        session.spawn(
            "sh",
            "-c",
            garctl + " subscribe workspace_focus | { head -n 1; exec <&-; touch closed; }");
    eventually(() -> assertThat(log()).contains("subscribed to [WORKSPACE_FOCUS]"));
    user.press("super+2");
    eventually(() -> assertThat(session.home.resolve("closed")).exists());
    user.press("super+1");
    assertThat(Session.statusOf(pipeline)).isZero();
    assertThat(session.read("sh.out"))
        .startsWith("{\"type\":\"event\",\"event\":\"workspace_focus\"")
        .hasLineCount(1);

    session.output(garctl, "exit");
    assertThat(Session.statusOf(gar)).isZero();
    session.pinGarctl();
    assertThat(session.run(garctl, "sync").status()).isEqualTo(3);
    assertThat(session.run(garctl, "--help").status()).isEqualTo(0);
  }

  @Test
  void repliesKeepTheirOrderForAClientThatHasStoppedWriting() throws IOException {
    try (JsonClient client = new JsonClient(socket())) {
      client
          .send(
              "{\n\"command\": \"sync\"}{\"command\":\"swop\"} {\"type\":\"command\",\"command\":\"get_version\",\"args\":{}}")
          .channel
          .shutdownOutput();
      assertThat(
              Stream.generate(client::next)
                  .takeWhile(Objects::nonNull)
                  .map(reply -> reply.get("success").asBoolean()))
          .containsExactly(true, false, true);
    }
  }

  @Test
  void clientThatHangsUpAtOnceIsStillObeyed() throws IOException {
    new JsonClient(socket())
        .send(
            "{\"command\":\"workspace\",\"args\":{\"number\":2}}".repeat(1000)
                + "{\"command\":\"workspace\",\"args\":{\"number\":3}}")
        .close();
    eventually(this::desktop, 2);
  }

  @Test
  void messageThatBreaksTheStreamGetsItsCauseAndThenTheEnd() throws IOException {
    Map<String, String> causes =
        Map.of(
            "}{",
            "Malformed JSON",
            "[".repeat(100),
            "limit of 64",
            "{\"a\":\"" + "x".repeat(1 << 20),
            "1 MiB",
            "{\"command\":",
            "10 s");
    for (Map.Entry<String, String> bad : causes.entrySet()) {
      try (JsonClient client = new JsonClient(socket())) {
        assertThat(client.send(bad.getKey()).next().get("error").asText()).contains(bad.getValue());
        assertThat(client.next()).isNull();
      }
    }
  }

  @Test
  void subscriberHearsEveryKindOfEventInOrder() throws IOException {
    try (JsonClient client = new JsonClient(socket())) {
      client.call("subscribe", "events", "*");
      Window window = open();
      app.setText(window, "_NET_WM_NAME", "new");
      run("move_to_workspace", "number", 2);
      message(window, "_NET_ACTIVE_WINDOW", 1);
      run("toggle_maximize", "window", window);
      destroy(window);
      run("set", "key", "workspaces", "value", List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, "last"));
      user.press("super+3", "super+r");
      session.output("xrandr", "--setmonitor", "M", "800/1x600/1+0+0", "screen");
      run("reload");
      ipc.call("exit");
      assertThat(
              Stream.generate(client::next)
                  .takeWhile(Objects::nonNull)
                  .filter(event -> !event.at("/data/change").asText().equals("move"))
                  .map(event -> event.get("event").asText()))
          .containsExactly(
              "window_new",
              "window_focus",
              "window_title",
              "window_move",
              "window_urgent",
              "window_state",
              "window_close",
              "workspace_change",
              "workspace_focus",
              "mode",
              "monitor_change",
              "reload",
              "workspace_change", // The reload gives the last workspace its name back.
              "shutdown");
    }
  }

  @Test
  void subscriberThatNeverReadsIsDroppedAndHoldsNobodyUp() throws IOException {
    Window window = open();
    try (JsonClient stalled = new JsonClient(socket())) {
      stalled.call("subscribe", "events", "*");
      for (int i = 0; i < 500; i++) {
        app.setText(window, "_NET_WM_NAME", i + "x".repeat(4000));
        sync();
      }
      eventually(() -> assertThat(log()).contains("1 MiB of events unread"));
    }
  }

  @Test
  void clientsPastTheLimitAreRefusedUntilOthersGo() throws IOException {
    List<JsonClient> subscribers =
        IntStream.range(0, 511).mapToObj(i -> new JsonClient(socket())).toList();
    subscribers.forEach(client -> client.call("subscribe", "events", "mode"));
    try (JsonClient extra = new JsonClient(socket())) {
      assertThat(extra.next().get("error").asText()).contains("512");
    }
    Session.Result refused = session.run("garctl", "sync");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("512");
    for (JsonClient client : subscribers) {
      client.close();
    }
    eventually(() -> session.run("garctl", "sync").status(), 0);
  }

  @Test
  void socketIsPrivateAndANestedGarLeavesTheSharedNameAlone() throws IOException {
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(session.home.resolve("gar.sock"))))
        .isEqualTo("rw-------");
    try (Session nested = new Session()) {
      nested.startServer(Session.XVFB);
      nested.environment.put("XDG_RUNTIME_DIR", session.home.toString());
      Process inner = nested.spawn("gar", "-c", "/dev/null");
      eventually(() -> nested.run("garctl", "get", "open_in_tabs").out(), "false");
      nested.output("garctl", "exit");
      assertThat(Session.statusOf(inner)).isZero();
    }
    assertThat(session.home.resolve("gar.sock").toRealPath()).isEqualTo(socket());
  }

  @Test
  void examplesInTheDocsHold() throws IOException {
    open();
    open();
    List<String> lines = Files.readAllLines(Installation.PROJECT.resolve("docs/ipc.md"));
    List<Integer> requests =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).startsWith("→ ") || lines.get(i).startsWith("$ "))
            .boxed()
            .toList();
    assertThat(requests).hasSizeGreaterThan(5);
    for (int at : requests) {
      String request = lines.get(at).substring(2);
      String shown =
          lines.get(at + 1).matches("(\\$ |```).*")
              ? ""
              : lines.get(at + 1).replaceFirst("^← ", "");
      assertThat(
              lines.get(at).startsWith("$")
                  ? session.output("sh", "-c", request)
                  : ipc.send(request).next().toString())
          .as(request)
          .isEqualTo(shown);
    }
  }

  @Test
  void completionsWorkInEachShell() {
    String share = Installation.PREFIX + "/share/";
    assertThat(
            session.output(
                "bash",
                "-c",
                ". "
                    + share
                    + "bash-completion/completions/garctl; COMP_WORDS=(garctl focus l) COMP_CWORD=2; _garctl; echo $COMPREPLY"))
        .isEqualTo("left");
    assertThat(
            session.output(
                "fish",
                "-c",
                "source "
                    + share
                    + "fish/vendor_completions.d/garctl.fish; complete -C 'garctl layout gr'"))
        .isEqualTo("grid");
    assertThat(
            session.output(
                "zsh",
                "-c",
                "compadd() { print $2; }; f() { . "
                    + share
                    + "zsh/site-functions/_garctl; }; words=(garctl tab_style ''); CURRENT=3; f"))
        .isEqualTo("tabbed");
  }
}
