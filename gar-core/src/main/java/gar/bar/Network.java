package gar.bar;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads which interface leads to the internet, and how fast data flows through it. For one thread.
 */
final class Network {
  private static final int ROUTE_UP = 0x1;
  private static final int ROUTE_REJECTS = 0x200;

  private record Route(String name, long metric, long flags) {
    boolean isUsable() {
      return (flags & (ROUTE_UP | ROUTE_REJECTS)) == ROUTE_UP;
    }
  }

  /** The bytes that have passed an interface, at some time. */
  private record Counts(String name, double received, double sent, long nanos) {}

  private final Path root;
  private final String wanted;
  private final LongSupplier clock;
  private @Nullable Counts last;

  /** Follows the {@code wanted} interface, or with no name that of the default route. */
  Network(Path root, String wanted, LongSupplier clock) {
    this.root = root;
    this.wanted = wanted;
    this.clock = clock;
  }

  /**
   * Gives the placeholders' values. A rate is that since the last reading of the same interface.
   */
  Map<String, String> read() {
    Counts before = last;
    Counts now =
        (wanted.isEmpty() ? defaultInterface() : Optional.of(wanted))
            .flatMap(this::counts)
            .orElse(null);
    last = now;
    if (now == null) {
      return Map.of("interface", "offline", "state", "down", "down", rate(0, 1), "up", rate(0, 1));
    }
    Counts since = before != null && before.name.equals(now.name) ? before : now;
    long nanos = now.nanos - since.nanos;
    return Map.of(
        "interface",
        now.name,
        "state",
        "up",
        "down",
        rate(now.received - since.received, nanos),
        "up",
        rate(now.sent - since.sent, nanos));
  }

  /** Reads the kernel's two tables of routes. IPv6 counts where IPv4 has no default route. */
  private Optional<String> defaultInterface() {
    Stream<Route> ipv4 =
        KernelFiles.table(root, "proc/net/route")
            .filter(row -> row.length > 6 && row[1].equals("00000000"))
            .map(row -> new Route(row[0], Long.parseLong(row[6]), Long.parseLong(row[3], 16)));
    Stream<Route> ipv6 =
        KernelFiles.table(root, "proc/net/ipv6_route")
            .filter(row -> row.length > 9 && row[1].equals("00"))
            .map(row -> new Route(row[9], Long.parseLong(row[5], 16), Long.parseLong(row[8], 16)));
    return best(ipv4).or(() -> best(ipv6));
  }

  private static Optional<String> best(Stream<Route> routes) {
    return routes
        .filter(Route::isUsable)
        .min(Comparator.comparingLong(Route::metric))
        .map(Route::name);
  }

  private Optional<Counts> counts(String name) {
    Path folder = root.resolve("sys/class/net").resolve(name);
    return KernelFiles.number(folder, "statistics/rx_bytes")
        .filter(received -> !KernelFiles.text(folder, "operstate").equals("down"))
        .flatMap(
            received ->
                KernelFiles.number(folder, "statistics/tx_bytes")
                    .map(sent -> new Counts(name, received, sent, clock.getAsLong())));
  }

  /** A driver that is loaded again counts from zero, so the difference may be negative. */
  private static String rate(double bytes, long nanos) {
    double perSecond = bytes <= 0 ? 0 : bytes * 1e9 / nanos;
    return perSecond < 1e6
        ? Math.round(perSecond / 1e3) + " kB/s"
        : Math.round(perSecond / 1e5) / 10.0 + " MB/s";
  }
}
