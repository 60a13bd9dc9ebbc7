package gar.bar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.config.BarModule;
import gar.config.BarModule.Kind;
import gar.model.BarBlock;
import gar.model.BarColors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedsTest {
  @TempDir Path root;

  @Test
  void batteriesCountAsOneAndAMousesDoesNot() throws IOException {
    write("sys/class/power_supply/AC/type", "Mains");
    assertThat(text(Kind.BATTERY, "{percent}")).isEmpty();
    battery("BAT0", 100, "30000", "Full");
    battery("BAT1", 20, "10000", "Charging");
    battery("mouse", 1, "90000", "Discharging");
    write("sys/class/power_supply/mouse/scope", "Device");
    assertThat(text(Kind.BATTERY, "{percent}%{charging} {status}")).isEqualTo("80%+ charging");
  }

  @Test
  void cpuIsTheBusyShareSinceTheLastReading() throws IOException {
    SystemFigures figures = new SystemFigures(root);
    write("proc/stat", "cpu  100 0 100 700 100 0 0 0 0 0\ncpu0 1");
    assertThat(figures.cpu()).containsEntry("usage", "20");
    write("proc/stat", "cpu  175 0 100 725 100 0 0 0 0 0\ncpu0 1");
    assertThat(figures.cpu()).containsEntry("usage", "75");
  }

  @Test
  void memoryDiskAndNetworkFillTheirFormats() throws IOException {
    write("proc/meminfo", "MemTotal:  4194304 kB\nMemAvailable: 3145728 kB");
    assertThat(text(Kind.MEMORY, "{percent}% {used} of {total}"))
        .isEqualTo("25% 1.0 GiB of 4.0 GiB");
    assertThat(text(Kind.DISK, "{percent}")).matches("\\d{1,3}");
    assertThat(text(Kind.NETWORK, "{interface}")).isEqualTo("offline");
    write("proc/net/route", "Iface\tDestination\nlan0\t0000A8C0\nwlan0\t00000000");
    write("sys/class/net/wlan0/statistics/rx_bytes", "5");
    write("sys/class/net/wlan0/statistics/tx_bytes", "5");
    assertThat(text(Kind.NETWORK, "{interface} {down}")).isEqualTo("wlan0 0 kB/s");
  }

  @Test
  void statusLinesMayBeSpreadOverLinesAndHoldBrackets() {
    OutputSplitter splitter = new OutputSplitter();
    splitter.expectJson();
    String output =
        """
        [[{"full_text": "old"}]
        ,[ {"full_text": "<span color='#f00'>a ]\\" &amp; b</span>", "markup": "pango", "min_width": "wide"},
           {"full_text": ""}, {"full_text": "<b>", "color": "no colour", "name": "n"} ],
        [{"full_text": "unfin""";
    for (byte each : output.getBytes(UTF_8)) {
      splitter.add(each);
    }
    List<BarBlock> blocks = I3barProtocol.blocks(splitter.take().orElseThrow());
    assertThat(blocks).extracting(BarBlock::text).containsExactly("a ]\" & b", "<b>");
    assertThat(blocks)
        .extracting(block -> block.colors().foreground())
        .containsExactly(0xff0000, BarColors.NONE);
  }

  private void battery(String name, int percent, String size, String status) throws IOException {
    for (Map.Entry<String, String> file :
        Map.of("type", "Battery", "capacity", "" + percent, "energy_full", size, "status", status)
            .entrySet()) {
      write("sys/class/power_supply/" + name + "/" + file.getKey(), file.getValue());
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text + "\n");
  }

  private String text(Kind kind, String format) {
    return new PolledModule(
            new BarModule("m", kind, format, 1, "", Map.of()), new SystemFigures(root), text -> {})
        .text();
  }
}
