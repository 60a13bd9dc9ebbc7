package gar.display.render;

import gar.collect.Lists;
import gar.os.TaskQueue;
import gar.scene.Glide;
import gar.scene.Scene;
import gar.scene.WindowScene;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link Glide}: it reads the time, and wakes the event loop for each step. At rest it
 * sets no timer.
 */
final class GlideClock {
  /** With the time that a step takes, this gives more than 60 steps a second. */
  private static final long STEP_MILLIS = 12;

  private final TaskQueue taskQueue;
  private final BooleanSupplier isClicking;
  private final BooleanSupplier isDragging;
  private Glide glide = Glide.AT_REST;
  private long now;
  private boolean isDue;
  private boolean isTimerSet;
  private boolean mustEnd;
  private boolean waits;

  /**
   * Makes a clock that asks what the pointer is doing, but only during a glide.
   *
   * @param isClicking whether a button is down in a window. Nothing may move then, or the click
   *     would end somewhere else.
   * @param isDragging whether a drag is under way, which goes by where the columns will be
   */
  GlideClock(TaskQueue taskQueue, BooleanSupplier isClicking, BooleanSupplier isDragging) {
    this.taskQueue = taskQueue;
    this.isClicking = isClicking;
    this.isDragging = isDragging;
  }

  /**
   * Has the next drawing show the columns where they belong, and says whether they are not there
   * yet.
   */
  boolean finish() {
    mustEnd = !glide.isAtRest();
    isDue |= mustEnd;
    return mustEnd;
  }

  /** Says whether the screen must be drawn though the state is the same. */
  boolean isStepDue() {
    return isDue;
  }

  /**
   * Takes a step, and gives the windows of the {@code next} scene that may have changed, as X is to
   * have them.
   */
  List<WindowScene> step(@Nullable Scene last, Scene next) {
    boolean wasMoving = !glide.isAtRest();
    long before = now;
    // Between steps the time stands still, or each event that a step causes would cause another.
    now = isDue || !wasMoving ? System.nanoTime() : now;
    glide = waits ? glide.pausedBetween(before, now) : glide;
    glide = last == null || last == next ? glide : glide.toward(last, next, now);
    waits = !glide.isAtRest() && isClicking.getAsBoolean();
    if (!glide.isAtRest()
        && (mustEnd || isDragging.getAsBoolean() || (!waits && glide.isOverAt(now)))) {
      glide = Glide.AT_REST;
    }
    isDue = false;
    mustEnd = false;
    if (!glide.isAtRest() && !isTimerSet) {
      isTimerSet = true;
      taskQueue.after(STEP_MILLIS, this::onTimer);
    }
    return Lists.map(
        wasMoving ? next.windows() : next.changedSince(last),
        scene -> scene.clip() == null ? scene : scene.lagging(glide.lagOf(scene.window(), now)));
  }

  private void onTimer() {
    isTimerSet = false;
    isDue = !glide.isAtRest();
  }
}
