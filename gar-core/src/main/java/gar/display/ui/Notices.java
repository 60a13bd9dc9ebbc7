package gar.display.ui;

import gar.command.Store;
import gar.config.Binding;
import gar.layout.WorkArea;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.scene.TitleStrip;
import gar.x11.Connection;
import java.util.List;
import java.util.Set;

/** What gar tells the user on the screen: errors, and the list of bindings. */
public final class Notices {
  private static final long ERROR_MILLIS = 15_000;

  private final Store store;
  private final Popup error;
  private final Popup bindings;
  private String lastError = "";
  private long lastErrorAt;
  private Set<WindowId> windowsAtListing = Set.of();
  private boolean listing;

  public Notices(Connection x, Store store, AsyncPainter painter) {
    this.store = store;
    this.error = new Popup(x, painter);
    this.bindings = new Popup(x, painter);
  }

  /** A callback that fails at every event says so on the screen once a second at most. */
  public void showError(String heading, String text) {
    if (heading.equals(lastError) && System.nanoTime() - lastErrorAt < 1_000_000_000) {
      return;
    }
    lastError = heading;
    lastErrorAt = System.nanoTime();
    TitleStrip.Style style = TitleStrip.Style.of(store.state());
    Rect area = WorkArea.of(store.state(), store.state().current());
    error.show(
        painter -> painter.notice(heading, text, style, area),
        size -> size.at(size.centredOn(area).x(), area.y() + (int) (24 * style.scale())));
    error.hideAfter(ERROR_MILLIS);
  }

  public void hideError() {
    lastError = "";
    error.hide();
  }

  public void showBindings(List<Binding> live) {
    TitleStrip.Style style = TitleStrip.Style.of(store.state());
    Rect area = store.state().monitorOf(store.state().current()).area();
    bindings.show(painter -> painter.bindings(live, style, area), size -> size.centredOn(area));
    windowsAtListing = Set.copyOf(store.state().byAge());
    listing = true;
  }

  /** Hides the list of bindings, and says whether it was showing. */
  public boolean hideBindings() {
    boolean was = listing;
    listing = false;
    bindings.hide();
    return was;
  }

  public void afterRender(State state) {
    if (listing && !windowsAtListing.containsAll(state.byAge())) {
      hideBindings();
    }
  }
}
