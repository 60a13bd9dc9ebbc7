package gar.display.ui;

import gar.config.Binding;
import gar.display.root.ManagedScreen;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.scene.TitleStrip;
import java.util.List;
import java.util.Set;

/** The list of bindings on the screen. It goes at the next binding or window. */
public final class BindingsOverlay {
  private final Popup popup;
  private Set<WindowId> windowsAtStart = Set.of();
  private boolean showing;

  public BindingsOverlay(ManagedScreen screen, AsyncPainter painter) {
    this.popup = new Popup(screen, painter);
  }

  public void show(State state, List<Binding> bindings) {
    TitleStrip.Style style = TitleStrip.Style.of(state);
    Rect area = state.monitorOf(state.current()).area();
    popup.show(painter -> painter.bindings(bindings, style, area), size -> size.centredOn(area));
    windowsAtStart = Set.copyOf(state.byAge());
    showing = true;
  }

  /** Runs a binding. If the list was showing it goes, even for the key that shows it. */
  public void hideAround(Runnable binding) {
    boolean wasShowing = showing;
    binding.run();
    if (wasShowing) {
      hide();
    }
  }

  public void afterRender(State state) {
    if (showing && !windowsAtStart.containsAll(state.byAge())) {
      hide();
    }
  }

  private void hide() {
    showing = false;
    popup.hide();
  }
}
