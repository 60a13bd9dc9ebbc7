package gar.i3.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.config.ConfigFile;
import gar.config.I3Bar;
import gar.fixtures.I3Socket;
import gar.fixtures.TestState;
import gar.ipc.server.I3Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I3RepliesTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          GET_WORKSPACES    |      | [{"id":4294967297,"num":1,"name":"web","visible":true,"focused":true,
          GET_OUTPUTS       |      | "height":1080},"current_workspace":"web"}]
          GET_MARKS         |      | ["a"]
          GET_BAR_CONFIG    |      | ["top"]
          GET_BAR_CONFIG    | top  | {"id":"top"}
          GET_BAR_CONFIG    | none | {"id":null}
          GET_VERSION       |      | {"major":4,"minor":22,
          GET_BINDING_MODES |      | ["default","resize"]
          GET_BINDING_STATE |      | {"name":"default"}
          GET_CONFIG        |      | {"config":"","included_configs":[]}
          """)
  void queryGetsItsReply(I3Message.Kind kind, String payload, String reply) {
    gar.play("set workspaces web; open 1; mark a")
        .i3
        .bars()
        .load(List.of(new I3Bar(Map.of("id", "top"), false)));
    assertThat(new I3Socket(gar).ask(kind, payload == null ? "" : payload).toString())
        .contains(reply);
  }

  @Test
  void configIsTheTextThatWasLoadedWithItsIncludes() {
    List<ConfigFile> files =
        List.of(new ConfigFile(Path.of("/a"), "include b"), new ConfigFile(Path.of("/b"), ""));
    Function<I3Message.Kind, JsonNode> ask =
        kind ->
            I3Socket.json(
                I3Replies.to(new I3Message(kind, ""), gar.state(), List.of(), files, List.of()));
    assertThat(ask.apply(I3Message.Kind.GET_CONFIG).findValuesAsText("path"))
        .containsExactly("/a", "/b");
    assertThat(ask.apply(I3Message.Kind.GET_CONFIG).get("config").asText()).isEqualTo("include b");
    assertThat(ask.apply(I3Message.Kind.GET_VERSION).toString())
        .endsWith("\"/a\",\"included_config_file_names\":[\"/b\"]}");
  }
}
