package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Gives the real i3 and gar the same random commands, and compares their replies, events and trees
 * after each.
 */
class I3TwinTest extends E2eTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);
  private static final int STEPS = 50;

  private static final String CONFIG =
      "# i3 config file (v4)\nfont fixed\ndefault_border pixel 2\ndefault_floating_border pixel 2\nfocus_follows_mouse no\nmouse_warping none\nforce_display_urgency_hint 0 ms\n";

  /** A step that is named twice is drawn twice as often. */
  private static final String EVERYDAY =
      "open|open|open|open|open|open|close 0|close focused|focus left|focus right|focus up|focus down|move left|move right|move up|move down|split h|split v|layout tabbed|workspace 1|workspace 2|move container to workspace 1|move container to workspace 2|";

  /** The steps that are drawn from, by topic. */
  private static final Map<String, String> TOPICS =
      Map.of(
          "tree",
              "close 1|focus parent|focus parent|focus parent|focus child|split toggle|layout stacking|layout splitv|layout toggle split|layout toggle|layout toggle all|layout toggle tabbed splith|focus next|focus prev sibling",
          "floats",
              "floating toggle|floating toggle|floating enable|focus mode_toggle|focus floating|focus tiling|move position 100 200|move position center|[floating] resize set 500 400|resize grow left 30 px or 5 ppt|move up 40 px",
          "marks",
              "mark --toggle a|mark --add --toggle b|mark --toggle c|unmark a|[con_mark=a] focus|[con_mark=b] focus|swap container with mark a|swap container with mark b|move container to mark a|[con_mark=c] move container to workspace 2",
          "scratchpad",
              "move scratchpad|move scratchpad|scratchpad show|scratchpad show|scratchpad show|[title=w1$] scratchpad show|floating disable",
          "sizes",
              "focus parent|resize grow width 10 px or 10 ppt|resize shrink height 10 px or 5 ppt|resize grow left 10 px or 5 ppt|resize shrink down|resize set width 30 ppt|resize grow width 96 px",
          "fullscreen",
              "fullscreen toggle|fullscreen toggle|fullscreen disable|[title=w1] focus|[title=w2] fullscreen enable",
          "monitors",
              "focus output right|focus output L|move container to output right|move workspace to output left|workspace 3|workspace next|workspace prev_on_output|rename workspace 1 to 7");

  @ParameterizedTest
  @ValueSource(
      strings = {"tree", "floats", "marks", "scratchpad", "sizes", "fullscreen", "monitors"})
  void randomCommandsDoWhatTheyDoInI3(String topic) throws IOException {
    try (Session other = new Session()) {
      other.startServer(Session.XVFB);
      for (Session each : List.of(session, other)) {
        each.write(".config/i3/config", CONFIG);
        if (topic.equals("monitors")) {
          each.output("xrandr", "--setmonitor", "*L", "960/250x540/140+0+0", "screen");
          each.output("xrandr", "--setmonitor", "R", "960/250x540/140+960+0", "none");
        }
      }
      session.write(E2eTest.CONFIG, "gar.load_i3()");
      launch();
      other.spawn("i3", "--shmlog-size=0");
      try (TestClient otherApp = new TestClient(other);
          I3Twin real = new I3Twin(otherApp, topic.equals("tree"));
          I3Twin ours = new I3Twin(app, topic.equals("tree"))) {
        List<String> choices = List.of((EVERYDAY + TOPICS.get(topic)).split("\\|", -1));
        for (int seed = Integer.getInteger("seed", 0), last = seed + SEEDS; seed < last; seed++) {
          List<String> steps =
              new Random(seed).ints(STEPS, 0, choices.size()).mapToObj(choices::get).toList();
          if (differ(ours, real, steps)) {
            List<String> fewest = shrunk(steps, shorter -> differ(ours, real, shorter));
            differ(ours, real, fewest);
            assertThat(ours.view())
                .as("with seed %d, after %s", seed, String.join("; ", fewest))
                .isEqualTo(real.view());
          }
          assertScreenMatchesGar();
        }
      }
    }
  }

  /** It stops at the first step after which they do. */
  private static boolean differ(I3Twin ours, I3Twin real, List<String> steps) {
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
