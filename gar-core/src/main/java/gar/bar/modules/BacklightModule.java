package gar.bar.modules;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Program;
import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The brightness of the screen, which the kernel reports as it changes. The wheel changes it,
 * through brightnessctl.
 */
final class BacklightModule implements BarModule {
  private final Format format;
  private final String wanted;

  BacklightModule(ModuleOptions options) {
    format = Format.read(options, "LIGHT {percent}%", "{percent}");
    wanted = options.get("device", ValueType.text(1000), "");
  }

  @Override
  public List<Call> click(Context context, BarBlock block, int button) {
    List<String> device = wanted.isEmpty() ? List.of() : List.of("--device", wanted);
    return button != WHEEL_UP && button != WHEEL_DOWN
        ? List.of()
        : List.of(
            Call.to(Command.EXEC)
                .with(
                    Parameter.PROGRAM,
                    new Program.Words(
                        Stream.of(
                                List.of(
                                    "brightnessctl",
                                    "--quiet",
                                    "--min-value=1",
                                    "--class=backlight"),
                                device,
                                List.of("set", button == WHEEL_UP ? "+5%" : "5%-"))
                            .flatMap(List::stream)
                            .toList())));
  }

  @Override
  public Optional<Feed> feed(Feed.Context context) {
    return Optional.of(feed(Path.of("/sys/class/backlight"), context.output()));
  }

  @Override
  public String source() {
    return format.text();
  }

  /**
   * Makes the feed for a folder of {@code devices}. On a machine that has none it shows nothing.
   */
  Feed feed(Path devices, Consumer<List<BarBlock>> output) {
    return new Feed() {
      @Override
      public void run() throws InterruptedException {
        try (WatchService watcher = devices.getFileSystem().newWatchService();
            Stream<Path> all = Files.list(devices)) {
          Path device =
              all.filter(each -> wanted.isEmpty() || each.endsWith(wanted))
                  .sorted()
                  .findFirst()
                  .orElseThrow(() -> new NoSuchFileException(wanted));
          WatchKey key =
              device.toRealPath().register(watcher, StandardWatchEventKinds.ENTRY_MODIFY);
          do {
            output.accept(blocksOf(device));
            watcher.take().pollEvents();
          } while (key.reset());
        } catch (IOException noBacklight) {
          output.accept(List.of());
        }
      }

      /** The kernel tells of every change, so there is nothing to catch up with. */
      @Override
      public void refresh() {}
    };
  }

  private List<BarBlock> blocksOf(Path device) {
    return KernelFiles.number(device, "brightness")
        .flatMap(
            now ->
                KernelFiles.number(device, "max_brightness")
                    .map(most -> format.blocks(Map.of("percent", PolledModule.percent(now, most)))))
        .orElse(List.of());
  }
}
