package gar.display.ui;

import gar.collect.Lists;
import gar.os.TaskQueue;
import gar.ui.views.Notice;
import gar.ui.views.NoticeBoard;
import gar.ui.views.NoticeStack;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Tells the user things, at the top of the focused monitor. */
public final class Notices {
  private static final long PROBLEM_MILLIS = 15_000;

  private final PopupStage stage;
  private final Logger log;
  private final Popup popup;
  private final NoticeBoard board = new NoticeBoard();
  private final Runnable redraw = this::draw;
  private @Nullable NoticeStack shown;

  Notices(PopupStage stage, Logger log) {
    this.stage = stage;
    this.log = log;
    this.popup = stage.newPopup("notice");
  }

  /** Logs an error, and shows it. */
  public void error(String heading, String text) {
    log.error(heading + ": " + text);
    problem(heading, text);
  }

  /** Shows a problem that is in the log already. */
  public void problem(String heading, String text) {
    board.add(Notice.problem(heading, text), Optional.empty(), now() + PROBLEM_MILLIS);
    draw();
  }

  public void show(Notice notice, double seconds, Optional<String> id) {
    board.add(notice, id, now() + Math.round(1000 * seconds));
    draw();
  }

  public void hideProblems() {
    board.removeProblems();
    draw();
  }

  /** Draws the notices again if the theme or the compositor has changed under them. */
  void followLook() {
    if (shown != null && !shown.look().equals(stage.look())) {
      draw();
    }
  }

  List<String> texts() {
    return Lists.map(board.notices(), Notice::plainText);
  }

  private void draw() {
    long now = now();
    TaskQueue loop = stage.painter.taskQueue;
    loop.cancel(task -> task == redraw);
    board.expire(now).ifPresent(next -> loop.after(next - now, redraw));
    if (board.notices().isEmpty()) {
      shown = null;
      popup.hide();
      return;
    }
    NoticeStack stack = new NoticeStack(board.notices(), stage.look(), stage.room());
    shown = stack;
    popup.show(
        stack,
        size -> size.at(size.centredOn(stack.room()).x(), stack.room().y() + stack.look().px(24)));
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
