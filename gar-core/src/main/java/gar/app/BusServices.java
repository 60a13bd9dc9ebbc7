package gar.app;

import static java.util.Objects.requireNonNullElseGet;

import gar.api.CommandException;
import gar.api.Setting;
import gar.bar.modules.Modules;
import gar.bar.modules.TrayModule;
import gar.dbus.Bus;
import gar.dbus.NotificationServer;
import gar.dbus.StatusWatcher;
import gar.display.ui.NotificationPopup;
import gar.display.ui.PopupStage;
import gar.geometry.Point;
import gar.model.State;
import gar.os.TaskQueue;
import gar.os.Worker;
import gar.ui.Look;
import gar.ui.views.Notification;
import gar.ui.views.NotificationStack;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * What gar offers on the session bus: notifications, and the watcher of the tray's items. dbus-java
 * is loaded only once one of them is wanted. For the event loop's thread.
 */
final class BusServices implements NotificationServer.Screen {
  /** Programs wait this long at most for the tray, which Qt 5 looks for only at its start. */
  private static final long CLAIM_SECONDS = 3;

  private record Wanted(boolean notifications, boolean tray, int iconSide) {}

  private record Connected(NotificationServer notifications, StatusWatcher watcher) {}

  private final String address;
  private final PopupStage stage;
  private final Autostart autostart;
  private final TrayItems tray;
  private final TaskQueue taskQueue;
  private final Logger log;
  private final Worker worker;
  private final NotificationPopup popup;
  private volatile Wanted wanted = new Wanted(false, false, 1);
  private volatile @Nullable Connected connected;

  /** What the worker has claimed. */
  private Wanted claimed = wanted;

  BusServices(
      String address,
      PopupStage stage,
      Autostart autostart,
      Supplier<Point> pointer,
      TaskQueue taskQueue,
      Logger log) {
    this.address = address;
    this.stage = stage;
    this.autostart = autostart;
    this.taskQueue = taskQueue;
    this.log = log;
    this.tray = new TrayItems(stage.store, autostart, pointer, taskQueue);
    this.worker = new Worker("bus", log);
    this.popup =
        new NotificationPopup(
            stage,
            new Notification.Listener() {
              @Override
              public void chosen(int id, String key) {
                Optional.ofNullable(connected).ifPresent(now -> now.notifications.chosen(id, key));
              }

              @Override
              public void closed(int id, Notification.Closing reason) {
                Optional.ofNullable(connected)
                    .ifPresent(now -> now.notifications.closed(id, reason));
              }
            });
  }

  /**
   * Takes or gives up the names, as the settings and the bar now need, if gar {@code leads} the
   * login. Programs that are started from now on wait for that.
   */
  void apply(BooleanSupplier leads) {
    State state = stage.store.state();
    Wanted next =
        new Wanted(
            state.get(Setting.NOTIFICATIONS),
            state.settings().bar() != null
                && autostart
                    .feeds()
                    .bar()
                    .find(Modules.TRAY)
                    .filter(shown -> shown.module() instanceof TrayModule)
                    .isPresent(),
            tray.iconSide());
    tray.publish();
    if (next.equals(wanted) && connected != null) {
      return;
    }
    wanted = next;
    if (next.notifications || next.tray || connected != null) {
      CompletableFuture<Void> done =
          CompletableFuture.runAsync(
              () -> {
                autostart.shell().prepare();
                if (leads.getAsBoolean()) {
                  claim(next);
                }
              },
              worker);
      autostart
          .spawner()
          .beforeFurtherPrograms(
              () -> done.completeOnTimeout(null, CLAIM_SECONDS, TimeUnit.SECONDS).join());
    }
  }

  void draw(State state) {
    popup.draw(state);
  }

  @Override
  public void show(Notification notification) {
    taskQueue.execute(
        () -> {
          popup.board().add(notification);
          if (notification.image() == null && !notification.iconName().isEmpty()) {
            Look look = stage.look();
            autostart
                .applications()
                .loadIcon(
                    notification.iconName(),
                    stage.store.state().get(Setting.ICON_THEME),
                    NotificationStack.iconSide(look),
                    look.theme().foreground(),
                    found -> found.ifPresent(icon -> popup.board().illustrate(notification, icon)));
          }
        });
  }

  @Override
  public void withdraw(int id) {
    taskQueue.execute(() -> popup.board().close(id, Notification.Closing.WITHDRAWN));
  }

  private void claim(Wanted next) {
    try {
      Connected now = requireNonNullElseGet(connected, this::connect);
      if (next.tray != claimed.tray) {
        now.watcher.setServing(next.tray);
      }
      if (next.notifications != claimed.notifications) {
        now.notifications.setServing(next.notifications);
      }
      if (next.iconSide != claimed.iconSide) {
        now.watcher.refresh();
      }
      claimed = next;
    } catch (CommandException failure) {
      log.info(
          "there are no notifications and no tray items, since the session bus cannot be used: {}",
          failure.reason());
    }
  }

  private Connected connect() {
    Bus bus = Bus.connect(address, this::onLoss);
    Connected made =
        new Connected(
            new NotificationServer(bus, this),
            new StatusWatcher(
                bus, () -> wanted.iconSide, items -> taskQueue.execute(() -> tray.show(items))));
    made.notifications.export();
    made.watcher.export();
    claimed = new Wanted(false, false, wanted.iconSide);
    connected = made;
    return made;
  }

  /** The next reload connects again. */
  private void onLoss() {
    log.warn("the session bus has ended, and with it the notifications and the tray's items");
    connected = null;
    taskQueue.execute(() -> tray.show(List.of()));
  }
}
