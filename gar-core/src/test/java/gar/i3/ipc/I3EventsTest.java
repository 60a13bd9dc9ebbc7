package gar.i3.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.collect.Lists;
import gar.command.Change;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.ClickArea;
import gar.fixtures.I3Socket;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.Monitor;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I3AnswersTest compares the events of commands with those of i3. These are the others. */
class I3EventsTest {
  private final TestState gar = new TestState();

  private final I3Socket socket = new I3Socket(gar);

  @Test
  void newWorkspaceIsAnnouncedBeforeItHasTheFocusAndTheOldOneAfter() {
    gar.run("workspace 2");
    List<JsonNode> events = socket.events();
    assertThat(changes(events))
        .containsExactly("workspace init", "workspace focus", "workspace empty");
    assertThat(events.get(1).at("/old/name").asText()).isEqualTo("1");
    assertThat(events.get(1).at("/old/focused").asBoolean()).isFalse();
  }

  @Test
  void titleUrgencyModeAndOutputsAreAnnounced() {
    gar.open(1, 2);
    socket.events();
    gar.dispatch(new Change.HintsChanged(new WindowId(1), new TestHints().build()))
        .dispatch(new Change.StateRequested(new WindowId(1), WindowState.URGENT, true))
        .run("mode resize")
        .plug(new Monitor(List.of("L"), true, TestState.FAR.area()));
    assertThat(changes(socket.events()))
        .containsExactly(
            "window title",
            "workspace urgent",
            "window urgent",
            "mode resize",
            "output unspecified");
  }

  @Test
  void reloadAndShutdownAreAnnounced() {
    socket.publisher.reloaded();
    socket.publisher.shuttingDown(true);
    socket.publisher.shuttingDown(false);
    assertThat(changes(socket.events()))
        .containsExactly("workspace reload", "shutdown restart", "shutdown exit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          super+shift+a | {"input_code":0,"input_type":"keyboard","symbol":"a","command":"nop","mods":["Mod4","shift"]
          mod3+code:38  | {"input_code":38,"input_type":"keyboard","symbol":null,"command":"nop","mods":["Mod3"]
          button2       | {"input_code":2,"input_type":"mouse","symbol":"button2"
          """)
  void bindingIsAnnouncedInI3sWords(String spec, String binding) {
    socket.publisher.ran(
        new Binding(
            List.of(Binding.Key.parse(spec)),
            "default",
            false,
            ClickArea.ALL,
            null,
            "nop",
            "",
            "",
            new BoundAction.Calls(List.of(), "")));
    assertThat(socket.events().get(0).get("binding").toString()).startsWith(binding);
  }

  private static List<String> changes(List<JsonNode> events) {
    return Lists.map(
        events, event -> event.get("event").asText() + " " + event.get("change").asText());
  }
}
