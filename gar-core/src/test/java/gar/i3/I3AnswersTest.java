package gar.i3;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.I3Socket;
import gar.fixtures.TestConfigs;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.twin.Topic;
import gar.twin.Twin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what the real i3 answered to random commands: its replies, its events and its trees. */
class I3AnswersTest {
  static Stream<Arguments> sequences() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      String[] sequences =
          Files.readString(TestConfigs.PROJECT.resolve(topic.answers())).split("\n\n", -1);
      assertThat(sequences).hasSizeGreaterThan(1);
      for (int i = 1; i < sequences.length; i++) {
        all.add(Arguments.of(topic, i, sequences[i]));
      }
    }
    return all.stream();
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("sequences")
  void garAnswersAsI3Did(Topic topic, int number, String sequence, @TempDir Path folder)
      throws IOException {
    TestConfigs configs = new TestConfigs();
    TestState gar = configs.gar;
    if (topic == Topic.MONITORS) {
      gar.plug(
          new Monitor(List.of("L"), true, new Rect(0, 0, 960, 540)),
          new Monitor(List.of("R"), false, new Rect(960, 0, 960, 540)));
    } else {
      gar.plug(new Monitor(List.of("screen"), false, TestState.LEFT.area()));
    }
    gar.dispatch(new Change.Configured(configs.loadI3(folder, Topic.CONFIG).config().settings()));
    Twin twin = new Twin(new I3Socket(gar), topic);
    twin.reset();
    List<String> taken = new ArrayList<>();
    for (String line : sequence.lines().toList()) {
      String[] stepAndAnswer = line.split(" => ", 2);
      taken.add(stepAndAnswer[0]);
      twin.take(stepAndAnswer[0]);
      assertThat(twin.view())
          .as(() -> "sequence " + number + ", after " + String.join("; ", taken))
          .isEqualTo(stepAndAnswer[1]);
    }
  }
}
