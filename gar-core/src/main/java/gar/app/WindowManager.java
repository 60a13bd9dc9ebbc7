package gar.app;

import gar.app.cli.Options;
import gar.command.Change;
import gar.command.Effects;
import gar.command.Store;
import gar.display.Display;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popups;
import gar.model.NewWindow;
import gar.model.Settings;
import gar.model.State;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.persist.StateFile;
import gar.session.ExitStatus;
import gar.session.Restart;
import gar.session.Shutdown;
import gar.session.Supervisor;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.DisplayName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;

/** One gar on one screen: its parts wired together, and the order in which they start and stop. */
final class WindowManager {
  final TaskQueue taskQueue;
  final Shutdown shutdown;
  final IpcEndpoints endpoints;
  final Restart restart;
  final Store store;
  private final ManagedScreen screen;
  private final Logger log;

  private final Autostart autostart;
  private final ConfigLoader configLoader;
  private final EventPublisher publisher;
  private final I3Service i3;
  private final Display display;
  private final LoginServices login;

  private final SystemEffects effects;
  private final IpcHandler ipc;
  private final EventLoop loop;
  private final StateFile stateFile;
  private final Supervisor supervisor;
  private final Map<String, String> environment;

  WindowManager(
      ManagedScreen screen, Options options, Map<String, String> environment, Logger log) {
    Connection x = screen.x();
    String label = DisplayName.parse(environment.get("DISPLAY")).label();
    XdgDirs dirs = XdgDirs.of(environment);
    this.screen = screen;
    this.log = log;
    this.environment = environment;
    supervisor = Supervisor.of(environment);
    taskQueue = new TaskQueue(x::wakeUp);
    shutdown = new Shutdown(x::wakeUp);
    endpoints = new IpcEndpoints(environment, label, log);
    store = new Store(screen.outputs().first(), this::effects, log);
    Popups popups = Popups.create(screen, store, taskQueue, environment, log);
    restart = new Restart(supervisor, shutdown, taskQueue, popups.notices(), log);
    autostart =
        Autostart.create(
            environment, screen.session(), endpoints, taskQueue, popups.notices(), log);

    configLoader =
        new ConfigLoader(
            options, dirs, store, taskQueue, screen, endpoints, autostart, popups.notices(), log);
    i3 = new I3Service(store, configLoader, screen);
    publisher = new EventPublisher(configLoader, endpoints, log);
    DisplayListener listener =
        new DisplayListener(configLoader, autostart, publisher, shutdown, dirs, this::login, log);
    display = new Display(screen, store, taskQueue, popups, autostart.feeds(), listener, log);
    login = new LoginServices(screen, display, popups, autostart, dirs, taskQueue, log);
    effects =
        new SystemEffects(
            screen,
            store,
            display,
            popups,
            configLoader,
            publisher,
            i3,
            autostart,
            dirs,
            shutdown,
            restart,
            login);
    ipc = new IpcHandler(store, taskQueue, i3, restart, log);
    loop = new EventLoop(x, display, taskQueue, ipc, this::render, log);
    stateFile =
        new StateFile(
            dirs.state(),
            endpoints.folder().orElse(dirs.state()),
            label,
            screen.session().token(),
            taskQueue,
            log);
  }

