package gar.display.ui;

import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.os.TaskQueue;
import org.slf4j.Logger;

/** What gar shows the user over the windows, and the painter that draws it. */
public record Popups(AsyncPainter painter, ErrorPopup error, BindingsOverlay bindings) {
  public static Popups create(ManagedScreen screen, Store store, TaskQueue taskQueue, Logger log) {
    AsyncPainter painter = new AsyncPainter(screen.x(), taskQueue, log);
    return new Popups(
        painter, new ErrorPopup(screen, store, painter, log), new BindingsOverlay(screen, painter));
  }
}
