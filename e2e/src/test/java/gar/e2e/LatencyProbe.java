package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.EventEnvelope;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Event.MapNotify;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times a manager from outside: from an action to the last change that it causes to any window. */
final class LatencyProbe {
  private static final int SAMPLES = 60;
  private static final int QUIET_MILLIS = 15;
  private static final int IDLE_SECONDS = 10;

  final Map<String, Double> figures = new LinkedHashMap<>();

  private final Session session;
  private final TestClient app;
  private final FakeInput user;
  private Process manager;

  LatencyProbe(Session session, TestClient app) {
    this.session = session;
    this.app = app;
    this.user = new FakeInput(app.x, () -> {});
  }

  static double quantile(List<Double> values, double share) {
    return values.stream().sorted().toList().get((int) (share * (values.size() - 1)));
  }

  void start(String... command) throws InterruptedException {
    long start = System.nanoTime();
    manager = session.spawn(command);
    while (app.get(app.root, "_NET_SUPPORTING_WM_CHECK").isEmpty()) {
      Thread.sleep(2);
    }
    figures.put("start ms", (System.nanoTime() - start) / 1e6);
  }

  /** Sixty keys, which take about a second, from the moment that two windows are open. */
  void timeFirstKeys() {
    openResidents(2);
    figures.put(
        "slowest key of the first second ms",
        IntStream.range(0, SAMPLES).mapToDouble(this::timeKey).max().orElseThrow());
  }

  void timeActions() {
    Map<String, List<Double>> samples = new LinkedHashMap<>();
    BiConsumer<String, Runnable> sample =
        (name, action) ->
            samples.computeIfAbsent(name, key -> new ArrayList<>()).add(time(action, QUIET_MILLIS));
    openResidents(2);
    samples.put("key", IntStream.range(0, SAMPLES).mapToObj(this::timeKey).toList());
    openResidents(2);
    for (int i = 0; i < SAMPLES; i++) {
      Window window = app.create("App");
      sample.accept("open", () -> app.x.send(new MapWindow(window)));
      sample.accept("close", () -> app.x.send(new DestroyWindow(window)));
    }
    user.type("super+2"); // i3 has no second workspace until a key makes one.
    app.message(app.root, "_NET_CURRENT_DESKTOP", 1);
    eventually(() -> assertThat(app.get(app.root, "_NET_CURRENT_DESKTOP")).containsExactly(1));
    openResidents(4);
    IntStream.range(0, SAMPLES)
        .forEach(
            i ->
                sample.accept(
                    "switch", () -> app.message(app.root, "_NET_CURRENT_DESKTOP", i % 2)));
    samples.forEach((name, times) -> figures.put(name + " ms", quantile(times, 0.5)));
    figures.put(
        "slowest first use ms",
        samples.values().stream().mapToDouble(times -> times.get(0)).max().orElseThrow());
    figures.put(
        "p99 of all actions ms",
        quantile(samples.values().stream().flatMap(List::stream).toList(), 0.99));
  }

  void measureAtRest(String query) throws Exception {
    List<Path> processes =
        Stream.concat(Stream.of(manager.toHandle()), manager.descendants())
            .filter(each -> !each.info().commandLine().orElse("").contains("subscribe"))
            .map(each -> Path.of("/proc/" + each.pid()))
            .toList();
    List<Path> threads =
        processes.stream()
            .flatMap(each -> Stream.of(each.resolve("task").toFile().listFiles()))
            .map(File::toPath)
            .toList();
    double before = total(threads, "voluntary_ctxt_switches");
    Thread.sleep(IDLE_SECONDS * 1000L);
    figures.put(
        "idle wake-ups /s", (total(threads, "voluntary_ctxt_switches") - before) / IDLE_SECONDS);
    figures.put("memory MB", total(processes, "VmRSS") / 1024);
    if (!query.isEmpty()) {
      session.output("sh", "-c", query);
      long start = System.nanoTime();
      session.output("sh", "-c", "for i in $(seq 100); do " + query + "; done >/dev/null");
      figures.put("CLI query ms", (System.nanoTime() - start) / 1e8);
    }
    if (query.startsWith("garctl")) {
      try (JsonClient ipc = new JsonClient(session.home.resolve("gar.sock"))) {
        ipc.call("get_focused");
        long start = System.nanoTime();
        IntStream.range(0, 5000).forEach(i -> ipc.call("get_focused"));
        figures.put("IPC round trips /s", 5000e9 / (System.nanoTime() - start));
      }
    }
  }

  /**
   * Times a key in a strip of three columns and of 100, and counts the steps of a glide with four
   * columns in view.
   */
  void timeStrip() {
    for (int columns : List.of(3, 100)) {
      openResidents(columns - app.clients().size());
      // Two steps one way and two back, so that every other key scrolls.
      figures.put(
          "key among " + columns + " columns ms",
          quantile(IntStream.range(0, SAMPLES).mapToObj(i -> timeKey(i / 2)).toList(), 0.5));
    }
    session.output(
        "sh",
        "-c",
        "garctl set default_column_width 0.3 && garctl equalize && garctl set scroll_duration 1");
    Window watched = app.topLevel(app.clients().get(97));
    app.x.setAttribute(watched, Attribute.EVENT_MASK, EventMask.STRUCTURE_NOTIFY);
    session.output("garctl", "focus-window", "" + app.clients().get(95).id());
    app.clearEvents();
    LockSupport.parkNanos(500_000_000);
    figures.put(
        "steps of a glide /s",
        2.0
            * app.events(ConfigureNotify.class).stream()
                .filter(event -> event.window().equals(watched))
                .count());
  }

