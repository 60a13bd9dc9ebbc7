package gar.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * `make bench`: gar beside whichever peers are installed, each on a fresh Xvfb, in interleaved
 * rounds.
 */
@Timeout(1800)
class Benchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final String KEYS =
      "gar.bind('mod+h', gar.focus('left')) gar.bind('mod+l', gar.focus('right'))\n";

  private static final String POLYBAR =
      """
      [bar/top]
      height = 28
      background = #123456
      font-0 = DejaVu Sans:size=10
      modules-left = i3
      modules-right = date
      [module/i3]
      type = internal/i3
      [module/date]
      type = internal/date
      date = %H:%M
      """;

  /**
   * A manager: its program, its config, how it is started with that, and a query through its
   * client.
   */
  private record Contender(String name, String config, String command, String query) {
    static Contender gar(String name, String config) {
      return new Contender(name, config, "gar -c config", "garctl get-workspaces");
    }
  }

  private interface Trial {
    void run(LatencyProbe probe) throws Exception;
  }

  private static final List<Contender> CONTENDERS =
      List.of(
          Contender.gar("gar", KEYS),
          Contender.gar(
              "gar, Lua keys", KEYS.replaceAll("(gar.focus\\('\\w+'\\))", "function() $1 end")),
          Contender.gar(
              "gar, Lua layout",
              KEYS
                  + "gar.add_layout('row', function(count) local all = {} for i = 1, count do all[i] = i end return { kind = 'row', children = all } end) gar.set('default_layout', 'row')"),
          Contender.gar(
              "gar, default config",
              "gar.defaults() gar.set('compositor', 'none') gar.set('titlebar_enabled', true)"),
          Contender.gar("gar, large config", large(1)),
          Contender.gar("gar, ten times that", large(10)),
          Contender.gar(
              "gar, 100 subscribers",
              KEYS + "for i = 1, 100 do gar.exec('garctl subscribe window_focus >/dev/null') end"),
          new Contender(
              "i3",
              "# i3 config file (v4)\nfont fixed\ndefault_border pixel 2\nfocus_follows_mouse no\nbindsym Mod4+h focus left\nbindsym Mod4+l focus right\nbindsym Mod4+1 workspace 1\nbindsym Mod4+2 workspace 2\n",
              "i3 -c config",
              "i3-msg -t get_workspaces"),
          new Contender(
              "bspwm",
              "#!/bin/sh\nbspc monitor -d 1 2\nprintf 'super+{h,l}\\n bspc node -f {west,east}\\n' >keys\nSXHKD_SHELL=sh exec sxhkd -c keys\n",
              "bspwm -c ./config",
              "bspc query -D"),
          new Contender(
              "herbstluftwm",
              "#!/bin/sh\nherbstclient chain + add 2 + set_layout horizontal + rule focus=on + keybind Mod4-h focus left + keybind Mod4-l focus right\n",
              "herbstluftwm -c ./config",
              "herbstclient tag_status"),
          new Contender(
              "awesome",
              """
          local awful = require("awful")
          require("awful.autofocus")
          awful.tag({ "1", "2" }, 1, awful.layout.suit.spiral.dwindle)
          local function key(name, action) return awful.key({ "Mod4" }, name, action) end
          root.keys(awful.util.table.join(
            key("h", function() awful.client.focus.bydirection("left") end),
            key("l", function() awful.client.focus.bydirection("right") end)))
          client.connect_signal("manage", function(c) awful.client.setslave(c) c.border_width = 2 client.focus = c end)
          """,
              "awesome -c config",
              ""));

  @Test
  void compare() throws Exception {
    List<Contender> installed =
        CONTENDERS.stream()
            .filter(each -> each.name.matches(System.getProperty("only", ".*")))
            .filter(each -> each.name.startsWith("gar") || new File("/usr/bin", each.name).exists())
            .toList();
    measure(installed.get(0)); // So that this JVM's own warming up counts against nobody.
    Map<String, Map<String, List<Double>>> rows = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Contender contender : installed) {
        measure(contender)
            .forEach(
                (row, value) ->
                    rows.computeIfAbsent(row, key -> new HashMap<>())
                        .computeIfAbsent(contender.name, key -> new ArrayList<>())
                        .add(value));
      }
    }
    System.out.println(
        "| | "
            + installed.stream().map(Contender::name).collect(joining(" | "))
            + " |\n|---|"
            + "---:|".repeat(installed.size()));
    rows.forEach(
        (row, tiles) ->
            System.out.println(
                "| "
                    + row
                    + " | "
                    + installed.stream()
                        .map(
                            each ->
                                tiles.containsKey(each.name)
                                    ? "%.2f"
                                        .formatted(LatencyProbe.quantile(tiles.get(each.name), 0.5))
                                    : "")
                        .collect(joining(" | "))
                    + " |"));
    assertThat(rows.get("key ms")).hasSameSizeAs(installed);
  }

  /** gar's default config beside i3 with polybar, dunst and rofi, if those are installed. */
  @Test
  void compareWholeDesktops() throws Exception {
    List<Contender> desktops =
        List.of(
            Contender.gar(
                "gar",
                "gar.defaults() gar.set('compositor', 'none') gar.set('lock_before_suspend', false) gar.bar.background = '#123456' gar.bind('mod+d', gar.launcher)"),
            new Contender(
                "i3, polybar, dunst, rofi",
                "# i3 config file (v4)\nfont fixed\nexec polybar -c polybar.ini\nexec dunst\nbindsym Mod4+d exec rofi -show drun\n",
                "i3 -c config",
                ""));
    boolean hasPeers =
        Stream.of("i3", "polybar", "dunst", "rofi")
            .allMatch(name -> new File("/usr/bin", name).exists());
    for (Contender desktop : desktops.subList(0, hasPeers ? 2 : 1)) {
      Map<String, List<Double>> rows = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        try (Session session = new Session()) {
          session.startServer(Session.XVFB);
          session.startBus("bus");
          session.write("config", desktop.config);
          session.write("polybar.ini", POLYBAR);
          try (TestClient app = new TestClient(session)) {
            LatencyProbe probe = new LatencyProbe(session, app);
            probe.measureDesktop(desktop.command.split(" ", -1));
            probe.figures.forEach(
                (row, value) -> rows.computeIfAbsent(row, key -> new ArrayList<>()).add(value));
          }
        }
      }
      rows.forEach(
          (row, values) ->
              System.out.printf(
                  "%s: %s %.0f%n", desktop.name, row, LatencyProbe.quantile(values, 0.5)));
      assertThat(rows).isNotEmpty();
    }
  }

  /** So many times 10 workspaces, 200 rules and 200 bindings. */
  private static String large(int times) {
    return KEYS
        + "local times = "
        + times
        + """

      local names = {}
      for i = 1, 10 * times do names[i] = tostring(i) end
      gar.set('workspaces', names)
      for i = 1, 200 * times do
        gar.rule({ class = '^(app|tool)-' .. i .. '$' }, { floating = true })
        gar.bind({ 'mod+ctrl+code:' .. 24 + i % 10, 'code:' .. 10 + math.floor(i / 10) }, gar.undo)
      end
      """;
  }

  private static Map<String, Double> measure(Contender contender) throws Exception {
    Map<String, Double> figures =
        probe(
            contender,
            probe -> {
              Thread.sleep(1500);
              probe.timeActions();
              probe.measureAtRest(contender.query);

              probe.timeBurst(100);
              probe.timeBurst(
                  Integer.getInteger(
                      "burst",
                      contender.name.equals("gar") || contender.name.equals("awesome") ? 1000 : 0));
            });
    if (contender.name.equals("gar") || contender.name.equals("gar, default config")) {
      probe(contender, LatencyProbe::timeFirstKeys).forEach(figures::putIfAbsent);
    }
    if (contender.name.equals("gar")) {
      probe(
              Contender.gar(
                  "gar",
                  KEYS + "gar.set('default_layout', 'scrolling') gar.set('scroll_duration', 0)"),
              LatencyProbe::timeStrip)
          .forEach(figures::putIfAbsent);
      probe(contender, LatencyProbe::timeRecoveries).forEach(figures::putIfAbsent);
    }
    return figures;
  }

  private static Map<String, Double> probe(Contender contender, Trial trial) throws Exception {
    try (Session session = new Session()) {
      session.startServer(Session.XVFB);
      assertThat(session.write("config", contender.config).toFile().setExecutable(true)).isTrue();
      try (TestClient app = new TestClient(session)) {
        LatencyProbe probe = new LatencyProbe(session, app);
        probe.start(contender.command.split(" ", -1));
        trial.run(probe);
        return probe.figures;
      }
    }
  }
}
