package gar.session;

import static java.util.stream.Collectors.joining;

import gar.os.ThreadStat;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Notices an event loop that makes no progress for ten seconds, because it spins or is blocked. A
 * loop that only waits for a processor has not hung. The detector sleeps whenever the loop does.
 */
public final class HangDetector {
  private static final long LIMIT_MILLIS = 9_000;

  /** The last second is counted and not timed, so a process that was stopped has not hung. */
  private static final int TICKS = 5;

  private static final long TICK_MILLIS = 200;

  private final Thread loop = Thread.currentThread();
  private final String loopId = ThreadStat.currentId();
  private final Thread thread = new Thread(this::watch, "hang-detector");
  private final LongSupplier progress;
  private final BooleanSupplier waitsForServer;
  private final Consumer<String> onHang;
  private volatile boolean asleep;

  /**
   * To be made on the loop's thread. {@code progress} gives the time of its last step. A wait for
   * the server is no hang: another client may have grabbed it.
   */
  public HangDetector(
      LongSupplier progress, BooleanSupplier waitsForServer, Consumer<String> onHang) {
    this.progress = progress;
    this.waitsForServer = waitsForServer;
    this.onHang = onHang;
  }

  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** The loop has woken. */
  public void wake() {
    if (asleep) {
      asleep = false;
      LockSupport.unpark(thread);
    }
  }

  /** Where the loop is, innermost first. */
  public String stack() {
    return Stream.of(loop.getStackTrace()).map(StackTraceElement::toString).collect(joining(" < "));
  }

  private void watch() {
    try {
      long wokenAt = System.nanoTime();
      long cpuAtLastLook = 0;
      long cpuBeforeProgress = 0;
      for (int stuck = 0; stuck <= TICKS; ) {
        long before = progress.getAsLong();
        Thread.sleep(
            Math.max(
                TICK_MILLIS,
                LIMIT_MILLIS - (System.nanoTime() - Math.max(before, wokenAt)) / 1_000_000));
        boolean waited = sleepWhileTheLoopWaits();
        wokenAt = waited ? System.nanoTime() : wokenAt;
        long cpu = ThreadStat.of(loopId).cpuNanos();
        if (waited || progress.getAsLong() != before) {
          cpuBeforeProgress = waited ? cpu : cpuAtLastLook;
          stuck = 0;
        } else {
          boolean spins = cpu - cpuBeforeProgress >= LIMIT_MILLIS * 1_000_000;
          stuck = spins || (cpu == cpuAtLastLook && isBlocked()) ? stuck + 1 : 0;
        }
        cpuAtLastLook = cpu;
      }
      onHang.accept(stack());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Says whether the loop was waiting for the server. */
  private boolean sleepWhileTheLoopWaits() {
    asleep = true;
    boolean waiting = waitsForServer.getAsBoolean();
    while (waiting && asleep) {
      LockSupport.park();
    }
    asleep = false;
    return waiting;
  }

  /**
   * A wait with a time-out, as in a blocking call of Lua's, ends by itself. So may a wait for
   * another thread that has work to do.
   */
  private boolean isBlocked() {
    return loop.getState() != Thread.State.TIMED_WAITING && !ThreadStat.isAnyOtherRunnable();
  }
}
