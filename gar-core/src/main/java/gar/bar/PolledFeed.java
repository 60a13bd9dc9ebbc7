package gar.bar;

import gar.os.TaskQueue;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a module again and again, at the whole multiples of its interval. */
public final class PolledFeed implements Feed {
  private static final long BACKSTOP_MILLIS = 1000;

  private final Context context;
  private final long millis;
  private final boolean byWallClock;
  private final Supplier<List<BarBlock>> reading;
  private final Runnable backstop = this::refresh;
  private volatile @Nullable Thread thread;

  /** A feed that waits {@code byWallClock} is right at once after a suspend. */
  public PolledFeed(
      Context context, long millis, boolean byWallClock, Supplier<List<BarBlock>> reading) {
    this.context = context;
    this.millis = millis;
    this.byWallClock = byWallClock;
    this.reading = reading;
  }

  @Override
  public void run() throws InterruptedException {
    thread = Thread.currentThread();
    while (!Thread.interrupted()) {
      context.output().accept(reading.get());
      sleep();
    }
    throw new InterruptedException();
  }

  @Override
  public void refresh() {
    LockSupport.unpark(thread);
  }

  /**
   * If the wall clock is set back, a wait by it would last too long, so a timer of the loop's
   * stands behind it.
   */
  private void sleep() {
    long now = System.currentTimeMillis();
    long next = (now / millis + 1) * millis;
    TaskQueue loop = context.loop();
    if (byWallClock) {
      loop.execute(
          () -> {
            loop.cancel(task -> task == backstop);
            loop.after(next - now + BACKSTOP_MILLIS, backstop);
          });
      LockSupport.parkUntil(next);
    } else {
      LockSupport.parkNanos((next - now + 1) * 1_000_000);
    }
  }
}
