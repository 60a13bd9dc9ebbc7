package gar.display.menu;

import gar.api.NextPrev;
import gar.display.ui.Popup;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.menu.Keystroke;
import gar.menu.MenuEntry;
import gar.menu.MenuView;
import gar.model.State;
import gar.placement.WorkArea;
import gar.ui.WidgetLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The menu of a tray's item, while it is open. A submenu takes the place of its parent. */
final class TrayMenu implements Menu {
  private static final int MAX_DEPTH = 16;

  private final MenuContext context;
  private final Popup popup;
  private final MenuEntry.Source source;
  private final Point corner;
  private final Rect room;
  private final Deque<MenuView> parents = new ArrayDeque<>();
  private MenuView view;
  private @Nullable MenuView drawn;

  TrayMenu(
      MenuContext context,
      Popup popup,
      List<MenuEntry> entries,
      MenuEntry.Source source,
      Point corner) {
    State state = context.state();
    this.context = context;
    this.popup = popup;
    this.source = source;
    this.corner = corner;
    this.room = WorkArea.of(state, state.screen().monitorAt(corner));
    this.view = MenuView.of("", entries, context.stage().look(), room);
  }

  @Override
  public void on(Keystroke stroke) {
    if (stroke == Keystroke.Key.DOWN || stroke == Keystroke.Key.NEXT) {
      view = view.stepping(NextPrev.NEXT);
    } else if (stroke == Keystroke.Key.UP || stroke == Keystroke.Key.PREVIOUS) {
      view = view.stepping(NextPrev.PREV);
    } else if (stroke == Keystroke.Key.LEFT || stroke == Keystroke.Key.BACKSPACE) {
      goBack();
    } else if (stroke == Keystroke.Key.ACCEPT || stroke == Keystroke.Key.RIGHT) {
      view.selection()
          .filter(entry -> stroke == Keystroke.Key.ACCEPT || entry.kind() == MenuEntry.Kind.SUBMENU)
          .ifPresent(this::choose);
    }
  }

  @Override
  public void onButton(int button, boolean pressed, Point point) {
    if (!pressed) {
      return;
    }
    if (button == Buttons.WHEEL_UP || button == Buttons.WHEEL_DOWN) {
      view = view.stepping(button == Buttons.WHEEL_UP ? NextPrev.PREV : NextPrev.NEXT);
    } else if (!popup.covers(point)) {
      context.host().close();
    } else if (popup.itemAt(point, MenuView.Back.class).isPresent()) {
      goBack();
    } else {
      indexAt(point)
          .map(view.entries()::get)
          .filter(MenuEntry::canBeChosen)
          .ifPresent(this::choose);
    }
  }

  @Override
  public void onMotion(Point point) {
    indexAt(point).ifPresent(index -> view = view.selecting(index));
  }

  @Override
  public void draw(State state) {
    if (view != drawn) {
      drawn = view;
      popup.show(view, size -> size.at(corner.x(), corner.y()).pushedInto(room));
    }
  }

  @Override
  public void close() {
    popup.hide();
  }

  /** The picture may still be that of the level before. */
  private Optional<Integer> indexAt(Point point) {
    return popup
        .itemAt(point, MenuView.Row.class)
        .map(WidgetLayout.Found::item)
        .filter(
            row ->
                row.index() < view.entries().size()
                    && view.entries().get(row.index()).label().equals(row.text()))
        .map(MenuView.Row::index);
  }

  private void choose(MenuEntry entry) {
    List<MenuEntry> level = view.entries();
    if (entry.kind() != MenuEntry.Kind.SUBMENU) {
      context.host().close();
      source.choose(entry.id());
    } else if (parents.size() < MAX_DEPTH) {
      source.open(
          entry.id(),
          entries ->
              context
                  .taskQueue()
                  .execute(
                      () -> {
                        if (view.entries() == level) {
                          parents.push(view);
                          view =
                              MenuView.of(
                                  entry.label().isEmpty() ? "Back" : entry.label(),
                                  entries,
                                  context.stage().look(),
                                  room);
                        }
                      }));
    }
  }

  private void goBack() {
    view = parents.isEmpty() ? view : parents.pop();
  }
}
