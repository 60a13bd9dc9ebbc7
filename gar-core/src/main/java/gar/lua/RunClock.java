package gar.lua;

import gar.os.ThreadStat;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.LongSupplier;

/**
 * Counts the time that one run of Lua has taken: its processor time, and its blocking calls. The
 * time for which a busy machine kept it waiting does not count.
 *
 * <p>The kernel is asked only every few milliseconds, so most callbacks never ask it.
 */
final class RunClock {
  private static final long SAMPLE_NANOS = 5_000_000;

  private final LongSupplier wallNanos;
  private final LongSupplier threadCpuNanos;
  private final Thread owner = Thread.currentThread();

  /** The processor time of each thread at its last sample. Every coroutine has a thread. */
  private final Map<Thread, Long> lastCpu = new WeakHashMap<>(2);

  private long sampledAt;
  private long used;

  RunClock() {
    this(System::nanoTime, () -> ThreadStat.ofCurrentThread().cpuNanos());
  }

  RunClock(LongSupplier wallNanos, LongSupplier threadCpuNanos) {
    this.wallNanos = wallNanos;
    this.threadCpuNanos = threadCpuNanos;
    sampledAt = wallNanos.getAsLong();
  }

  long usedNanos() {
    long now = wallNanos.getAsLong();
    if (now - sampledAt >= SAMPLE_NANOS) {
      long cpu = threadCpuNanos.getAsLong();
      Long last = lastCpu.put(Thread.currentThread(), cpu);
      // Of a thread that has not been sampled yet, most of the time is from before this run.
      long unsampled =
          Thread.currentThread() == owner
              ? SAMPLE_NANOS
              : Math.max(SAMPLE_NANOS, Math.min(cpu, now - sampledAt));
      used += last == null ? unsampled : cpu - last;
      sampledAt = now;
    }
    return used;
  }

  void addBlocked(long nanos) {
    used += nanos;
  }
}
