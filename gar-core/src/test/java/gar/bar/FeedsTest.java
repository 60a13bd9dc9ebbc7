package gar.bar;

import static org.assertj.core.api.Assertions.assertThat;

import gar.bar.modules.CommandModule;
import gar.bar.modules.Modules;
import gar.collect.Lists;
import gar.fixtures.TestOptions;
import gar.launch.TestPrograms;
import gar.ui.Insets;
import gar.ui.Theme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedsTest {
  private static final String NOTES_PID = "echo $$ >>~/pids; ";

  private static final long STATUS = 0;
  private static final long SCRIPT = 600_000;

  private TestPrograms programs;
  private Feeds modules;

  @BeforeEach
  void makeModules(@TempDir Path home) {
    programs = new TestPrograms(home);
    modules = new Feeds(programs.watched, programs.loop);
  }

  @AfterEach
  void endPrograms() {
    modules.stop();
    programs.close();
  }

  @Test
  void reloadLeavesAnUnchangedCommandRunning() throws IOException {
    String command =
        NOTES_PID + "echo old; until [ -e ~/go ]; do sleep 0.01; done; echo new; sleep 600";
    start(STATUS, command);
    awaitText("old");
    start(STATUS, command);
    programs.install("go", "");
    awaitText("new");
    assertThat(programs.lines("pids")).hasSize(1);
  }

  @Test
  void changedCommandEndsWithAllThatItStartedEvenIfThatIgnoresTerm() throws IOException {
    start(STATUS, "(trap '' TERM; sleep 600 & echo $! >>~/pids); " + NOTES_PID + "sleep 600");
    List<Integer> pids = List.of(programs.pid("pids", 0), programs.pid("pids", 1));
    start(STATUS, "echo other");
    awaitText("other");
    pids.forEach(programs::awaitEnd);
    assertThat(programs.problems).isEmpty();
  }

  @Test
  void whatAScriptLeftBehindGoesOnUntilItsModuleEnds() throws IOException {
    start(SCRIPT, "sleep 600 >/dev/null 2>&1 & echo $! >>~/pids; wc -l <~/pids");
    awaitText("1");
    modules.refresh("m");
    awaitText("2");
    assertThat(TestPrograms.stateOf(programs.pid("pids", 0))).isNotEqualTo("Z");
    modules.stop();
    programs.awaitEnd(programs.pid("pids", 0));
    programs.awaitEnd(programs.pid("pids", 1));
  }

  @Test
  void lockerThatAStatusCommandStartedIsNeitherStoppedNorEnded() throws IOException {
    programs.install(
        "i3lock", "echo $$ >~/locker; until [ -e ~/go ]; do sleep 0.01; done; echo 1 >~/unlocked");
    start(STATUS, NOTES_PID + "i3lock & echo up; exec sleep 600");
    int status = programs.pid("pids", 0);
    int locker = programs.pid("locker", 0);
    awaitText("up");
    modules.setHidden(true);
    programs.await(() -> TestPrograms.stateOf(status).equals("T"));
    assertThat(TestPrograms.stateOf(locker)).isNotEqualTo("T");
    modules.stop();
    programs.awaitEnd(status);
    programs.install("go", "");
    programs.await(() -> !programs.lines("unlocked").isEmpty());
  }

  @Test
  void statusCommandGetsItsOwnSignalsWhileTheBarIsHidden() {
    modules.setHidden(true);
    start(
        STATUS,
        """
        trap 'echo stop >>~/got' USR1; trap 'echo cont >>~/got' USR2
        echo '{"version": 1, "stop_signal": 10, "cont_signal": 12}'; while :; do sleep 0.02; done""");
    programs.await(() -> programs.lines("got").equals(List.of("stop")));
    modules.setHidden(false);
    programs.await(() -> programs.lines("got").equals(List.of("stop", "cont")));
  }

  @Test
  void scriptThatKeepsFailingIsNamedOnceWithItsLastError() {
    start(
        SCRIPT,
        "echo >>~/runs; wc -l <~/runs; printf 'first\\n\\033[31mno network\\033[0m\\n\\n' >&2; exit 3");
    for (String run : List.of("1", "2", "3")) {
      awaitText(run);
      modules.refresh("m");
    }
    assertThat(programs.problems)
        .containsExactly("The bar's m: \"echo\" has ended with status 3: no network");
  }

  @Test
  void reloadStartsAStatusCommandThatHasEnded() {
    String command = "echo >>~/runs; exit $(wc -l <~/runs)";
    start(STATUS, command);
    awaitText("m: \"echo\" has ended with status 1");
    start(STATUS, command);
    awaitText("m: \"echo\" has ended with status 2");
  }

  @Test
  void scriptThatReadsItsInputFindsItEmpty() {
    start(SCRIPT, "cat; echo done");
    awaitText("done");
  }

  @Test
  void clockHasATimerBehindItInCaseTheWallClockIsSetBack() {
    start(
        Modules.BUILT_IN.get("datetime").apply(TestOptions.of("format", "now", "interval", 3600)));
    programs.await(() -> programs.loop.millisToNext().orElse(0) > 0);
    assertThat(programs.loop.millisToNext().orElseThrow()).isLessThanOrEqualTo(3_601_000);
  }

  private void start(long millis, String command) {
    start(new CommandModule(command, millis));
  }

  private void start(BarModule module) {
    modules.configure(
        new Bar(
            null,
            null,
            Theme::rule,
            List.of(),
            0,
            Insets.NONE,
            0,
            List.of(new ShownModule("m", module, BlockStyle.PLAIN, List.of(), Map.of(), null)),
            List.of(),
            List.of()));
    modules.start();
  }

  private void awaitText(String text) {
    programs.await(
        () ->
            Lists.map(modules.said().getOrDefault("m", List.of()), BarBlock::text)
                .equals(List.of(text)));
  }
}
