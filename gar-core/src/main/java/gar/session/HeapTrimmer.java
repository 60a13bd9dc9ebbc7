package gar.session;

import gar.os.TaskQueue;

/**
 * Gives memory back after the heap has grown, as it does in a burst of windows or for Lua that runs
 * away.
 */
public final class HeapTrimmer {
  private static final long DELAY_MILLIS = 1000;
  private static final long SLACK_BYTES = 4 << 20;

  private final TaskQueue taskQueue;
  private long limit = Runtime.getRuntime().totalMemory() + 2 * SLACK_BYTES;

  public HeapTrimmer(TaskQueue taskQueue) {
    this.taskQueue = taskQueue;
  }

  /** For the event loop, before it sleeps. */
  public void check() {
    if (Runtime.getRuntime().totalMemory() > limit) {
      limit = Long.MAX_VALUE;
      taskQueue.after(DELAY_MILLIS, this::trim);
    }
  }

  private void trim() {
    System.gc();
    limit = Runtime.getRuntime().totalMemory() * 3 / 2 + SLACK_BYTES;
  }
}
