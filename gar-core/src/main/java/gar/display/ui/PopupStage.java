package gar.display.ui;

import gar.api.Reply;
import gar.api.Setting;
import gar.command.Store;
import gar.display.root.CompositorWatch;
import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.model.State;
import gar.placement.WorkArea;
import gar.ui.Look;
import gar.x11.extension.XFixes;
import gar.x11.protocol.Event;
import java.util.ArrayList;
import java.util.List;

/** Makes popups, and tells them how to look and where there is room. */
public final class PopupStage {
  public final AsyncPainter painter;
  public final CompositorWatch compositor;
  public final Store store;
  private final ManagedScreen screen;
  private final List<Popup> popups = new ArrayList<>();

  PopupStage(ManagedScreen screen, Store store, AsyncPainter painter) {
    this.screen = screen;
    this.store = store;
    this.painter = painter;
    this.compositor = new CompositorWatch(screen.x(), screen.selection().screen);
  }

  /** The {@code name} is that in {@code get_surfaces}. */
  public Popup newPopup(String name) {
    Popup popup = new Popup(name, screen, painter);
    popups.add(popup);
    return popup;
  }

  /**
   * Hears of clicks, of a compositor that comes or goes, and of the pictures that the server has
   * copied.
   */
  public void on(Event event) {
    painter.pictures.on(event);
    if (event instanceof XFixes.SelectionNotify notice) {
      compositor.on(notice);
    } else if (event instanceof Event.ButtonEvent button && button.pressed()) {
      List.copyOf(popups).forEach(popup -> popup.on(button));
    }
  }

  public void follow(State state) {
    if (!state.get(Setting.WINDOW_PICTURES)) {
      painter.pictures.forgetAll();
    }
  }

  public Look look() {
    return new Look(
        store.state().settings().popupTheme(),
        store.state().screen().scale(),
        compositor.isRunning());
  }

  /** Gives the work area of the focused monitor. */
  public Rect room() {
    return WorkArea.of(store.state(), store.state().current());
  }

  /** Gives the reply to {@code get_surfaces}. */
  public Reply describe() {
    return Reply.of(
        popups.stream().flatMap(popup -> popup.describe(store.state().screen()).stream()).toList());
  }
}