  void timeBurst(int count) {
    if (count > 0) {
      List<Window> windows = Stream.generate(() -> app.create("App")).limit(count).toList();
      figures.put(
          "burst of " + count + " ms",
          time(() -> windows.forEach(window -> app.x.send(new MapWindow(window))), 1000));
    }
  }

  /** Presses a key each millisecond, and notes the longest that the focus went without moving. */
  void timeRecoveries() throws InterruptedException {
    openResidents(2);
    crowd();
    app.message(app.root, "_NET_CURRENT_DESKTOP", 0);
    for (String how : List.of("restart", "crash")) {
      Thread.sleep(1500);
      Window check = new Window(app.get(app.root, "_NET_SUPPORTING_WM_CHECK").get(0));
      session.spawn(
          "sh",
          "-c",
          "sleep 0.1; "
              + (how.equals("restart")
                  ? "garctl restart"
                  : "kill -9 " + app.get(check, "_NET_WM_PID").get(0)));
      long start = System.nanoTime();
      long answered = start;
      long longest = 0;
      for (int i = 0; System.nanoTime() - start < 2_000_000_000L; i++) {
        user.type(i % 2 == 0 ? "super+h" : "super+l");
        app.x.flush();
        Thread.sleep(1);
        if (app.events(FocusIn.class).stream()
            .anyMatch(in -> in.mode() != FocusIn.GRAB && in.mode() != FocusIn.UNGRAB)) {
          longest = Math.max(longest, System.nanoTime() - answered);
          answered = System.nanoTime();
          app.clearEvents();
        }
      }
      figures.put(
          "keys unanswered at a " + how + " ms",
          Math.max(longest, System.nanoTime() - answered) / 1e6);
    }
  }

  private double timeKey(int index) {
    return time(() -> user.type(index % 2 == 0 ? "super+h" : "super+l"), QUIET_MILLIS);
  }

  private void openResidents(int count) {
    for (int i = 0; i < count; i++) {
      time(() -> app.x.send(new MapWindow(app.create("App"))), 50);
    }
  }

  /** An action is over once the focus has moved and the screen has been quiet for a while. */
  private double time(Runnable action, int quietMillis) {
    app.clearEvents();
    long start = System.nanoTime();
    long last = start;
    boolean focused = false;
    action.run();
    while (!focused || System.nanoTime() - last < quietMillis * 1e6) {
      assertThat(System.nanoTime() - last).as("the manager answers").isLessThan(60_000_000_000L);
      app.x.await(quietMillis);
      app.x.poll();
      long now = System.nanoTime();
      for (EventEnvelope envelope = app.x.nextEvent();
          envelope != null;
          envelope = app.x.nextEvent()) {
        Event event = envelope.event();
        boolean gainsFocus =
            event instanceof FocusIn in
                && in.detail() != FocusIn.POINTER
                && in.mode() != FocusIn.GRAB
                && in.mode() != FocusIn.UNGRAB;
        focused |= gainsFocus;
        last =
            gainsFocus
                    || event instanceof MapNotify
                    || (event instanceof ConfigureNotify && !envelope.synthetic())
                ? now
                : last;
      }
    }
    return (last - start) / 1e6;
  }

  private static double total(List<Path> tasks, String field) throws IOException {
    double total = 0;
    for (Path task : tasks.stream().filter(Files::exists).toList()) {
      total +=
          Files.readAllLines(task.resolve("status")).stream()
              .filter(line -> line.startsWith(field))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum();
    }
    return total;
  }

  static long residentKib(ProcessHandle process) {
    return Conditions.unchecked(
        () -> (long) total(List.of(Path.of("/proc/" + process.pid())), "VmRSS"));
  }

  /**
   * Times a whole desktop until its bar is at the top, and weighs it once it has shown a
   * notification and while its launcher is open.
   */
  void measureDesktop(String... command) throws InterruptedException {
    long start = System.nanoTime();
    manager = session.spawn(command);
    // Both bars have this background.
    while (app.pixel(700, 3) != 0x123456) {
      Thread.sleep(2);
    }
    figures.put("until the bar shows ms", (System.nanoTime() - start) / 1e6);
    Thread.sleep(5000);
    session.output("notify-send", "Hello");
    user.type("super+d");
    app.x.sync();
    Thread.sleep(3000);
    figures.put("memory with the launcher open MB", weigh());
    user.type("Escape");
    app.x.sync();
    Thread.sleep(3000);
    figures.put("memory of the desktop MB", weigh());
  }

  /** Gives 30 windows a full history of undo. */
  private void crowd() {
    app.message(app.root, "_NET_CURRENT_DESKTOP", 1);
    openResidents(30 - app.clients().size());
    session.output("sh", "-c", "for i in $(seq 100); do garctl flip row; done");
  }

  private double weigh() {
    return session
            .processes()
            .filter(each -> !each.info().command().orElse("").endsWith("dbus-daemon"))
            .mapToLong(LatencyProbe::residentKib)
            .sum()
        / 1024.0;
  }
}
