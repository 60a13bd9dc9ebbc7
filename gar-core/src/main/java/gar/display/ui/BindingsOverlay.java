package gar.display.ui;

import gar.config.Binding;
import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.model.State;
import gar.paint.KeySheet;
import gar.placement.WorkArea;
import gar.scene.TitleStrip;
import gar.tree.WindowId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The key sheet on the screen. It goes at the next binding or window, at Escape, or at a click. */
public final class BindingsOverlay {
  private final Popup popup;
  private Set<WindowId> windowsAtStart = Set.of();
  private @Nullable KeySheet shown;

  BindingsOverlay(ManagedScreen screen, AsyncPainter painter) {
    this.popup = new Popup(screen, painter);
  }

  public void show(State state, List<Binding> bindings, List<String> footer) {
    TitleStrip.Style style = TitleStrip.Style.of(state);
    Rect area = WorkArea.of(state, state.current());
    KeySheet sheet = new KeySheet("gar keys  ·  Escape closes this", bindings, footer);
    popup.show(painter -> painter.keys(sheet, style, area), size -> size.centredOn(area));
    windowsAtStart = Set.copyOf(state.byAge());
    shown = sheet;
  }

  public boolean isShowing() {
    return shown != null;
  }

  /** Runs a binding. If the sheet was showing it goes, even for the key that shows it. */
  public void hideAround(Runnable binding) {
    boolean wasShowing = isShowing();
    binding.run();
    if (wasShowing) {
      hide();
    }
  }

  public void hideIfAWindowOpened(State state) {
    if (isShowing() && !windowsAtStart.containsAll(state.byAge())) {
      hide();
    }
  }

  public void hide() {
    shown = null;
    popup.hide();
  }

  List<String> texts() {
    return shown == null ? List.of() : List.of(shown.plainText());
  }
}
