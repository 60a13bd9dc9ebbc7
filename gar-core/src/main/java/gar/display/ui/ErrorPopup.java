package gar.display.ui;

import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.layout.WorkArea;
import gar.model.Rect;
import gar.scene.TitleStrip;
import org.slf4j.Logger;

/** Tells the user of an error, in the log and at the top of the focused monitor. */
public final class ErrorPopup {
  private static final long SHOWN_MILLIS = 15_000;

  private final Store store;
  private final Logger log;
  private final Popup popup;
  private String lastMessage = "";
  private long lastShownAt;

  public ErrorPopup(ManagedScreen screen, Store store, AsyncPainter painter, Logger log) {
    this.store = store;
    this.log = log;
    this.popup = new Popup(screen, painter);
  }

  /** A callback that fails at every event says so on the screen once a second at most. */
  public void show(String heading, String text) {
    log.error(heading + ": " + text);
    if ((heading + text).equals(lastMessage) && System.nanoTime() - lastShownAt < 1_000_000_000) {
      return;
    }
    lastMessage = heading + text;
    lastShownAt = System.nanoTime();
    TitleStrip.Style style = TitleStrip.Style.of(store.state());
    Rect area = WorkArea.of(store.state(), store.state().current());
    popup.show(
        painter -> painter.notice(heading, text, style, area),
        size -> size.at(size.centredOn(area).x(), area.y() + (int) (24 * style.scale())));
    popup.hideAfter(SHOWN_MILLIS);
  }

  public void hide() {
    lastMessage = "";
    popup.hide();
  }
}
