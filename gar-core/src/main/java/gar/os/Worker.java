package gar.os;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;

/** A thread that does slow things in order, off the event loop. It starts with its first job. */
public final class Worker implements Executor {
  /**
   * Lua, JSON and trees are all walked by recursion, and need more stack than a thread has by
   * default.
   */
  public static final long STACK_BYTES = 16 << 20;

  private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
  private final Thread thread;
  private final Logger log;

  public Worker(String name, Logger log) {
    this.log = log;
    this.thread = new Thread(null, this::work, name, STACK_BYTES);
    thread.setDaemon(true);
  }

  @Override
  public synchronized void execute(Runnable job) {
    jobs.add(job);
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
  }

  /** Takes back a job that has not begun, and says whether it could. */
  public boolean cancel(Runnable job) {
    return jobs.remove(job);
  }

  /** Waits, for a few seconds at most, until every job so far is done. */
  public void finish() {
    CountDownLatch done = new CountDownLatch(1);
    execute(done::countDown);
    try {
      if (!done.await(3, TimeUnit.SECONDS)) {
        log.warn("gave up waiting for the " + thread.getName() + " thread");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    while (true) {
      try {
        jobs.take().run();
      } catch (InterruptedException e) {
        return;
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        log.error(Logging.BUG, e);
      }
    }
  }
}
