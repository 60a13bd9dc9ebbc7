package gar.bar.modules;

import gar.bar.Feed;
import gar.bar.ModuleOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The memory in use. */
final class MemoryModule extends PolledModule {
  MemoryModule(ModuleOptions options) {
    super(options, "MEM {percent}%", SPACE_PLACEHOLDERS, 5);
  }

  @Override
  Map<String, String> read(Path root, Feed.Context context) {
    Map<String, Double> bytes = new HashMap<>();
    KernelFiles.text(root, "proc/meminfo")
        .lines()
        .map(line -> line.split(":?\\s+", -1))
        .forEach(words -> bytes.put(words[0], 1024 * Double.parseDouble(words[1])));
    double total = bytes.getOrDefault("MemTotal", 0.0);
    double free = bytes.getOrDefault("MemAvailable", 0.0);
    return space(total - free, free, total);
  }
}
