package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The parts of scripting that need an X server or real programs. */
class ScriptingTest extends E2eTest {
  private static final int KEY_B = 56;
  private static final int KEY_Q = 24;

  private JsonNode eval(String code) {
    return run("eval", "code", code);
  }

  private List<Integer> letters() {
    return app.events(KeyEvent.class).stream()
        .filter(KeyEvent::pressed)
        .map(KeyEvent::detail)
        .filter(key -> key == KEY_B || key == KEY_Q)
        .toList();
  }

  @Test
  void keysOfASequenceReachNoApplicationButTheVeryNextOneDoes() {
    start("gar.bind({ 'mod+x', 'shift+b' }, function() done = (done or 0) + 1 end)");
    open();
    whileStopped(
        () -> Stream.of("super+x", "q", "b", "super+x", "shift+b", "q").forEach(user::type));
    eventually(this::letters, List.of(KEY_B, KEY_Q));
    assertThat(eval("done").asInt()).isEqualTo(1);
  }

  @Test
  void bindingForOneApplicationLeavesTheKeyToOthersOrToTheGeneralBinding() {
    start(
        """
        gar.bind('ctrl+q', function() ran = 'browser' end, { window = { class = 'Browser' } })
        gar.bind('ctrl+b', function() ran = 'general' end)
        gar.bind('ctrl+b', function() ran = 'own' end, { window = function(w) return w.class == 'Browser' end })
        """);
    open();
    user.press("ctrl+q", "ctrl+b");
    assertThat(eval("ran").asText()).isEqualTo("general");
    show(app.create("Browser"));
    user.press("ctrl+b");
    assertThat(eval("ran").asText()).isEqualTo("own");
    user.press("ctrl+q");
    assertThat(eval("ran").asText()).isEqualTo("browser");
    assertThat(letters()).containsExactly(KEY_Q);
  }

  @Test
  void buttonForOneApplicationStillClicksInOthers() {
    start("gar.bind('button1', gar.workspace(2), { window = { class = 'Browser' } })");
    open();
    show(app.create("Browser"));
    user.click(400, 500, 1);
    assertThat(app.events(ButtonEvent.class)).hasSize(1);
    user.click(1400, 500, 1);
    assertThat(desktop()).isEqualTo(1);
  }

  @Test
  void captureWaitsBesideTheLoopAndCutsLongOutput() {
    session.output("mkfifo", "go");
    start(
        "gar.capture('cat ~/go; head -c 3000000 /dev/zero; exit 3', function(output, status) got = { #output, status } end)");
    assertThat(eval("got").isNull()).isTrue();
    session.output("sh", "-c", "echo > go");
    eventually(() -> eval("got").toString(), "[1048576,3]");
  }

  @Test
  void stateOutlastsAReloadARestartAndACrash() {
    start(
        "gar.state.loads = (gar.state.loads or 0) + 1 gar.on('shutdown', function() gar.state.left = true end)");
    run("reload");
    restart();
    sync();
    crash();
    assertThat(eval("gar.state").toString()).isEqualTo("{\"left\":true,\"loads\":4}");
  }

  @Test
  void ruleFunctionDoesNotRunAgainAtARestart() {
    start("gar.rule({ class = 'App' }, function() gar.state.runs = (gar.state.runs or 0) + 1 end)");
    open();
    restart();
    assertThat(eval("gar.state.runs").asInt()).isEqualTo(1);
  }

  @Test
  void removedDeviceIsReportedByItsName() throws IOException {
    start();
    session.output("xinput", "create-master", "spare");
    sync();
    try (JsonClient client = new JsonClient(socket())) {
      client.call("subscribe", "events", "input_device");
      session.output("xinput", "remove-master", "spare pointer");
      assertThat(
              Stream.generate(client::next)
                  .map(event -> event.get("data"))
                  .filter(data -> data.get("change").asText().equals("removed"))
                  .limit(4)
                  .map(data -> data.get("type").asText() + " " + data.get("name").asText()))
          .contains("keyboard spare XTEST keyboard", "pointer spare pointer");
    }
  }
}
