package gar.display.menu;

import gar.api.Call;
import gar.api.Command;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.collect.Lists;
import gar.display.ui.Popup;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.menu.Keystroke;
import gar.menu.SwitcherView;
import gar.menu.WindowCard;
import gar.model.Client;
import gar.model.State;
import gar.ops.focus.RecentWindows;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One walk of alt+Tab with {@code switcher}. The order is that of its start, and the focus stays
 * until its end.
 */
final class Switcher implements Menu {
  /** A tap that is over sooner than this shows nothing. */
  private static final long DELAY_MILLIS = 150;

  private final MenuContext context;
  private final Popup popup;
  private final Rect room;
  private final List<WindowId> windows;
  private int selected;
  private boolean isShowing;
  private @Nullable State drawn;
  private long drawnCards;

  /** Begins at the focused window, so that a step leads to the one before it. */
  Switcher(MenuContext context, Popup popup, NextPrev step) {
    State state = context.state();
    this.context = context;
    this.popup = popup;
    this.room = context.stage().room();
    this.windows = new ArrayList<>(Lists.map(RecentWindows.reachable(state), Client::id));
    int focused = state.focused().map(client -> windows.indexOf(client.id())).orElse(-1);
    selected = focused < 0 ? 0 : step.from(focused, windows.size());
    context.taskQueue().after(DELAY_MILLIS, this::appear);
  }

  void step(NextPrev step) {
    select(step.from(selected, Math.max(1, windows.size())));
  }

  /** Goes to the selected window. */
  void finish() {
    dropClosed(context.state());
    context.host().close();
    if (!windows.isEmpty()) {
      context.dispatch(
          "switcher",
          List.of(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, windows.get(selected).value())));
    }
  }

  @Override
  public void on(Keystroke stroke) {
    if (stroke == Keystroke.Key.ACCEPT) {
      finish();
    } else if (stroke == Keystroke.Key.NEXT || stroke == Keystroke.Key.PREVIOUS) {
      step(stroke == Keystroke.Key.NEXT ? NextPrev.NEXT : NextPrev.PREV);
    } else if (stroke instanceof Keystroke.Key key && !windows.isEmpty()) {
      key.direction()
          .ifPresent(
              way ->
                  select(
                      SwitcherView.Grid.of(windows.size(), context.stage().look(), room)
                          .step(selected, way, windows.size())));
    }
  }

  @Override
  public void onButton(int button, boolean pressed, Point point) {
    if (pressed && (button == Buttons.WHEEL_UP || button == Buttons.WHEEL_DOWN)) {
      step(button == Buttons.WHEEL_UP ? NextPrev.PREV : NextPrev.NEXT);
    } else if (pressed && button == Buttons.LEFT && indexAt(point).isPresent()) {
      select(indexAt(point).orElseThrow());
      finish();
    } else if (pressed && !popup.covers(point)) {
      context.host().close();
    }
  }

  /** A hand that brushes the touchpad must not change where the keys lead. */
  @Override
  public void onMotion(Point point) {}

  @Override
  public void draw(State state) {
    dropClosed(state);
    if (windows.isEmpty()) {
      popup.hide();
    } else if (isShowing && (state != drawn || drawnCards != context.cardsVersion())) {
      drawn = state;
      drawnCards = context.cardsVersion();
      popup.show(
          new SwitcherView(
              Lists.map(windows, id -> context.cardOf(state.client(id))),
              selected,
              context.stage().look(),
              room),
          size -> size.centredOn(room));
    }
  }

  @Override
  public void close() {
    popup.hide();
  }

  @Override
  public boolean outlastsBindings() {
    return true;
  }

  private void appear() {
    if (context.host().shows(this)) {
      context.host().takePointer();
      context.takePictures(() -> isShowing = true);
    }
  }

  private void select(int index) {
    selected = index;
    drawn = null;
  }

  private Optional<Integer> indexAt(Point point) {
    return popup
        .itemAt(point, WindowCard.Shown.class)
        .map(found -> windows.indexOf(found.item().id()))
        .filter(index -> index >= 0);
  }

  private void dropClosed(State state) {
    for (int i = windows.size() - 1; i >= 0; i--) {
      if (state.find(windows.get(i)).isEmpty()) {
        windows.remove(i);
        selected =
            Math.max(0, Math.min(windows.size() - 1, i < selected ? selected - 1 : selected));
      }
    }
  }
}
