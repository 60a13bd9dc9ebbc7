package gar.app;

import static java.util.Objects.requireNonNullElse;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.PowerAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.dbus.Logind;
import gar.launch.ScreenLock;
import gar.launch.WatchedPrograms;
import gar.login.Leadership;
import gar.login.Logout;
import gar.login.Prompts;
import gar.login.SessionKeeper;
import gar.model.Settings;
import gar.os.TaskQueue;
import gar.os.Worker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Locks, logs out, suspends, restarts and shuts down. For the event loop's thread. */
final class Power {
  /** Without xss-lock, the locker gets this long before the machine sleeps. */
  private static final long LOCKING_MILLIS = 1000;

  final ScreenLock screenLock;
  final Logout logout;

  private final Store store;
  private final WatchedPrograms programs;
  private final Leadership leadership;
  private final SessionKeeper sessions;
  private final Prompts prompts;
  private final TaskQueue taskQueue;
  private final Worker worker;

  Power(
      Store store,
      WatchedPrograms programs,
      Leadership leadership,
      SessionKeeper sessions,
      Prompts prompts,
      TaskQueue taskQueue) {
    this.store = store;
    this.programs = programs;
    this.leadership = leadership;
    this.sessions = sessions;
    this.prompts = prompts;
    this.taskQueue = taskQueue;
    this.screenLock = new ScreenLock(programs);
    this.logout = new Logout(store::state, prompts, leadership::leads, taskQueue::after);
    this.worker = new Worker("logind", programs.log());
  }

  void askToLogOut() {
    if (!logout.askAgain()) {
      prompts.confirm(
          "Log out?", leadership.leads() ? () -> run(PowerAction.LOG_OUT) : this::exit, () -> {});
    }
  }

  void showMenu() {
    Map<String, Runnable> choices = new LinkedHashMap<>();
    for (PowerAction action :
        Lists.filter(
            List.of(PowerAction.values()), each -> leadership.leads() || !each.needsLogind())) {
      choices.put(action.label, () -> run(action));
    }
    prompts.choose("Power", choices);
  }

  void run(PowerAction action) {
    if (action.needsLogind() && !leadership.leads()) {
      throw new CommandException(
          "This gar runs inside another desktop, and leaves the machine's power to that");
    }
    switch (action) {
      case LOCK -> screenLock.lock(store.state().settings());
      case LOG_OUT -> closeWindows(action, this::exit);
      case SUSPEND -> withLogind(action, Logind::require, this::suspend);
      case RESTART, SHUT_DOWN ->
          withLogind(
              action,
              Logind::require,
              () ->
                  closeWindows(
                      action,
                      () -> withLogind(action, bus -> Logind.request(bus, action), this::exit)));
    }
  }

  /** A logout that has closed windows already has saved the whole session, so that one stays. */
  private void closeWindows(PowerAction action, Runnable then) {
    if (leadership.leads() && !logout.hasClosedWindows()) {
      sessions.save(() -> logout.begin(action, then));
    } else {
      logout.begin(action, then);
    }
  }

  private void suspend() {
    Settings settings = store.state().settings();
    boolean locksItself = settings.get(Setting.LOCK_BEFORE_SUSPEND) && !screenLock.isGuarding();
    if (locksItself) {
      try {
        screenLock.lock(settings);
        programs
            .problems()
            .show(
                "Only this menu locks the screen",
                programs.shell().has("xss-lock")
                    ? "xss-lock is not running, so closing the lid does not lock it."
                    : "Install xss-lock, and closing the lid locks it too.");
      } catch (CommandException noLocker) {
        programs.problems().show("The screen was not locked", noLocker.reason());
      }
    }
    taskQueue.after(
        locksItself ? LOCKING_MILLIS : 0,
        () ->
            withLogind(
                PowerAction.SUSPEND, bus -> Logind.request(bus, PowerAction.SUSPEND), () -> {}));
  }

  /**
   * Does some work with the system bus's address off the event loop, and runs {@code then} if it
   * has succeeded.
   */
  private void withLogind(PowerAction action, Consumer<String> work, Runnable then) {
    String address =
        requireNonNullElse(
            programs.shell().variable("DBUS_SYSTEM_BUS_ADDRESS"),
            "unix:path=/var/run/dbus/system_bus_socket");
    worker.execute(
        () -> {
          try {
            work.accept(address);
            taskQueue.execute(then);
          } catch (CommandException failure) {
            programs
                .problems()
                .show(
                    action.label + " has failed",
                    "It needs systemd-logind or elogind to agree. " + failure.reason());
          }
        });
  }

  private void exit() {
    store.dispatch(Call.to(Command.EXIT));
  }
}
