package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.extension.XResource;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Long, seeded abuse. `make soak` runs it at full size, and the other tests' run at a small one.
 */
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SoakTest extends E2eTest {
  private static final boolean FULL = Boolean.getBoolean("soak");
  private static final List<String> KEYS =
      List.of(
          "super+shift+h",
          "super+shift+j",
          "super+ctrl+l",
          "super+shift+2",
          "super+1",
          "super+2",
          "super+shift+space",
          "super+s",
          "super+u",
          "super+w",
          "super+shift+w",
          "super+c");

  private final Random random = new Random(1);

  private static void report(String figures) {
    System.out.println("soak: " + figures);
  }

  /** Each round is marked, so the marks show which moment's desk has come back. */
  @Test
  void killsAtRandomMomentsLoseNoWindow() {
    start();
    List<Window> windows = new ArrayList<>(Stream.generate(this::open).limit(8).toList());
    long oldest = 0;
    int kills = FULL ? 200 : 3;
    for (int kill = 1; kill <= kills; kill++) {
      restart(); // It clears the supervisor's count of crashes.
      TreeMap<Integer, Instant> marked = new TreeMap<>();
      Map<Integer, JsonNode> trees = new HashMap<>();
      for (int step = 0, steps = 1 + random.nextInt(400); step < steps; step++) {
        user.type(KEYS.get(random.nextInt(KEYS.size())));
        app.x.sync();
        ipc.call(
            "eval",
            "code",
            "for _, w in ipairs(gar.get_windows()) do for _, m in ipairs(w.marks) do gar.unmark(m) end end gar.mark('"
                + (1000 * kill + step)
                + "', "
                + windows.get(0).id()
                + ")");
        marked.put(1000 * kill + step, Instant.now());
        trees.put(1000 * kill + step, ipc.call("get_tree"));
        if (step == 0) {
          String first = "\"" + 1000 * kill + "\"";
          eventually(() -> assertThat(session.read(stateFile())).contains(first));
        }
      }
      long earlier = jvm();
      Instant killedAt = Instant.now();
      ProcessHandle.of(earlier).orElseThrow().destroyForcibly();
      awaitJvmOtherThan(earlier);

      assertThat(app.clients()).containsExactlyElementsOf(windows);
      assertScreenMatchesGar();
      int restored = run("get_windows").get(0).get("marks").path(0).asInt();
      Map.Entry<Integer, Instant> firstLost = marked.higherEntry(restored);
      oldest =
          Math.max(
              oldest,
              firstLost == null ? 0 : Duration.between(firstLost.getValue(), killedAt).toMillis());
      assertThat(trees).as("the mark of a step of this round").containsKey(restored);
      // The next step's key may have come before its mark.
      assertThat(run("get_tree")).isIn(trees.get(restored), trees.get(restored + 1));
    }
    report(kills + " kills; the oldest change lost was " + oldest + " ms old");
    if (FULL) { // A busy CI machine could not promise any time.
      assertThat(oldest).isLessThanOrEqualTo(500);
    }
  }

  @Test
  void windowsAndReloadsLeakNothing() {
    start(
        "gar.bar = {} gar.set('titlebar_enabled', true) gar.on('window_new', function() coroutine.wrap(coroutine.yield)() end) gar.after(1e9, gar.exit)");
    churn(10);
    List<Long> before = usage();
    churn(FULL ? 1000 : 20);
    // The last windows may still wait for their icons.
    eventually(() -> assertThat(usage().get(0)).isLessThan(before.get(0) + 2048));
    List<Long> after = usage();
    report(
        (FULL ? 100_000 : 2000)
            + " windows; heap KiB, threads, descriptors, X resources: "
            + before
            + " before, "
            + after
            + " after");

    assertThat(after.subList(1, 4))
        .zipSatisfy(
            before.subList(1, 4), (now, was) -> assertThat(now).isLessThanOrEqualTo(was + 2));
  }

  /** Each round opens every menu over a strip, takes its pictures, and gets notifications. */
  @Test
  void surfacesStripAndBusLeakNothing() {
    session.startBus("bus");
    start("gar.bar = {} gar.set('default_layout', 'scrolling')");
    eventually(() -> assertThat(session.busNames()).contains("Notifications"));
    showEverything(FULL ? 20 : 2);
    List<Long> before = usage();
    long serverBefore = LatencyProbe.residentKib(session.server.toHandle());
    showEverything(FULL ? 1000 : 3);
    eventually(
        () ->
            assertThat(usage())
                .zipSatisfy(
                    List.of(
                        before.get(0) + 2048,
                        before.get(1) + 4,
                        before.get(2) + 2,
                        before.get(3) + 2),
                    (now, most) -> assertThat(now).isLessThanOrEqualTo(most)));
    report(
        "menus, strip and bus; heap KiB, threads, descriptors, X resources: "
            + before
            + " before, "
            + usage()
            + " after; the X server's KiB: "
            + serverBefore
            + " before, "
            + LatencyProbe.residentKib(session.server.toHandle())
            + " after");
  }

  private void showEverything(int rounds) {
    for (int round = 0; round < rounds; round++) {
      List<Window> windows = Stream.generate(this::open).limit(10).toList();
      run("overview");
      eventually(() -> assertThat(listed("overview")).isNotEmpty());
      user.press("Escape");
      run("launcher");
      eventually(() -> assertThat(listed("launcher")).isNotEmpty());
      user.press("Escape", "alt+Tab", "super+2", "super+1");
      session.output("notify-send", "--wait", "--expire-time=20", "Round " + round);
      windows.forEach(this::destroy);
      app.clearEvents();
    }
  }

  @Test
  void realTerminalsOpenAndCloseAtOnce() {
    start();
    int count = FULL ? 100 : 10;
    Instant start = Instant.now();
    run("exec", "command", "for i in $(seq " + count + "); do xterm -e sleep 600 & done");
    awaitClients(count);
    assertScreenMatchesGar();
    Instant opened = Instant.now();
    session.output("i3-msg", "[all] kill");
    awaitClients(0);
    report(
        count
            + " xterms opened in "
            + Duration.between(start, opened).toMillis()
            + " ms, closed in "
            + Duration.between(opened, Instant.now()).toMillis()
            + " ms");
  }

  @Test
  void crowdedWorkspaceSurvivesARestart() {
    start();
    int count = FULL ? 1000 : 200;
    IntStream.range(0, count).forEach(i -> app.x.send(new MapWindow(app.create("App"))));
    awaitClients(count);
    JsonNode before = run("get_tree");
    Instant start = Instant.now();
    restart();
    assertThat(run("get_tree")).isEqualTo(before);
    report(
        count
            + " windows restarted in "
            + Duration.between(start, Instant.now()).toMillis()
            + " ms, with a heap of "
            + usage().get(0)
            + " KiB");
    assertScreenMatchesGar();
  }

  /** Each round is a hundred window lifetimes and a reload. */
  private void churn(int rounds) {
    for (int round = 0; round < rounds; round++) {
      for (int batch = 0; batch < 10; batch++) {
        List<Window> windows =
            IntStream.range(0, 10)
                .mapToObj(i -> i % 3 == 0 ? app.typed("DIALOG") : app.create("App"))
                .toList();
        windows.forEach(window -> app.x.send(new MapWindow(window)));
        sync();
        windows.forEach(window -> app.x.send(new DestroyWindow(window)));
      }
      run("reload");
      app.clearEvents();
    }
  }

  private List<Long> usage() {
    String pid = "" + jvm();
    // The histogram collects first, and its last line is "Total", the objects and their bytes.
    String live =
        session.output(System.getProperty("java.home") + "/bin/jcmd", pid, "GC.class_histogram");

    Window supporting = new Window(app.get(app.root, "_NET_SUPPORTING_WM_CHECK").get(0));
    return List.of(
        Long.parseLong(live.substring(live.lastIndexOf(' ') + 1)) / 1024,
        (long) new File("/proc/" + pid + "/task").list().length,
        (long) new File("/proc/" + pid + "/fd").list().length,
        (long) app.x.ask(new XResource.QueryClientResources(supporting)).get());
  }
}
