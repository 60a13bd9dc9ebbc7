package gar.bar.modules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gar.Waiting;
import gar.bar.BarBlock;
import gar.bar.Feed;
import gar.fixtures.TestOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacklightModuleTest {
  @TempDir Path devices;
  private final List<String> shown = new CopyOnWriteArrayList<>();

  private Feed feed() {
    return new BacklightModule(TestOptions.of())
        .feed(devices, blocks -> shown.add(blocks.stream().map(BarBlock::text).collect(joining())));
  }

  @Test
  void changeByAnyProgramShows() throws IOException {
    Path panel = Files.createDirectory(devices.resolve("panel"));
    Files.writeString(panel.resolve("max_brightness"), "400\n");
    Files.writeString(panel.resolve("brightness"), "100\n");
    Thread thread =
        new Thread(
            () -> {
              try {
                feed().run();
              } catch (InterruptedException ended) {
                shown.add("ended");
              }
            });
    thread.start();
    Waiting.until(() -> shown.contains("LIGHT 25%"));
    Files.writeString(panel.resolve("brightness"), "300\n");
    Waiting.until(() -> shown.contains("LIGHT 75%"));
    thread.interrupt();
    Waiting.until(() -> !thread.isAlive());
    assertThat(shown).startsWith("LIGHT 25%");
  }

  @Test
  void machineWithoutABacklightShowsNothing() throws InterruptedException {
    feed().run();
    assertThat(shown).containsExactly("");
  }
}
