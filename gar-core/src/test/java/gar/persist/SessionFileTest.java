package gar.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.api.Program;
import gar.collect.Lists;
import gar.fixtures.TestState;
import gar.model.SavedSession;
import gar.ops.workspace.Sessions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionFileTest {
  @TempDir Path folder;

  private SessionFile file() {
    return new SessionFile(folder.resolve("session.json"));
  }

  private static SavedSession session() {
    return new SavedSession(
        Sessions.desksOf(
            new TestState()
                .play("open 1 2; resize left 0.1; workspace 2; open 3; toggle_floating; mark note")
                .state()),
        Lists.map(
            List.of(
                new Program.Entry("mail.desktop", List.of(), ""),
                new Program.Line("xterm -e top"),
                new Program.Words(List.of("ed", "a b")),
                new Program.Entry("", List.of("plot"), "/srv")),
            program -> new SavedSession.Start(program, "Class1")));
  }

  private static String sample() throws IOException {
    try (InputStream in = SessionFileTest.class.getResourceAsStream("session-1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void sessionIsReadAsItWasWritten() {
    assertThat(file().read()).isEmpty();
    file().write(session());

    assertThat(file().read()).contains(session());
  }

  @Test
  void sampleOfVersionOneOpensWhole() throws IOException {
    Files.writeString(file().file(), sample());
    assertThat(file().read()).contains(session());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gar-session|gar-layout",
        "\"version\" *: *1|\"version\":99",
        "\"programs\"|\"programs\":[null],\"x\"",
        "\"floating\" *: *true|\"floating\":\"maybe\"",
        "\"xterm -e top\"|null",
        "(?s)\"programs\".*|",
        "(?s).*|"
      })
  void damagedFileIsSetAsideByName(String part, String replacement) throws IOException {
    String damaged = sample().replaceFirst(part, replacement == null ? "" : replacement);
    Files.writeString(file().file(), damaged);
    assertThatThrownBy(file()::read)
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("session.json is set aside as session.json.old");
    assertThat(folder.resolve("session.json.old")).hasContent(damaged);
    assertThat(file().read()).isEmpty();
  }
}
