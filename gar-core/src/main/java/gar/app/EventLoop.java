package gar.app;

import gar.display.Display;
import gar.display.ErrorBoundary;
import gar.os.TaskQueue;
import gar.session.HeapTrimmer;
import gar.x11.Connection;
import java.util.OptionalLong;
import org.slf4j.Logger;

/** Reads all input, lays out once, sends the difference, and sleeps. */
final class EventLoop {
  /** While windows keep coming, the screen is drawn at least this often. */
  private static final long MAX_BURST_NANOS = 100_000_000;

  /**
   * A sync goes round again while the server's events give gar more to send. A round with a key
   * does not count, because a frozen keyboard hands over its keys one by one.
   */
  private static final int SYNC_ROUNDS = 5;

  private final Connection x;
  private final Display display;
  private final TaskQueue taskQueue;
  private final IpcHandler ipc;
  private final Runnable render;
  private final ErrorBoundary boundary;
  private final HeapTrimmer heap;

  /** {@code render} runs the config's handlers and queues the requests that show the state. */
  EventLoop(
      Connection x,
      Display display,
      TaskQueue taskQueue,
      IpcHandler ipc,
      Runnable render,
      Logger log) {
    this.x = x;
    this.display = display;
    this.taskQueue = taskQueue;
    this.ipc = ipc;
    this.render = render;
    this.heap = new HeapTrimmer(taskQueue);
    this.boundary = new ErrorBoundary(log);
  }

  void turn() {
    // Counted before X is read, so that a request sees whatever its client did on X before it.
    int requests = taskQueue.tasksWaiting();
    long start = System.nanoTime();
    long keys = display.keyEvents();
    boolean heard = x.poll();
    boolean more = true;
    while (more) {
      more =
          display.handleEvents(ipc.wantsKeys())
              && System.nanoTime() - start < MAX_BURST_NANOS
              && x.poll();
    }
    taskQueue.runDeferred(boundary); // A request sees the whole effect of an earlier key.
    if ((heard || display.keyEvents() != keys) && taskQueue.millisToNext().orElse(1) == 0) {
      draw(); // A key or a new window does not wait for a task.
    }
    taskQueue.runDue(requests, boundary);
    taskQueue.runDeferred(boundary);
    draw();
    if (ipc.wantsSync()) {
      syncWithServer();
    }
    ipc.sendReplies(boundary);
  }

  /** Sleeps until there is input, a task or a timer. */
  void await() {
    heap.check();
    OptionalLong millis = taskQueue.millisToNext();
    if (millis.orElse(1) > 0) {
      x.await(millis.orElse(0));
    }
  }

  void draw() {
    render.run();
    x.flush();
  }

  private void syncWithServer() {
    finishGlide();
    long synced = -1;
    int rounds = 0;
    while (rounds < SYNC_ROUNDS && (synced != x.requests() || taskQueue.hasDeferred())) {
      long keys = display.keyEvents();
      x.sync();
      synced = x.requests();
      display.handleEvents(false);
      taskQueue.runDeferred(boundary);
      draw();
      finishGlide();
      rounds += display.keyEvents() == keys ? 1 : 0;
    }
    if (synced != x.requests()) {
      x.sync();
    }
  }

  private void finishGlide() {
    if (display.finishGlide()) {
      draw();
    }
  }
}
