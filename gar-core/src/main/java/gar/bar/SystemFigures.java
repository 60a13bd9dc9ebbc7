package gar.bar;

import gar.model.Lists;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the figures of one built-in module from the kernel. For one thread. */
final class SystemFigures {
  private static final double GIB = 1L << 30;

  private final Path root;
  private long[] lastCounts = {0, 0};
  private long lastReadAt;

  /** {@code proc} and {@code sys} lie in the {@code root}. */
  SystemFigures(Path root) {
    this.root = root;
  }

  /** Several batteries count as one. Empty without any. */
  Map<String, String> battery(String wanted) throws IOException {
    List<Path> batteries;
    try (Stream<Path> supplies = Files.list(root.resolve("sys/class/power_supply"))) {
      batteries =
          supplies
              .filter(
                  each ->
                      wanted.isEmpty()
                          ? read(each, "type").equals("Battery")
                              && !read(each, "scope").equals("Device")
                          : each.endsWith(wanted))
              .filter(each -> !read(each, "capacity").isEmpty())
              .toList();
    }
    double full = 0;
    double now = 0;
    for (Path battery : batteries) {
      double size =
          read(battery, "energy_full").isEmpty()
              ? 1
              : Double.parseDouble(read(battery, "energy_full"));
      full += size;
      now += size * Double.parseDouble(read(battery, "capacity")) / 100;
    }
    List<String> states =
        Lists.map(batteries, each -> read(each, "status").toLowerCase(Locale.ROOT));
    String status =
        states.contains("charging")
            ? "charging"
            : states.contains("discharging") ? "discharging" : "full";
    return batteries.isEmpty()
        ? Map.of()
        : Map.of(
            "percent",
            percent(now, full),
            "status",
            status,
            "charging",
            status.equals("charging") ? "+" : "");
  }

  /** The share of time that was not idle, since the last call. */
  Map<String, String> cpu() {
    long[] ticks =
        Stream.of(read(root, "proc/stat").split("\\s+", 10))
            .skip(1)
            .limit(8)
            .mapToLong(Long::parseLong)
            .toArray();
    long total = Arrays.stream(ticks).sum();
    long[] grown = since(total - ticks[3] - ticks[4], total);
    String usage = percent((double) grown[0], (double) grown[1]);
    return Map.of("usage", usage, "percent", usage);
  }

  Map<String, String> memory() {
    Map<String, Double> bytes = new HashMap<>();
    read(root, "proc/meminfo")
        .lines()
        .map(line -> line.split(":?\\s+", -1))
        .forEach(words -> bytes.put(words[0], 1024 * Double.parseDouble(words[1])));
    double total = bytes.getOrDefault("MemTotal", 0.0);
    double free = bytes.getOrDefault("MemAvailable", 0.0);
    return space(total - free, free, total);
  }

  Map<String, String> disk(String path) throws IOException {
    FileStore store = Files.getFileStore(path.isEmpty() ? root : Path.of(path));
    return space(
        (double) (store.getTotalSpace() - store.getUnallocatedSpace()),
        (double) store.getUsableSpace(),
        (double) store.getTotalSpace());
  }

  /**
   * The interface of the default route, unless one is {@code wanted}. Rates are since the last
   * call.
   */
  Map<String, String> network(String wanted) {
    String name =
        !wanted.isEmpty()
            ? wanted
            : read(root, "proc/net/route")
                .lines()
                .map(line -> line.split("\\s+", -1))
                .filter(route -> route.length > 1 && route[1].equals("00000000"))
                .map(route -> route[0])
                .findFirst()
                .orElse("");
    Path folder = root.resolve("sys/class/net").resolve(name);
    String received = read(folder, "statistics/rx_bytes");
    if (received.isEmpty() || read(folder, "operstate").equals("down")) {
      return Map.of("interface", "offline", "state", "down", "down", rate(0), "up", rate(0));
    }
    double seconds =
        lastReadAt == 0 ? Double.POSITIVE_INFINITY : (System.nanoTime() - lastReadAt) / 1e9;
    long[] grown =
        since(Long.parseLong(received), Long.parseLong(read(folder, "statistics/tx_bytes")));
    return Map.of(
        "interface",
        name,
        "state",
        "up",
        "down",
        rate(grown[0] / seconds),
        "up",
        rate(grown[1] / seconds));
  }

  private long[] since(long first, long second) {
    long[] grown = {Math.max(0, first - lastCounts[0]), Math.max(0, second - lastCounts[1])};
    lastCounts = new long[] {first, second};
    lastReadAt = System.nanoTime();
    return grown;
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

  private static String rate(double bytesASecond) {
    return bytesASecond < 1e6
        ? Math.round(bytesASecond / 1e3) + " kB/s"
        : Math.round(bytesASecond / 1e5) / 10.0 + " MB/s";
  }

  /** Empty if the file is not there. */
  private static String read(Path folder, String name) {
    try {
      return Files.readString(folder.resolve(name)).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