  /**
   * Loads the config, adopts the open windows and announces gar. A helper opens the sockets. At a
   * restart the screen is claimed only here, when all that is slow has been done.
   */
  void start(Executor helper) {
    boolean firstStart = screen.session().isFirst();
    State empty = store.state();
    if (supervisor.isRecovery()) {
      helper.execute(() -> stateFile.preload(empty, List.of()));
    }
    if (!supervisor.isRestart()) {
      helper.execute(() -> endpoints.open(ipc));
    }
    boolean asMeant =
        configLoader.loadFirst(supervisor.afterCrashes(), screen.session()::lastDesktopNames);
    configLoader.rescueKeys();
    configLoader.checkKeys(display::prepareKeys);
    if (supervisor.isRestart()) {
      stateFile.preload(empty, display.preview());
      if (shutdown.requested().isPresent()) {
        throw new DisplayException("the login has ended before this gar took over");
      }
      helper.execute(() -> endpoints.open(ipc));
      endpoints.awaitOpening();
      screen.takeOver();
    }
    Optional<String> distrust =
        supervisor.afterCrashes()
            ? Optional.of("gar has crashed repeatedly")
            : Optional.of("it is from another login").filter(reason -> firstStart);
    List<NewWindow> windows = display.adopt();
    store.dispatch(
        new Change.Restored(stateFile.restore(store.state(), windows, distrust, !asMeant)));
    configLoader.adopt(windows);
    configLoader.leaveUnboundMode();
    i3.configLoaded(!firstStart);
    store.setListener(publisher);
    display.draw(configLoader.bindings());
    endpoints.awaitOpening();
    display.announce(endpoints.i3Socket());
    screen.x().flush();
    taskQueue.execute(
        () -> helper.execute(() -> supervisor.ready(log))); // After the keys that have waited.
    login.begin(firstStart);
    configLoader.autostart();
    publisher.started();
    if (!supervisor.isRecovery()) {
      configLoader.showWarnings();
    }
    if (asMeant && firstStart && configLoader.file().isEmpty() && windows.isEmpty()) {
      effects.welcome();
    }
  }

  /**
   * Runs until gar is stopped, and then leaves the screen in order. {@code onWake} runs before each
   * turn.
   */
  ExitStatus run(Runnable onWake) {
    try {
      for (loop.turn(); shutdown.requested().isEmpty(); loop.turn()) {
        stateFile.keep(store.state(), configLoader.config().settings());
        loop.await();
        onWake.run();
      }
      return end(shutdown.requested().orElseThrow());
    } catch (DisplayException serverHasGone) {
      if (!screen.session().isStillRunning(environment)) {
        login.end();
      }
      throw serverHasGone;
    } finally {
      endpoints.close();
    }
  }

  private ExitStatus end(Shutdown.Reason reason) {
    boolean loginGoesOn = reason.status != ExitStatus.DONE;
    log.info(loginGoesOn ? "gar restarts" : "gar ends");
    publisher.shuttingDown(loginGoesOn);
    display.closeMenu();
    loop.draw();
    ipc.sendReplies(Runnable::run);
    stateFile.finish(store.state(), reason == Shutdown.Reason.WAS_STOPPED);
    if (reason == Shutdown.Reason.EXIT) {
      endpoints.remove();
      display.releaseAll();
    }
    screen.leave(
        reason == Shutdown.Reason.HAND_OVER || reason == Shutdown.Reason.REPLACED, environment);
    autostart.finish();
    if (reason == Shutdown.Reason.EXIT) {
      login.end();
    }
    if (reason == Shutdown.Reason.HAND_OVER) {
      endpoints.awaitSuccessor();
    }
    restart.finish(Optional.empty());
    return reason.status;
  }

  /**
   * The short steps that start a gar with no sockets or files and run some Lua; the last is a turn
   * of its loop. The {@code change} is made to its settings.
   */
  List<Runnable> warmUpSteps(String lua, UnaryOperator<Settings> change) {
    return List.of(
        () -> configLoader.loadFirst(false, List::of),
        () -> configLoader.eval(lua),
        () -> {
          store.dispatch(new Change.Configured(change.apply(store.state().settings())));
          store.setListener(publisher);
        },
        () -> display.prepareKeys(configLoader.bindings()),
        loop::turn);
  }

  private LoginServices login() {
    return login;
  }

  private Effects effects() {
    return effects;
  }

  private void render() {
    i3.runWindowRules();
    publisher.runHandlers();
    autostart.follow(store.state().settings());
    login.follow(store.state());
    display.draw(configLoader.bindings());
  }
}
