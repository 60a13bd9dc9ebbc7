package gar.launch;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Program;
import gar.model.WorkspaceId;
import gar.model.WorkspaceRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.helpers.NOPLogger;

class ProgramSpawnerTest {
  private static final WorkspaceRef HERE = new WorkspaceRef(new WorkspaceId(1), "1", "L", false);

  private TestPrograms programs;
  private ProgramSpawner spawner;

  @BeforeEach
  void makeSpawner(@TempDir Path home) {
    programs = new TestPrograms(home);
    spawner =
        new ProgramSpawner(
            programs.shell,
            programs,
            programs.loop,
            programs.watched.problems(),
            NOPLogger.NOP_LOGGER);
  }

  @AfterEach
  void endPrograms() {
    programs.close();
  }

  @Test
  void scriptThatIsNotExecutableIsNamedAndMayBeTriedAgain() throws IOException {
    Files.writeString(programs.home.resolve("start"), "true");
    spawner.start(new Program.Line("~/start"), true, HERE);
    programs.await(() -> programs.noteStarted("~/start"));
    assertThat(programs.problems).containsExactly("A program is not executable: ~/start");
  }

  @Test
  void whatFollowsAnActionWaitsForItsPrograms() {
    List<Boolean> seen = new ArrayList<>();
    spawner.afterProgramsOf(
        () -> spawner.start(new Program.Line("sleep 0.2; touch ~/done"), false, HERE),
        () -> seen.add(Files.exists(programs.home.resolve("done"))));
    programs.await(() -> !seen.isEmpty());
    assertThat(seen).containsExactly(true);
  }

  @Test
  void listOfWordsMeetsNoShellAndHasTheConfigsVariables() throws IOException {
    programs.install("a=b", "printf '%s\\n' \"$1\" \"$EDITOR\" >~/part; mv ~/part ~/got");
    programs.shell.configure("EDITOR", "ed");
    spawner.start(new Program.Words(List.of("a=b", "$(id) 'x y'")), false, HERE);
    programs.await(() -> Files.exists(programs.home.resolve("got")));
    assertThat(programs.lines("got")).containsExactly("$(id) 'x y'", "ed");
  }
}
