package gar.display.ui;

import gar.geometry.Point;
import gar.geometry.Rect;
import gar.ui.Look;
import gar.ui.Markup;
import gar.ui.views.Notification;
import gar.ui.views.NotificationStack;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A question with two buttons at the bottom of the focused monitor, where no notice covers it. The
 * windows keep the keyboard meanwhile, but for Escape.
 */
public final class Question {
  private static final String YES = "yes";
  private static final String NO = "no";

  private record Asked(String text, Runnable yes, Runnable no) {}

  private final PopupStage stage;
  private final Popup popup;
  private @Nullable Asked asked;

  Question(PopupStage stage) {
    this.stage = stage;
    this.popup = stage.newPopup("notice");
    popup.takeClicks(
        press ->
            popup
                .itemAt(new Point(press.rootX(), press.rootY()), NotificationStack.Part.class)
                .map(found -> found.item().key())
                .filter(key -> press.detail() == 1 && List.of(YES, NO).contains(key))
                .ifPresent(key -> answer(key.equals(YES))));
  }

  /** Shows a question in the place of any other. */
  public void ask(String question, String details, String yesLabel, Runnable yes, Runnable no) {
    asked = new Asked(String.join("\n", question, details, yesLabel + "?"), yes, no);
    Rect room = stage.room();
    Look look = stage.look();
    Notification card =
        new Notification(
            0,
            question,
            Markup.escape(details),
            "",
            null,
            List.of(
                new Notification.Action(NO, "Stay (Escape)"),
                new Notification.Action(YES, yesLabel)),
            true,
            false,
            OptionalLong.empty(),
            OptionalInt.empty());
    popup.show(
        new NotificationStack(List.of(card), 0, look, room),
        size -> size.at(size.centredOn(room).x(), room.bottom() - size.height() - look.px(24)));
  }

  public boolean isShowing() {
    return asked != null;
  }

  /** Answers the question, if there is one. */
  public void answer(boolean isYes) {
    Asked open = asked;
    hide();
    if (open != null) {
      (isYes ? open.yes : open.no).run();
    }
  }

  public void hide() {
    asked = null;
    popup.hide();
  }

  List<String> texts() {
    return asked == null ? List.of() : List.of(asked.text);
  }
}
