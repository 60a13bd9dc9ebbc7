package gar.display.ui;

import gar.geometry.Point;
import gar.model.Fullscreen;
import gar.model.State;
import gar.ui.WidgetLayout;
import gar.ui.views.Notification;
import gar.ui.views.NotificationBoard;
import gar.ui.views.NotificationStack;
import gar.x11.protocol.Event;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Shows the notifications of programs in the top right corner of the focused monitor. They take
 * clicks, and never the focus.
 */
public final class NotificationPopup {
  private static final int LEFT_BUTTON = 1;
  private static final int RIGHT_BUTTON = 3;

  private final PopupStage stage;
  private final Popup popup;
  private final NotificationBoard board;
  private final Runnable expire = this::expire;
  private @Nullable NotificationStack shown;
  private OptionalLong timer = OptionalLong.empty();

  public NotificationPopup(PopupStage stage, Notification.Listener listener) {
    this.stage = stage;
    this.popup = stage.newPopup("notification");
    this.board = new NotificationBoard(listener);
    popup.takeClicks(this::on);
  }

  public NotificationBoard board() {
    return board;
  }

  /** Brings the screen up to date with the board and the state. */
  public void draw(State state) {
    if (board.size() == 0 && shown == null) {
      return;
    }
    long now = System.nanoTime() / 1_000_000;
    boolean isBusy =
        Fullscreen.inFront(state.current()).isPresent() || state.current().fullscreen() != null;
    List<Notification> due = board.shownAt(now, isBusy);
    NotificationStack stack =
        due.isEmpty()
            ? null
            : new NotificationStack(
                due, isBusy ? 0 : board.size() - due.size(), stage.look(), stage.room());
    if (stack == null) {
      popup.hide();
    } else if (!stack.equals(shown)) {
      int margin = stack.look().px(12);
      popup.show(
          stack,
          size -> size.at(stack.room().right() - size.width() - margin, stack.room().y() + margin));
    }
    shown = stack;
    if (!board.nextEnd().equals(timer)) {
      timer = board.nextEnd();
      stage.painter.taskQueue.cancel(expire::equals);
      timer.ifPresent(end -> stage.painter.taskQueue.after(end - now + 1, expire));
    }
  }

  /** The drawing that follows each timer takes the notification down. */
  private void expire() {
    timer = OptionalLong.empty();
  }

  private void on(Event.ButtonEvent press) {
    Point point = new Point(press.rootX(), press.rootY());
    if (press.detail() == LEFT_BUTTON
        && popup.itemAt(point, NotificationStack.ClearAll.class).isPresent()) {
      board.dismissAll();
    }
    popup
        .itemAt(point, NotificationStack.Part.class)
        .map(WidgetLayout.Found::item)
        .ifPresent(
            part -> {
              if (press.detail() == LEFT_BUTTON) {
                board.choose(part.id(), part.key());
              } else if (press.detail() <= RIGHT_BUTTON) {
                board.close(part.id(), Notification.Closing.DISMISSED);
              }
            });
  }
}
