package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.XResource;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Restarts and kills at random moments, with an outside client watching. `make soak` runs it at
 * full size.
 */
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RestartSoakTest extends E2eTest {
  private static final int RECOVERIES = Boolean.getBoolean("soak") ? 300 : 12;

  /** What is counted before and after. */
  private record Leftovers(int clientSlots, int rootChildren, long processes, String files) {}

  private final Random random = new Random(1);
  private final List<Window> passing = new ArrayList<>();
  private int recoveries;

  @Test
  void nothingShowsIsLostOrIsLeftOver() {
    start("gar.set('titlebar_enabled', true)");
    List<Window> hidden = List.of(open(), open(), dialog());
    user.press("super+2");
    List<Window> lasting = Stream.concat(hidden.stream(), Stream.of(open())).toList();
    restart();
    Leftovers before = settledLeftovers();
    try (Witness witness = new Witness(session)) {
      witness.watch(hidden.toArray(Window[]::new));
      while (recoveries < RECOVERIES) {
        Window locker = recoveries < RECOVERIES / 2 ? Window.NONE : show(app.unmanaged(SCREEN));
        if (!locker.isNone()) {
          witness.watch(locker);
        }
        for (Runnable recovery : List.<Runnable>of(this::killWhileBusy, this::restartWhileBusy)) {
          recovery.run();
          eventually(
              () ->
                  assertThat(app.clients())
                      .containsAll(lasting)
                      .containsAll(passing)
                      .hasSize(lasting.size() + passing.size()));
          assertThat(passing).allMatch(app::viewable);
          assertThat(witness.changes()).as("after %d recoveries", recoveries).isEmpty();
        }
        destroy(locker);
        witness.changes();
      }
    }
    assertScreenMatchesGar();
    passing.forEach(this::destroy);
    restart();
    eventually(this::leftovers, before);
    System.out.println("soak: " + recoveries + " restarts and kills; before and after: " + before);
  }

  private void killWhileBusy() {
    Set<Long> killed = new HashSet<>();
    busyFor(random.nextInt(100), false);
    killed.add(killNewestJvm());
    busyFor(random.nextInt(50), true);
    if (random.nextInt(3) == 0) {
      eventually(() -> assertThat(newestJvm()).isNotIn(killed));
      busyFor(random.nextInt(300), true);
      killed.add(killNewestJvm());
    }
    awaitJvm(killed);
  }

  /** It also clears the supervisor's count of crashes. */
  private void restartWhileBusy() {
    long earlier = jvm();
    recoveries++;
    session.signal(gar.pid(), "USR1");
    if (random.nextInt(3) == 0) {
      eventually(() -> assertThat(newestJvm()).isNotEqualTo(earlier));
      busyFor(random.nextInt(400), true);
      awaitJvm(Set.of(earlier, killNewestJvm()));
    } else {
      busyFor(400, false);
      awaitJvm(Set.of(earlier));
    }
  }

  private void awaitJvm(Set<Long> gone) {
    eventually(() -> assertThat(jvm()).isNotIn(gone).isNotZero());
    awaitJvmOtherThan(0);
    eventually(() -> jvms().count(), 1L);
  }

  /**
   * Opens and closes windows. With no manager, X shows a window as soon as it is mapped, so if
   * there may be none it is first lowered under any locker.
   */
  private void busyFor(int millis, boolean managerMayBeMissing) {
    for (long end = System.nanoTime() + millis * 1_000_000L; System.nanoTime() < end; ) {
      if (passing.size() > random.nextInt(8)) {
        app.x.send(new DestroyWindow(passing.remove(random.nextInt(passing.size()))));
      } else {
        Window window = random.nextBoolean() ? app.create("App") : app.typed("DIALOG");
        if (managerMayBeMissing) {
          app.x.setAttribute(window, Attribute.OVERRIDE_REDIRECT, 1);
          app.x.send(
              new ConfigureWindow(window, Values.of(Configure.STACK_MODE, ConfigureWindow.BELOW)));
          app.x.setAttribute(window, Attribute.OVERRIDE_REDIRECT, 0);
        }
        app.x.send(new MapWindow(window));
        passing.add(window);
      }
      app.clearEvents();
      LockSupport.parkNanos(random.nextInt(10_000_000));
    }
  }

  /** A map request dies with a JVM that has it and has yet to act, so those are waited for. */
  private long killNewestJvm() {
    eventually(() -> assertThat(passing).allMatch(app::viewable));
    long pid = newestJvm();
    ProcessHandle.of(pid).orElseThrow().destroyForcibly();
    eventually(() -> assertThat(jvm()).isNotEqualTo(pid));
    recoveries++;
    return pid;
  }

  private long newestJvm() {
    return jvms()
        .max(Comparator.comparing(jvm -> jvm.info().startInstant().orElseThrow()))
        .orElseThrow()
        .pid();
  }

  private Leftovers settledLeftovers() {
    awaitSaving();
    List<Leftovers> seen = new ArrayList<>();
    eventually(
        () -> {
          seen.add(leftovers());
          assertThat(seen.get(seen.size() - 1))
              .matches(
                  now ->
                      now.processes == 1
                          && now.files.contains(".log")
                          && !now.files.matches("(?s).*\\.(new|warm).*"));
        });
    return seen.get(seen.size() - 1);
  }

  private Leftovers leftovers() {
    return new Leftovers(
        app.x.ask(new XResource.QueryClients()).get(),
        app.x.ask(new QueryTree(app.root)).get().children().size(),
        gar.descendants().count(),
        session.output("sh", "-c", "echo * .local/state/gar/*"));
  }
}
