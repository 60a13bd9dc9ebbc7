package gar.launch;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.model.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompositorTest {
  private static final Settings AUTO = Settings.DEFAULTS.with(Setting.COMPOSITOR, "auto");

  private TestPrograms programs;
  private Compositor compositor;

  @BeforeEach
  void installAStandIn(@TempDir Path home) throws IOException {
    programs = new TestPrograms(home);
    programs.install(
        "picom",
        """
        [ "$1" != --version ] || exec echo v12.3
        echo "$*" >>~/calls; echo $$ >>~/pids
        until [ -e ~/fail ] || [ ! -d ~ ]; do sleep 0.01; done # It must not outlast the test's home.
        rm ~/fail; echo 'cannot go on' >&2; exit 4""");
    compositor = newCompositor();
  }

  @AfterEach
  void endPrograms() {
    programs.close();
  }

  @ParameterizedTest
  @CsvSource({
    "notes.txt, --backend xrender",
    ".config/picom.conf, ''",
    ".config/picom/picom.conf, ''",
    "etc/picom.conf, ''",
    ".compton.conf, ''"
  })
  void picomGetsABackendUnlessTheUserHasAConfig(String file, String arguments) throws IOException {
    Files.createDirectories(programs.home.resolve(file).getParent());
    Files.createFile(programs.home.resolve(file));
    apply(AUTO);
    programs.pid("pids", 0);
    assertThat(programs.lines("calls")).containsExactly(arguments);
  }

  @Test
  void picomIsReplacedOnlyWhenItsEffectsChange() throws IOException {
    apply(rounded(4));
    int first = programs.pid("pids", 0);
    programs.hasCompositor = true;
    apply(rounded(4));
    assertThat(TestPrograms.stateOf(first)).isNotEqualTo("Z");
    apply(rounded(9));
    programs.awaitEnd(first);
    programs.pid("pids", 1);
    assertThat(programs.lines("calls")).hasSize(2);
    assertThat(programs.lines("run/gar-picom-0.conf")).contains("corner-radius = 9;");
    assertThat(programs.problems).isEmpty();
  }

  @Test
  void effectThatSetChangesReachesPicomAtOnce() throws IOException {
    apply(rounded(4));
    int first = programs.pid("pids", 0);
    programs.hasCompositor = true;
    compositor.follow(rounded(9));
    programs.awaitEnd(first);
    programs.pid("pids", 1);
    assertThat(programs.lines("run/gar-picom-0.conf")).contains("corner-radius = 9;");
  }

  @Test
  void missingShaderIsNamedAndPicomRunsWithoutIt() throws IOException {
    apply(AUTO.with(Setting.PICOM_SHADER, "/no/such.glsl"));

    assertThat(programs.pid("pids", 0)).isPositive();
    assertThat(programs.problems).containsExactly("picom_shader names no file: /no/such.glsl");
  }

  @Test
  void failureIsNamedAndAReloadTriesAgain() throws IOException {
    apply(AUTO);
    programs.install("fail", "");
    programs.await(() -> !programs.problems.isEmpty());
    assertThat(programs.problems).containsExactly("picom has ended with status 4: cannot go on");
    apply(AUTO);
    assertThat(programs.pid("pids", 1)).isPositive();
  }

  @Test
  void laterJvmTakesOverThePicomThatRuns() throws IOException {
    apply(rounded(4));
    int first = programs.pid("pids", 0);
    programs.hasCompositor = true;
    programs.first = false;
    compositor = newCompositor();
    apply(rounded(4));
    assertThat(TestPrograms.stateOf(first)).isNotEqualTo("Z");
    apply(rounded(9));
    programs.awaitEnd(first);
    assertThat(programs.pid("pids", 1)).isPositive();
  }

  @Test
  void anotherCompositorIsLeftAlone() throws IOException {
    programs.hasCompositor = true;
    apply(rounded(4));
    assertThat(programs.home.resolve("run")).doesNotExist();
  }

  @Test
  void commandOfTheUsersIsWatchedToo() {
    apply(Settings.DEFAULTS.with(Setting.COMPOSITOR, "no-such-compositor -n"));
    programs.await(() -> !programs.problems.isEmpty());
    assertThat(programs.problems.get(0))
        .contains("no-such-compositor -n has ended with status 127", "not found");
  }

  @Test
  void reloadReplacesThePicomThatAnOlderGarStarted() throws IOException {
    Process old = programs.shell.program(List.of("picom")).start();
    programs.pid("pids", 0);
    Files.writeString(
        programs.home.resolve("picom-0.pid"), programs.token() + " " + old.pid() + " none");
    programs.hasCompositor = true;
    apply(AUTO);
    assertThat(old.isAlive()).as("the restart into this gar changes nothing").isTrue();
    apply(rounded(4));
    programs.pid("pids", 1);
    assertThat(old.isAlive()).isFalse();
  }

  private Compositor newCompositor() {
    return new Compositor(programs.watched, programs.home.resolve("run"), programs.home, "0");
  }

  private static Settings rounded(int radius) {
    return AUTO.with(Setting.CORNER_RADIUS, radius);
  }

  private void apply(Settings settings) {
    compositor.apply(settings, List.of());
    compositor.finish();
  }
}
