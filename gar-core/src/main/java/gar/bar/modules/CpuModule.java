package gar.bar.modules;

import gar.bar.Feed;
import gar.bar.ModuleOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** The share of time that the processors were busy, since the last reading. */
final class CpuModule extends PolledModule {
  private long lastBusy;
  private long lastTotal;

  CpuModule(ModuleOptions options) {
    super(options, "CPU {usage}%", "{usage} {percent}", 3);
  }

  @Override
  Map<String, String> read(Path root, Feed.Context context) {
    long[] ticks =
        Stream.of(KernelFiles.text(root, "proc/stat").split("\\s+", 10))
            .skip(1)
            .limit(8)
            .mapToLong(Long::parseLong)
            .toArray();
    long total = Arrays.stream(ticks).sum();
    long busy = total - ticks[3] - ticks[4];
    String usage =
        percent((double) Math.max(0, busy - lastBusy), (double) Math.max(0, total - lastTotal));
    lastBusy = busy;
    lastTotal = total;
    return Map.of("usage", usage, "percent", usage);
  }
}
