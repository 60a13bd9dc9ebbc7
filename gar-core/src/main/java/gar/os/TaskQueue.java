package gar.os;

import java.util.ArrayDeque;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Work that waits for the event loop: tasks from any thread, and timers. */
public final class TaskQueue implements Executor {
  /** So that a flood of tasks or timers cannot keep a key press waiting. */
  private static final long TURN_NANOS = 1_000_000;

  private record Timer(long due, long order, Runnable task) implements Comparable<Timer> {
    @Override
    public int compareTo(Timer other) {
      return due != other.due ? Long.signum(due - other.due) : Long.compare(order, other.order);
    }
  }

  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Queue<Timer> timers = new PriorityQueue<>();
  private final Queue<Runnable> deferred = new ArrayDeque<>();
  private final Runnable wakeUp;
  private final AtomicInteger waiting = new AtomicInteger();
  private long timersSet;

  public TaskQueue(Runnable wakeUp) {
    this.wakeUp = wakeUp;
  }

  /** For any thread. */
  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    waiting.incrementAndGet();
    wakeUp.run();
  }

  /** For the loop's thread. */
  public void after(long millis, Runnable task) {
    timers.add(new Timer(System.nanoTime() + millis * 1_000_000, timersSet++, task));
  }

  /** For the loop's thread: the rest of an action, which is done before the screen shows it. */
  public void defer(Runnable task) {
    deferred.add(task);
  }

  public boolean hasDeferred() {
    return !deferred.isEmpty();
  }

  /** Hands a runner the deferred tasks. What they defer in their turn has to wait. */
  public void runDeferred(Executor runner) {
    for (int left = deferred.size(); left > 0; left--) {
      runner.execute(deferred.remove());
    }
  }

  /** Takes tasks off the timers, as when the config that set them has gone. */
  public void cancel(Predicate<Runnable> unwanted) {
    timers.removeIf(timer -> unwanted.test(timer.task));
  }

  /** How many tasks have come so far. */
  public int tasksWaiting() {
    return waiting.get();
  }

  /** Hands a runner one turn's worth of the timers that are due, and of the first so many tasks. */
  public void runDue(int taskCount, Executor runner) {
    long start = System.nanoTime();
    boolean more = true;
    for (int taken = 0; more; taken++) {
      Runnable task = taken < taskCount ? tasks.poll() : null;
      if (task != null) {
        waiting.decrementAndGet();
        runner.execute(task);
      }
      boolean due = !timers.isEmpty() && timers.element().due - start <= 0;
      if (due) {
        runner.execute(timers.remove().task);
      }
      more = (task != null || due) && System.nanoTime() - start < TURN_NANOS;
    }
  }

  /** Milliseconds until there is work, which may be none; empty if nothing is planned. */
  public OptionalLong millisToNext() {
    if (!tasks.isEmpty() || hasDeferred()) {
      return OptionalLong.of(0);
    }
    return timers.isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(
            Math.max(0, (timers.element().due - System.nanoTime() + 999_999) / 1_000_000));
  }
}
