package gar.app;

import static java.util.stream.Collectors.joining;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Notices an event loop that does nothing for ten seconds. It sleeps whenever the loop does. */
final class HangDetector {
  private static final long LIMIT_MILLIS = 9_000;

  /** The last second is counted and not timed, so a process that was stopped has not hung. */
  private static final int TICKS = 5;

  private static final long TICK_MILLIS = 200;

  private final Thread loop = Thread.currentThread();
  private final Thread thread = new Thread(this::watch, "hang-detector");
  private final LongSupplier progress;
  private final BooleanSupplier waitsForServer;
  private final Consumer<String> onHang;
  private volatile boolean asleep;

  /**
   * To be made on the loop's thread. {@code progress} gives the time of its last step. A wait for
   * the server is no hang: another client may have grabbed it.
   */
  HangDetector(LongSupplier progress, BooleanSupplier waitsForServer, Consumer<String> onHang) {
    this.progress = progress;
    this.waitsForServer = waitsForServer;
    this.onHang = onHang;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** The loop has woken. */
  void wake() {
    if (asleep) {
      asleep = false;
      LockSupport.unpark(thread);
    }
  }

  /** Where the loop is, innermost first. */
  String stack() {
    return Stream.of(loop.getStackTrace()).map(StackTraceElement::toString).collect(joining(" < "));
  }

  private void watch() {
    try {
      long wokenAt = System.nanoTime();
      for (int stuck = 0; stuck <= TICKS; ) {
        long before = progress.getAsLong();
        Thread.sleep(
            Math.max(
                TICK_MILLIS,
                LIMIT_MILLIS - (System.nanoTime() - Math.max(before, wokenAt)) / 1_000_000));
        asleep = true;
        boolean waiting = waitsForServer.getAsBoolean();
        while (waiting && asleep) {
          LockSupport.park();
        }
        asleep = false;
        wokenAt = waiting ? System.nanoTime() : wokenAt;
        stuck = waiting || progress.getAsLong() != before ? 0 : stuck + 1;
      }
      onHang.accept(stack());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
