package gar.app;

import gar.api.Setting;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BarView;
import gar.bar.BlockStyle;
import gar.bar.modules.TrayModule;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.BoundAction;
import gar.dbus.StatusItem;
import gar.geometry.Point;
import gar.menu.MenuEntry;
import gar.os.TaskQueue;
import gar.ui.Icon;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns StatusNotifierItems into blocks of the bar's tray. For the event loop's thread. */
final class TrayItems {
  private final Store store;
  private final Autostart autostart;
  private final Supplier<Point> pointer;
  private final TaskQueue taskQueue;
  private List<StatusItem.Appearance> items = List.of();
  private final Map<StatusItem, Icon> icons = new HashMap<>();

  TrayItems(Store store, Autostart autostart, Supplier<Point> pointer, TaskQueue taskQueue) {
    this.store = store;
    this.autostart = autostart;
    this.pointer = pointer;
    this.taskQueue = taskQueue;
  }

  int iconSide() {
    return BarView.trayIconSide(store.state(), autostart.feeds().bar());
  }

  /** Shows these items and no others. Each keeps its last icon until the new one has loaded. */
  void show(List<StatusItem.Appearance> next) {
    List<StatusItem.Appearance> changed =
        Lists.filter(next, each -> !Lists.any(items, old -> old == each));
    items = next;
    icons.keySet().retainAll(Lists.map(next, StatusItem.Appearance::item));
    changed.forEach(this::loadIcon);
    publish();
  }

  /** Tells the bar of the items, as a new config needs it. */
  void publish() {
    autostart
        .feeds()
        .set(
            TrayModule.STATUS_ITEMS,
            Lists.map(
                Lists.filter(items, each -> icons.containsKey(each.item())),
                each ->
                    BarBlock.of(each.title(), BlockStyle.NO_MARKUP)
                        .named(TrayModule.STATUS_ITEMS, each.id())
                        .withIcon(icons.get(each.item()))
                        .withClicks(clicksOf(each.item()))));
  }

  private void loadIcon(StatusItem.Appearance look) {
    int side = iconSide();
    int color = autostart.feeds().bar().theme(store.state().settings()).foreground();
    autostart
        .applications()
        .loadIcon(
            look.iconName(),
            store.state().get(Setting.ICON_THEME),
            side,
            color,
            found -> {
              if (Lists.any(items, each -> each.item() == look.item())) {
                icons.put(
                    look.item(),
                    found
                        .or(() -> Optional.ofNullable(look.pixmap()))
                        .orElseGet(() -> Icon.disc(color, side)));
                publish();
              }
            });
  }

  private Map<Integer, BoundAction> clicksOf(StatusItem item) {
    return Map.of(
        1,
        atPointer(at -> item.activate(at, menuAt(at))),
        2,
        atPointer(item::activateSecondary),
        3,
        atPointer(at -> item.showMenu(at, menuAt(at))),
        BarModule.WHEEL_UP,
        atPointer(at -> item.scroll(true)),
        BarModule.WHEEL_DOWN,
        atPointer(at -> item.scroll(false)));
  }

  private BoundAction atPointer(Consumer<Point> action) {
    return new BoundAction.Callback(data -> action.accept(pointer.get()));
  }

  private BiConsumer<List<MenuEntry>, MenuEntry.Source> menuAt(Point corner) {
    return (entries, source) ->
        taskQueue.execute(() -> store.finder().showMenu(entries, source, corner));
  }
}
