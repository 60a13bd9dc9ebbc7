package gar.display.ui;

import gar.collect.Lists;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.os.TaskQueue;
import gar.paint.Notice;
import gar.placement.WorkArea;
import gar.scene.TitleStrip;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;

/** Tells the user things, at the top of the focused monitor. */
public final class Notices {
  private static final long PROBLEM_MILLIS = 15_000;

  /** A newer one pushes out the oldest. */
  private static final int MAX_SHOWN = 4;

  private final Store store;
  private final TaskQueue taskQueue;
  private final Logger log;
  private final Popup popup;

  /** Each with the task that will take it away. */
  private final Map<Notice, Runnable> shown = new LinkedHashMap<>();

  Notices(ManagedScreen screen, Store store, AsyncPainter painter, Logger log) {
    this.store = store;
    this.taskQueue = painter.taskQueue;
    this.log = log;
    this.popup = new Popup(screen, painter);
  }

  /** Logs an error, and shows it. */
  public void error(String heading, String text) {
    log.error(heading + ": " + text);
    problem(heading, text);
  }

  /** Shows a problem that is in the log already. */
  public void problem(String heading, String text) {
    show(new Notice(heading, text, true), PROBLEM_MILLIS);
  }

  public void inform(String text, double seconds) {
    show(new Notice("", text, false), Math.round(1000 * seconds));
  }

  public void hideProblems() {
    Lists.filter(List.copyOf(shown.keySet()), Notice::isProblem).forEach(this::hide);
  }

  List<String> texts() {
    return Lists.map(List.copyOf(shown.keySet()), Notice::plainText);
  }

  /**
   * One that shows already just stays longer, so a callback that fails at every event costs no
   * painting.
   */
  private void show(Notice notice, long millis) {
    Runnable expiry = () -> hide(notice);
    Runnable earlier = shown.put(notice, expiry);
    taskQueue.after(millis, expiry);
    if (earlier != null) {
      taskQueue.cancel(task -> task == earlier);
    } else if (shown.size() > MAX_SHOWN) {
      hide(shown.keySet().iterator().next());
    } else {
      draw();
    }
  }

  private void hide(Notice notice) {
    Runnable expiry = shown.remove(notice);
    taskQueue.cancel(task -> task == expiry);
    draw();
  }

  private void draw() {
    if (shown.isEmpty()) {
      popup.hide();
      return;
    }
    List<Notice> notices = List.copyOf(shown.keySet());
    TitleStrip.Style style = TitleStrip.Style.of(store.state());
    Rect area = WorkArea.of(store.state(), store.state().current());
    popup.show(
        painter -> painter.notices(notices, style, area),
        size -> size.at(size.centredOn(area).x(), area.y() + (int) (24 * style.scale())));
  }
}
