package gar.display.input;

import gar.api.Setting;
import gar.command.Store;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.os.TaskQueue;
import java.util.Optional;

/**
 * Takes the pictures of the focused workspace between the press of a modifier and the next key. If
 * that key switches the workspace, the switch need not wait for them.
 */
final class EarlyPictures {
  /** No hand is quicker than this. */
  private static final long DELAY_MILLIS = 15;

  private final Store store;
  private final Frames frames;
  private final TaskQueue taskQueue;
  private final Runnable take = this::take;

  EarlyPictures(Store store, Frames frames, TaskQueue taskQueue) {
    this.store = store;
    this.frames = frames;
    this.taskQueue = taskQueue;
  }

  void onKey(boolean isModifierPress) {
    taskQueue.cancel(take::equals);
    if (isModifierPress && store.state().get(Setting.WINDOW_PICTURES)) {
      taskQueue.after(DELAY_MILLIS, take);
    }
  }

  private void take() {
    store
        .state()
        .current()
        .clients()
        .forEach(
            client -> Optional.ofNullable(frames.of(client.id())).ifPresent(Frame::renewPicture));
  }
}
