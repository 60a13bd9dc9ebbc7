package gar.display.render;

import static java.util.Objects.requireNonNull;

import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.os.TaskQueue;
import gar.scene.WindowScene;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the moments at which the pictures of windows are taken for the switcher and the overview.
 */
final class PictureTimes {
  /** A new window gets its first picture once nothing has moved for so long. */
  private static final long SETTLING_MILLIS = 500;

  private final Store store;
  private final Frames frames;
  private final TaskQueue taskQueue;
  private final Runnable takeFirst = this::takeFirst;

  PictureTimes(Store store, Frames frames, TaskQueue taskQueue) {
    this.store = store;
    this.frames = frames;
    this.taskQueue = taskQueue;
  }

  /**
   * Keeps the look of each window that is about to be hidden, or to lose the focus to a window that
   * covers it.
   */
  void beforeDrawing(List<Frame> touched, List<WindowScene> next) {
    for (int i = 0; i < touched.size() && store.state().get(Setting.WINDOW_PICTURES); i++) {
      WindowScene now = requireNonNull(touched.get(i).scene());
      WindowScene later = next.get(i);
      if (now.visible()
          && (!later.visible()
              || (now.focused()
                  && !later.focused()
                  && Lists.any(
                      next,
                      other ->
                          other.focused()
                              && other.frame().intersection(later.frame()).area() > 0)))) {
        touched.get(i).renewPicture();
      }
    }
  }

  /**
   * The moment of a window's hiding may be a bad one for a picture, so each window gets one
   * beforehand.
   */
  void afterMoves() {
    taskQueue.cancel(takeFirst::equals);
    if (store.state().get(Setting.WINDOW_PICTURES)) {
      taskQueue.after(SETTLING_MILLIS, takeFirst);
    }
  }

  private void takeFirst() {
    store
        .state()
        .byAge()
        .forEach(
            window -> Optional.ofNullable(frames.of(window)).ifPresent(Frame::takeFirstPicture));
  }
}
