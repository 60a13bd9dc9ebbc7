package gar.display.ui;

import gar.command.Store;
import gar.os.TaskQueue;
import gar.x11.Connection;
import org.slf4j.Logger;

/** What gar shows the user over the windows, and the painter that draws it. */
public record Popups(AsyncPainter painter, ErrorPopup error, BindingsOverlay bindings) {
  public static Popups create(Connection x, Store store, TaskQueue taskQueue, Logger log) {
    AsyncPainter painter = new AsyncPainter(x, taskQueue, log);
    return new Popups(
        painter, new ErrorPopup(x, store, painter, log), new BindingsOverlay(x, painter));
  }
}
