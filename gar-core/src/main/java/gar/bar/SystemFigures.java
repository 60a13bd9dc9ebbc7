package gar.bar;

import gar.os.XdgDirs;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads how much of the processors, the memory and a disk is in use. For one thread. */
final class SystemFigures {
  private static final double GIB = 1L << 30;

  private final Path root;
  private long lastBusy;
  private long lastTotal;

  /** {@code proc} and {@code sys} lie in the {@code root}. */
  SystemFigures(Path root) {
    this.root = root;
  }

  /** The share of time that was not idle, since the last call. */
  Map<String, String> cpu() {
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

  Map<String, String> memory() {
    Map<String, Double> bytes = new HashMap<>();
    KernelFiles.text(root, "proc/meminfo")
        .lines()
        .map(line -> line.split(":?\\s+", -1))
        .forEach(words -> bytes.put(words[0], 1024 * Double.parseDouble(words[1])));
    double total = bytes.getOrDefault("MemTotal", 0.0);
    double free = bytes.getOrDefault("MemAvailable", 0.0);
    return space(total - free, free, total);
  }

  Map<String, String> disk(String path) throws IOException {
    FileStore store = Files.getFileStore(path.isEmpty() ? root : XdgDirs.expandHome(path));
    return space(
        (double) (store.getTotalSpace() - store.getUnallocatedSpace()),
        (double) store.getUsableSpace(),
        (double) store.getTotalSpace());
  }

  private static Map<String, String> space(double used, double free, double total) {
    return Map.of(
        "percent",
        percent(used, used + free),
        "used",
        gibibytes(used),
        "free",
        gibibytes(free),
        "total",
        gibibytes(total));
  }

  private static String percent(double part, double whole) {
    return "" + (whole == 0 ? 0 : Math.round(100 * part / whole));
  }

  private static String gibibytes(double bytes) {
    return Math.round(10 * bytes / GIB) / 10.0 + " GiB";
  }
}
