package gar.display.ui;

import gar.command.Store;
import gar.config.Binding;
import gar.display.root.ManagedScreen;
import gar.model.State;
import gar.os.TaskQueue;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;

/** What gar shows the user over the windows, and the painter that draws it. */
public record Popups(
    AsyncPainter painter, Notices notices, BindingsOverlay bindings, KeyHints hints) {
  public static Popups create(ManagedScreen screen, Store store, TaskQueue taskQueue, Logger log) {
    AsyncPainter painter = new AsyncPainter(screen.x(), taskQueue, log);
    return new Popups(
        painter,
        new Notices(screen, store, painter, log),
        new BindingsOverlay(screen, painter),
        new KeyHints(screen, store, painter));
  }

  /**
   * Takes down what no longer holds. {@code waiting} is what is left of the key sequences that are
   * under way.
   */
  public void hideOutdated(State state, List<Binding> all, List<Binding> waiting) {
    bindings.hideIfAWindowOpened(state);
    hints.followMode(state, all, waiting);
  }

  /** The text of each that shows. */
  public List<String> texts() {
    return Stream.of(notices.texts(), bindings.texts(), hints.texts())
        .flatMap(List::stream)
        .toList();
  }
}
