package gar.bar.modules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.ValueType;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import gar.os.Capture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The interface that leads to the internet, its wireless network, and how fast data flows through
 * it.
 */
final class NetworkModule extends PolledModule {
  private static final long SSID_NANOS = 30_000_000_000L;

  /**
   * Prints the name of the network that the interface $1 is in, with whichever program is
   * installed.
   */
  private static final String ASK_SSID =
      """
      PATH=$PATH:/usr/sbin:/sbin
      iw dev "$1" link 2>/dev/null | sed -n 's/^[[:space:]]*SSID: //p' | grep . ||
        nmcli -e no -g GENERAL.CONNECTION device show "$1" 2>/dev/null""";

  private static final int ROUTE_UP = 0x1;
  private static final int ROUTE_REJECTS = 0x200;

  private record Route(String name, long metric, long flags) {
    boolean isUsable() {
      return (flags & (ROUTE_UP | ROUTE_REJECTS)) == ROUTE_UP;
    }
  }

  /** The bytes that have passed an interface, at some time. */
  private record Counts(String name, double received, double sent, long nanos) {}

  private String ssid = "";
  private @Nullable Counts ssidAskedAt;
  private final String wanted;
  private final LongSupplier clock;
  private @Nullable Counts last;

  NetworkModule(ModuleOptions options) {
    this(options, System::nanoTime);
  }

  NetworkModule(ModuleOptions options, LongSupplier clock) {
    super(options, "{interface} ↓{down} ↑{up}", "{interface} {state} {ssid} {down} {up}", 3);
    this.wanted = options.get("interface", ValueType.text(1000), "");
    this.clock = clock;
  }

  /**
   * Gives the placeholders' values. A rate is that since the last reading of the same interface.
   */
  @Override
  Map<String, String> read(Path root, Feed.Context context) {
    Counts before = last;
    Counts now =
        (wanted.isEmpty() ? defaultInterface(root) : Optional.of(wanted))
            .flatMap(name -> counts(root, name))
            .orElse(null);
    last = now;
    if (now == null) {
      return Map.of(
          "interface",
          "offline",
          "state",
          "down",
          "ssid",
          "",
          "down",
          rate(0, 1),
          "up",
          rate(0, 1));
    }
    Counts since = before != null && before.name.equals(now.name) ? before : now;
    long nanos = now.nanos - since.nanos;
    return Map.of(
        "interface",
        now.name,
        "state",
        "up",
        "ssid",
        ssid(root, now, context),
        "down",
        rate(now.received - since.received, nanos),
        "up",
        rate(now.sent - since.sent, nanos));
  }

  /**
   * Asks iw or NetworkManager, and only every half minute, since that starts a program. A cable has
   * no name.
   */
  private String ssid(Path root, Counts now, Feed.Context context) {
    if (!format.text().contains("{ssid}")
        || !Files.exists(root.resolve("sys/class/net").resolve(now.name).resolve("wireless"))) {
      return "";
    }
    if (ssidAskedAt == null
        || !ssidAskedAt.name.equals(now.name)
        || now.nanos - ssidAskedAt.nanos > SSID_NANOS) {
      ssidAskedAt = now;
      String output =
          UTF_8
              .decode(
                  Capture.of(
                          context
                              .programs()
                              .shell()
                              .program(List.of("/bin/sh", "-c", ASK_SSID, "sh", now.name)))
                      .output())
              .toString();
      ssid = unescaped(output.lines().findFirst().orElse(""));
    }
    return ssid;
  }

  /** iw writes each byte outside ASCII as {@code \xNN}. */
  private static String unescaped(String name) {
    String bytes =
        Pattern.compile("\\\\x(\\p{XDigit}{2})")
            .matcher(name)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
    return bytes.equals(name) ? name : new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Reads the kernel's two tables of routes. IPv6 counts where IPv4 has no default route. */
  private Optional<String> defaultInterface(Path root) {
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

  private Optional<Counts> counts(Path root, String name) {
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
