package gar.display.ui;

import gar.display.root.FramePool;
import gar.os.TaskQueue;
import gar.os.Worker;
import gar.paint.Painter;
import gar.ui.View;
import gar.x11.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;

/** Has pictures painted off the event loop, and brings them back to it. */
public final class AsyncPainter {
  /**
   * A job that is in no hurry waits this long, so that the X server and the applications get the
   * processors first.
   */
  private static final long HOLD_MILLIS = 2;

  /** A reload waits so long for word of missing fonts. */
  private static final long FONT_CHECK_MILLIS = 2000;

  public final Painter painter;
  public final WindowPictures pictures;
  final Connection x;
  final TaskQueue taskQueue;
  private final Worker worker;
  private final List<Runnable> held = new ArrayList<>();
  private boolean begun;

  /**
   * Counts the times that new fonts were found, each of which may change how an unchanged view
   * looks.
   */
  private int fontChanges;

  AsyncPainter(Connection x, TaskQueue taskQueue, Painter painter, Logger log) {
    this.x = x;
    this.taskQueue = taskQueue;
    this.painter = painter;
    this.pictures = new WindowPictures(x, taskQueue);
    this.worker = new Worker("paint", log);
  }

  /**
   * Nothing is painted until this is called, since loading Pango would slow the login's first
   * windows.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  public void begin() {
    worker.execute(() -> Thread.currentThread().setPriority(Thread.MIN_PRIORITY));
    begun = true;
    handOver();
  }

  /**
   * Takes up new fonts, and gives a warning for each of some fonts that is missing. If fontconfig
   * is too slow, there are none.
   */
  public List<String> checkFonts(List<String> names) {
    CompletableFuture<List<String>> missing =
        CompletableFuture.supplyAsync(
            () -> {
              if (painter.reloadFonts()) {
                taskQueue.execute(() -> fontChanges++);
              }
              return painter.checkFonts(names);
            },
            worker);
    try {
      return names.isEmpty() ? List.of() : missing.get(FONT_CHECK_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException slow) {
      return List.of();
    }
  }

  int fontChanges() {
    return fontChanges;
  }

  /** Gives the visual of a window that shows a view. */
  public int visualFor(View view) {
    return view.isTranslucent() ? alphaVisual() : x.setup().visual();
  }

  int alphaVisual() {
    return x.setup().firstVisualOf(FramePool.ALPHA_DEPTH).orElseThrow();
  }

  /**
   * Works something out on the painter's thread, and delivers it on the event loop. It returns the
   * job, which can be cancelled.
   */
  <T> Runnable compute(boolean isUrgent, Supplier<T> work, Consumer<T> delivery) {
    Runnable job =
        () -> {
          T result = work.get();
          taskQueue.execute(() -> delivery.accept(result));
        };
    if (isUrgent && begun) {
      worker.execute(job);
      return job;
    }
    if (held.isEmpty()) {
      taskQueue.after(HOLD_MILLIS, this::handOver);
    }
    held.add(job);
    return job;
  }

  /** Says whether the job had yet to begin, and so never will. */
  boolean cancel(Runnable job) {
    return held.remove(job) || worker.cancel(job);
  }

  private void handOver() {
    if (begun) {
      held.forEach(worker::execute);
      held.clear();
    }
  }
}
