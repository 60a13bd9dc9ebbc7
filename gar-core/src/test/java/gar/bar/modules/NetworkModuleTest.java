package gar.bar.modules;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkModuleTest {
  private static final String ANY = "0".repeat(32);

  private FakeKernel kernel;
  private NetworkModule network;
  private long nanos;

  @BeforeEach
  void makeKernel(@TempDir Path root) {
    kernel = new FakeKernel(root);
    network = new NetworkModule(TestOptions.of("format", "{ssid}"), () -> nanos += 2_000_000_000L);
    counts("lan0", 9_000_000_000L, 0);
    counts("wlan0", 0, 0);
  }

  @Test
  void defaultRouteWithTheLowestMetricCounts() {
    assertThat(read()).isEqualTo("offline 0 kB/s 0 kB/s");
    kernel.put(
        "proc/net/route",
        "Iface Destination Gateway Flags RefCnt Use Metric\nlan0 0000A8C0 0 0001 0 0 0\nlan0 00000000 1 0003 0 0 700\nwlan0 00000000 1 0003 0 0 600");
    assertThat(read()).startsWith("wlan0 ");
  }

  @Test
  void ipv6RouteServesWhereThereIsNoOther() {
    String unreachable = ipv6("00000000", "00200200", "lo");
    kernel.put("proc/net/ipv6_route", unreachable);
    assertThat(read()).startsWith("offline ");
    kernel.put("proc/net/ipv6_route", unreachable + "\n" + ipv6("00000258", "00000003", "wlan0"));
    assertThat(read()).startsWith("wlan0 ");
  }

  @Test
  void rateIsSinceTheLastReadingOfTheSameInterface() {
    routeThrough("wlan0");
    assertThat(read()).isEqualTo("wlan0 0 kB/s 0 kB/s");
    counts("wlan0", 5_000_000, 8000);
    assertThat(read()).isEqualTo("wlan0 2.5 MB/s 4 kB/s");
    routeThrough("lan0");
    assertThat(read()).isEqualTo("lan0 0 kB/s 0 kB/s");
    counts("lan0", 10, 2000);
    assertThat(read()).isEqualTo("lan0 0 kB/s 1 kB/s");
  }

  @Test
  void interfaceThatIsDownIsOffline() {
    routeThrough("wlan0");
    kernel.write("sys/class/net/wlan0", "operstate=down");
    assertThat(network.read(kernel.root(), kernel.context()))
        .containsEntry("interface", "offline")
        .containsEntry("state", "down");
  }

  private static String ipv6(String metric, String flags, String name) {
    return String.join(
        " ", ANY, "00", ANY, "00", ANY, metric, "00000001", "00000000", flags, "   " + name);
  }

  private void routeThrough(String name) {
    kernel.put("proc/net/route", name + "\t00000000\t0100A8C0\t0003\t0\t0\t100\t00000000");
  }

  private void counts(String name, long received, long sent) {
    kernel.write(
        "sys/class/net/" + name + "/statistics", "rx_bytes=" + received + " tx_bytes=" + sent);
  }

  private String read() {
    Map<String, String> values = network.read(kernel.root(), kernel.context());
    return values.get("interface") + " " + values.get("down") + " " + values.get("up");
  }

  @Test
  void wirelessNetworkIsNamedByIwAndACableIsNot() throws IOException {
    kernel.programs().install("iw", "printf '\\tSSID: caf\\\\xc3\\\\xa9\\n'");
    routeThrough("wlan0");
    assertThat(network.read(kernel.root(), kernel.context())).containsEntry("ssid", "");
    kernel.put("sys/class/net/wlan0/wireless", "");
    assertThat(network.read(kernel.root(), kernel.context())).containsEntry("ssid", "café");
  }
}
