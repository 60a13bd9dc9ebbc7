package gar.display.ui;

import gar.os.TaskQueue;
import gar.os.Worker;
import gar.paint.Painter;
import gar.paint.Pixels;
import gar.x11.Connection;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Has pictures painted off the event loop, and brings them back to it. */
public final class AsyncPainter {
  /** A job waits this long, so that the X server and the applications get the processors first. */
  private static final long HOLD_MILLIS = 2;

  final TaskQueue taskQueue;
  final GraphicsContext gc;

  private final Connection x;
  private final Worker worker;
  private final Logger log;
  private final List<Runnable> held = new ArrayList<>();
  private boolean begun;
  private @Nullable Painter painter;

  public AsyncPainter(Connection x, TaskQueue taskQueue, Logger log) {
    this.taskQueue = taskQueue;
    this.log = log;
    this.x = x;
    this.worker = new Worker("paint", log);
    this.gc = new GraphicsContext(x.newId());
    x.send(new CreateGC(gc, x.root(), Values.NONE));
  }

  /**
   * Nothing is painted until this is called, since loading Java2D would slow the login's first
   * windows.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  public void begin() {
    worker.execute(() -> Thread.currentThread().setPriority(Thread.MIN_PRIORITY));
    begun = true;
    handOver();
  }

  /** The painter, for what must be worked out on another thread. */
  public synchronized Painter painter() {
    painter = painter == null ? new Painter(log) : painter;
    return painter;
  }

  /** Works something out on the painter's thread, and delivers it on the event loop. */
  public <T> void compute(Function<Painter, T> work, Consumer<T> delivery) {
    hold(jobOf(work, delivery));
  }

  private ServerImage imageOf(Pixels pixels) {
    return new ServerImage(pixels, x.setup(), x.setup().visual());
  }

  /** Returns the job, which can be cancelled. */
  Runnable paint(Function<Painter, Pixels> subject, Consumer<ServerImage> delivery) {
    Runnable job = jobOf(with -> imageOf(subject.apply(with)), delivery);
    hold(job);
    return job;
  }

  /** Says whether the job had yet to begin, and so never will. */
  boolean cancel(Runnable job) {
    return held.remove(job) || worker.cancel(job);
  }

  private void hold(Runnable job) {
    if (held.isEmpty()) {
      taskQueue.after(HOLD_MILLIS, this::handOver);
    }
    held.add(job);
  }

  private void handOver() {
    if (begun) {
      held.forEach(worker::execute);
      held.clear();
    }
  }

  private <T> Runnable jobOf(Function<Painter, T> work, Consumer<T> delivery) {
    return () -> {
      T result = work.apply(painter());
      taskQueue.execute(() -> delivery.accept(result));
    };
  }
}
