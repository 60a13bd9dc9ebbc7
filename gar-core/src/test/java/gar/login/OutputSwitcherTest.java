package gar.login;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.OutputArrangement;
import gar.launch.TestPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The xrandr here prints the file {@code outputs}, and notes what it is asked. */
class OutputSwitcherTest {
  private static final String LAPTOP = "eDP-1 connected 1920x1080+0+0\n";
  private TestPrograms programs;
  private OutputSwitcher switcher;
  @TempDir Path home;

  @BeforeEach
  void installXrandr() throws IOException {
    programs = new TestPrograms(home);
    programs.install(
        "xrandr",
        "cd; case $1 in --output) echo \"$*\" >>changes ;; *) cat outputs; echo >>looks ;; esac");
    switcher = new OutputSwitcher(programs.watched, programs.loop);
  }

  private void check(String outputs) throws IOException {
    int looks = programs.lines("looks").size();
    Files.writeString(home.resolve("outputs"), outputs);
    switcher.check();
    programs.await(() -> programs.lines("looks").size() > looks);
  }

  @Test
  void onlyAnOutputThatIsPluggedInWhileGarRunsComesOn() throws IOException {
    check(LAPTOP + "DP-1 connected\nHDMI-1 disconnected\n");
    check(LAPTOP + "DP-1 connected\nHDMI-1 connected\n");
    programs.await(() -> !programs.lines("changes").isEmpty());
    assertThat(programs.lines("changes"))
        .containsExactly("--output HDMI-1 --auto --right-of eDP-1");
  }

  @Test
  void unpluggedOutputGoesOff() throws IOException {
    check(LAPTOP + "DP-1 connected 800x600+1920+0\n");
    check(LAPTOP + "DP-1 disconnected 800x600+1920+0\n");
    programs.await(() -> !programs.lines("changes").isEmpty());
    assertThat(programs.lines("changes")).containsExactly("--output DP-1 --off");
  }

  @Test
  void refusalIsReported() throws IOException {
    check(LAPTOP);
    switcher.arrange(OutputArrangement.EXTERNAL);
    programs.await(() -> !programs.problems.isEmpty());
    assertThat(programs.problems)
        .singleElement()
        .asString()
        .contains("not changed", "eDP-1 stays on");
  }
}
