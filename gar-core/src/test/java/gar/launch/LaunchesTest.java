package gar.launch;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Program;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.Hints;
import gar.model.WindowType;
import gar.model.WorkspaceId;
import gar.model.WorkspaceRef;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchesTest {
  private static final WorkspaceRef THREE = new WorkspaceRef(new WorkspaceId(3), "3", "L", false);
  private static final Hints WINDOW = TestState.hints(1, WindowType.NORMAL, 0);
  private static final Hints SPLASH = TestState.hints(1, WindowType.SPLASH, 0);

  private long seconds;
  private final Launches launches =
      new Launches(
          () -> seconds * 1_000_000_000,
          pid -> pid == WINDOW.pid() ? 500 : 0,
          pid -> pid == 700 ? 600 : 500);
  private final Launches.Launch launch =
      launches.add(new Program.Line("ed"), Launches.Cause.OTHER, THREE);

  @Test
  void windowIsKnownByItsStartupIdItsSessionOrItsLeader() {
    assertThat(launches.find("", WINDOW, () -> "")).isEmpty();
    assertThat(launches.find(launch.startupId, WINDOW, () -> ""))
        .contains(new Launches.Origin(THREE, Launches.Cause.OTHER));
    assertThat(launches.find("", WINDOW, () -> launch.startupId)).isPresent();
    launch.began(500);
    assertThat(launches.find("other", WINDOW, () -> "")).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"60, true", "61, false"})
  void firstWindowHasAMinute(long at, boolean isKnown) {
    assertThat(isKnownAt(at, WINDOW)).isEqualTo(isKnown);
  }

  @Test
  void furtherWindowsHaveFiveSecondsAfterTheFirst() {
    assertThat(List.of(isKnownAt(58, WINDOW), isKnownAt(63, WINDOW), isKnownAt(64, WINDOW)))
        .containsExactly(true, true, false);
  }

  @Test
  void splashGivesASlowProgramAnotherMinute() {
    assertThat(List.of(isKnownAt(30, SPLASH), isKnownAt(85, WINDOW))).containsOnly(true);
  }

  @Test
  void menuThatHasJustEndedStandsForOneWindow() {
    seconds = 100;
    launch.ended();
    assertThat(launches.find("", WINDOW, () -> "")).isEmpty();
    assertThat(List.of(launches.takeMenuChoice(), launches.takeMenuChoice()))
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({"500 600, true false", "600 600 601, true true false", "700, false"})
  void programIsTheStartedProcessOrTheChildThatOpensTheFirstWindow(String pids, String expected) {
    List<String> heard = new ArrayList<>();
    launches.setListener((window, program, cause, isOwn) -> heard.add("" + isOwn));
    launch.began(500);

    for (String pid : pids.split(" ", -1)) {
      launches.find(launch.startupId, new TestHints().pid(Integer.parseInt(pid)).build(), () -> "");
    }

    assertThat(String.join(" ", heard)).isEqualTo(expected);
  }

  private boolean isKnownAt(long time, Hints hints) {
    seconds = time;
    return launches.find(launch.startupId, hints, () -> "").isPresent();
  }
}
