package gar.display.input;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.ClickArea;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Client;
import gar.ops.drag.Drag;
import gar.tree.WindowId;
import gar.ui.views.TitleStrip;
import gar.x11.protocol.Event.ButtonEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The buttons and the wheel, over a title or a strip of tabs. */
final class TitleClicks {
  private static final int DOUBLE_CLICK_MILLIS = 400;
  private static final int MIDDLE = 2;
  private static final int WHEEL_UP = 4;

  private static final int WHEEL_LEFT = 6;
  private static final int WHEEL_RIGHT = 7;

  private final Store store;
  private final BindingPresses presses;
  private final DragGrab dragGrab;
  private final Consumer<Client> focus;
  private @Nullable WindowId lastClicked;
  private int lastClickTime;

  TitleClicks(Store store, BindingPresses presses, DragGrab dragGrab, Consumer<Client> focus) {
    this.store = store;
    this.presses = presses;
    this.dragGrab = dragGrab;
    this.focus = focus;
  }

  /**
   * Acts on a press, and says whether it was on the strip, which begins at the corner of {@code
   * area}.
   */
  boolean on(TitleStrip strip, Rect area, boolean isTabs, ButtonEvent event) {
    Point within = new Point(event.rootX() - area.x(), event.rootY() - area.y());
    TitleStrip.Tab tab = strip.tabAt(within).orElse(null);
    if (tab == null) {
      return false;
    }
    TitleStrip.Title title = tab.title();
    int button = event.detail();
    if (clientOf(title)
        .filter(
            client ->
                presses.onFrame(ClickArea.TITLEBAR, event, client, () -> focus.accept(client)))
        .isPresent()) {
      return true;
    }
    if (button >= WHEEL_UP && button <= WHEEL_RIGHT) {
      step(strip.titles(), button == WHEEL_UP || button == WHEEL_LEFT ? -1 : 1);
    } else if ((button == MIDDLE && isTabs)
        || (button == Grabs.MOVE_BUTTON && tab.isCloseButton())) {
      Lists.filter(title.windows(), id -> store.state().find(id).isPresent())
          .forEach(id -> store.dispatch(Call.to(Command.CLOSE).with(Parameter.WINDOW, id.value())));
    } else if (button <= Grabs.RESIZE_BUTTON) {
      clientOf(title).ifPresent(client -> press(client, title.windows().size() == 1, event));
    }
    return true;
  }

  /**
   * The state says which tab is shown, since the wheel may turn several times before the strip is
   * drawn again.
   */
  private void step(List<TitleStrip.Title> titles, int by) {
    List<WindowId> windows = Lists.map(titles, TitleStrip.Title::window);
    store
        .state()
        .lastFocused(client -> windows.contains(client.id()))
        .map(client -> Math.max(0, Math.min(windows.indexOf(client.id()) + by, titles.size() - 1)))
        .flatMap(next -> clientOf(titles.get(next)))
        .ifPresent(focus);
  }

  private void press(Client client, boolean isOneWindow, ButtonEvent event) {
    focus.accept(client);
    if (event.detail() != Grabs.MOVE_BUTTON || !isOneWindow) {
      return;
    }
    boolean twice =
        client.id().equals(lastClicked) && event.time() - lastClickTime <= DOUBLE_CLICK_MILLIS;
    lastClicked = twice ? null : client.id();
    lastClickTime = event.time();
    Point point = new Point(event.rootX(), event.rootY());
    if (twice) {
      store.dispatch(Call.to(Command.TOGGLE_MAXIMIZE).with(Parameter.WINDOW, client.id().value()));
    } else if (Drag.mayBegin(store.state(), client, Setting.TileDragging.TITLEBAR)) {
      Drag.move(store.state(), client, point)
          .ifPresent(drag -> dragGrab.begin(drag, point, event.detail()));
    }
  }

  private Optional<Client> clientOf(TitleStrip.Title title) {
    return store.state().find(title.window());
  }
}
