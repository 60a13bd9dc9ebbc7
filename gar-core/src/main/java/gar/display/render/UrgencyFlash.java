package gar.display.render;

import static java.util.Objects.requireNonNull;

import gar.api.Setting;
import gar.command.Change;
import gar.command.Store;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.model.WindowState;
import gar.os.TaskQueue;
import gar.scene.WindowScene;
import gar.tree.WindowId;

/** Flashes the border of a window that has become urgent, and ends an urgency that lingers. */
public record UrgencyFlash(TaskQueue taskQueue, Store store, Frames frames) {
  private static final int FLASHES = 3;
  private static final long MILLIS = 200;

  /** To be called before a frame takes its next scene. */
  void watch(Frame frame, WindowScene next) {
    WindowScene last = requireNonNull(frame.scene());
    if (next.is(WindowState.URGENT)
        && next.visible()
        && (last == next || !last.is(WindowState.URGENT))) {
      flash(frame, 2 * FLASHES);
    }
    if (next.is(WindowState.URGENT)
        && next.focused()
        && (last == next || !last.focused() || !last.is(WindowState.URGENT))) {
      taskQueue.after(
          Math.round(store.state().get(Setting.URGENCY_LINGERS) * 1000), () -> calm(frame.id()));
    }
  }

  private void calm(WindowId window) {
    if (store.state().find(window).isPresent()) {
      store.dispatch(new Change.StateRequested(window, WindowState.URGENT, false));
    }
  }

  private void flash(Frame frame, int stepsLeft) {
    taskQueue.after(
        MILLIS,
        () -> {
          WindowScene scene = requireNonNull(frame.scene());
          if (frames.of(frame.id()) == frame && scene.is(WindowState.URGENT)) {
            frame.paintBorder(
                stepsLeft % 2 == 0
                    ? store.state().get(Setting.BORDER_COLOR_UNFOCUSED)
                    : scene.borderColor());
            if (stepsLeft > 1) {
              flash(frame, stepsLeft - 1);
            }
          }
        });
  }
}
