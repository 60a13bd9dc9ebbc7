package gar.display;

import gar.command.Desk;
import gar.input.Binding;
import gar.layout.Bar;
import gar.layout.WorkArea;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.x11.Connection;
import java.util.List;
import java.util.Set;

/** What gar tells the user on the screen: errors, and the list of bindings. */
public final class Notices {
  private static final long ERROR_MILLIS = 15_000;

  private final Desk desk;
  private final Popup error;
  private final Popup bindings;
  private String lastError = "";
  private long lastErrorAt;
  private Set<WindowId> windowsAtListing = Set.of();
  private boolean listing;

  Notices(Connection x, Desk desk, Studio studio) {
    this.desk = desk;
    this.error = new Popup(x, studio);
    this.bindings = new Popup(x, studio);
  }

  /** A callback that fails at every event says so on the screen once a second at most. */
  public void showError(String heading, String text) {
    if (heading.equals(lastError) && System.nanoTime() - lastErrorAt < 1_000_000_000) {
      return;
    }
    lastError = heading;
    lastErrorAt = System.nanoTime();
    Bar.Style style = Bar.Style.of(desk.state());
    Rect area = WorkArea.of(desk.state(), desk.state().current());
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
    Bar.Style style = Bar.Style.of(desk.state());
    Rect area = desk.state().monitorOf(desk.state().current()).area();
    bindings.show(painter -> painter.bindings(live, style, area), size -> size.centredOn(area));
    windowsAtListing = Set.copyOf(desk.state().byAge());
    listing = true;
  }

  /** Hides the list of bindings, and says whether it was showing. */
  boolean hideBindings() {
    boolean was = listing;
    listing = false;
    bindings.hide();
    return was;
  }

  void settle(State state) {
    if (listing && !windowsAtListing.containsAll(state.byAge())) {
      hideBindings();
    }
  }
}
