package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import gar.twin.Topic;
import gar.twin.Twin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Gives the real i3 and gar the same random commands, and compares their replies, events and trees
 * after each. With {@code -Drewrite=true} it also records i3's answers, which the unit test
 * I3AnswersTest replays.
 */
class I3TwinSoakTest extends E2eTest {
  private static final int RECORDED_SEEDS = 6;
  private static final int SEEDS = Integer.getInteger("seeds", Boolean.getBoolean("soak") ? 30 : 1);

  @ParameterizedTest
  @EnumSource(Topic.class)
  void randomCommandsDoWhatTheyDoInI3(Topic topic) throws IOException {
    try (Session other = new Session()) {
      other.startServer(Session.XVFB);
      for (Session each : List.of(session, other)) {
        each.write(".config/i3/config", Topic.CONFIG);
        if (topic == Topic.MONITORS) {
          each.output("xrandr", "--setmonitor", "*L", "960/250x540/140+0+0", "screen");
          each.output("xrandr", "--setmonitor", "R", "960/250x540/140+960+0", "none");
        }
      }
      session.write(E2eTest.CONFIG, "gar.load_i3()");
      launch();
      other.spawn("i3", "--shmlog-size=0");
      try (TestClient otherApp = new TestClient(other);
          LiveManager real = new LiveManager(otherApp);
          LiveManager ours = new LiveManager(app)) {
        Twin i3 = new Twin(real, topic);
        if (Boolean.getBoolean("rewrite")) {
          record(i3, topic);
        }
        compare(new Twin(ours, topic), i3, topic);
      }
    }
  }

  private void compare(Twin ours, Twin real, Topic topic) {
    for (int seed = Integer.getInteger("seed", 0), last = seed + SEEDS; seed < last; seed++) {
      if (differ(ours, real, topic.steps(seed))) {
        List<String> fewest = shrunk(topic.steps(seed), shorter -> differ(ours, real, shorter));
        differ(ours, real, fewest);
        assertThat(ours.view())
            .as("with seed %d, after %s", seed, String.join("; ", fewest))
            .isEqualTo(real.view());
      }
      run(
          "set",
          "key",
          "selection_takes_keyboard",
          "value",
          false); // Else no window may be active.
      assertScreenMatchesGar();
      run("set", "key", "selection_takes_keyboard", "value", true);
    }
  }

  /** Writes a line for each step and its answer, and an empty line before each sequence. */
  private static void record(Twin real, Topic topic) throws IOException {
    List<String> lines =
        new ArrayList<>(List.of("# What i3 4.22 answered. I3TwinSoakTest writes this file."));
    for (int seed = 0; seed < RECORDED_SEEDS; seed++) {
      real.reset();
      lines.add("");
      for (String step : topic.steps(seed)) {
        real.take(step);
        if (!real.knowsItsFocus()) {
          break;
        }
        lines.add(step + " => " + real.view());
      }
    }
    Files.write(Path.of(System.getProperty("project.root"), topic.answers()), lines);
  }

  /** It stops at the first step after which they do. */
  private static boolean differ(Twin ours, Twin real, List<String> steps) {
    ours.reset();
    real.reset();
    for (String step : steps) {
      ours.take(step);
      real.take(step);
      if (!real.knowsItsFocus()) {
        return false;
      } else if (!ours.view().equals(real.view())) {
        return true;
      }
    }
    return false;
  }

  private static List<String> shrunk(List<String> steps, Predicate<List<String>> fails) {
    List<String> fewest = steps;
    for (int i = steps.size() - 1; i >= 0; i--) {
      List<String> shorter = new ArrayList<>(fewest);
      shorter.remove(i);
      fewest = fails.test(shorter) ? shorter : fewest;
    }
    return fewest.size() < steps.size() ? shrunk(fewest, fails) : fewest;
  }
}
