package gar.app;

import gar.command.Action;
import gar.command.Effects;
import gar.command.Store;
import gar.display.Display;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popups;
import gar.model.Settings;
import gar.ops.NewWindow;
import gar.ops.WorkspaceAssignment;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.persist.LayoutFiles;
import gar.persist.StateFile;
import gar.x11.Connection;
import gar.x11.DisplayName;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.slf4j.Logger;

/** One gar on one screen: its parts wired together, and the order in which they start and stop. */
final class WindowManager {
  final TaskQueue taskQueue;
  final Shutdown shutdown;
  final IpcEndpoints endpoints;
  private final ManagedScreen screen;
  private final Logger log;
  private final Store store;
  private final Launcher launcher;
  private final ConfigLoader configLoader;
  private final EventPublisher publisher;
  private final Display display;
  private final Effects effects;
  private final IpcHandler ipc;
  private final EventLoop loop;
  private final StateFile stateFile;
  private final boolean afterCrashes;

  WindowManager(
      ManagedScreen screen, Options options, Map<String, String> environment, Logger log) {
    Connection x = screen.x();
    int number = DisplayName.parse(environment.get("DISPLAY")).number();
    XdgDirs dirs = XdgDirs.of(environment);
    this.screen = screen;
    this.log = log;
    afterCrashes = environment.containsKey("GAR_FALLBACK");
    taskQueue = new TaskQueue(x::wakeUp);
    shutdown = new Shutdown(x::wakeUp);
    endpoints = new IpcEndpoints(environment, number, log);
    store =
        new Store(
            WorkspaceAssignment.initialState(Settings.DEFAULTS, screen.outputs().first()),
            this::effects,
            log);
    Popups popups = Popups.create(x, store, taskQueue, log);
    launcher = new Launcher(new Shell(environment), screen.session(), log);
    launcher.exportEnvironment(endpoints.i3Socket());
    configLoader = new ConfigLoader(options, dirs, store, taskQueue, launcher, popups.error(), log);
    publisher = new EventPublisher(configLoader, endpoints, log);
    DisplayListener listener =
        new DisplayListener(configLoader, launcher, publisher, shutdown, log);
    display = new Display(screen, store, taskQueue, popups, listener, log);
    LayoutFiles layouts = new LayoutFiles(dirs.data().resolve("layouts"));
    effects =
        new SystemEffects(
            x,
            store,
            display,
            popups.bindings(),
            configLoader,
            publisher,
            launcher,
            layouts,
            shutdown);
    ipc = new IpcHandler(store, taskQueue, configLoader, screen, log);
    loop = new EventLoop(x, display, taskQueue, ipc, this::render, log);
    String name = "state-" + number + ".json";
    Path spare = endpoints.folder().orElse(dirs.state()).resolve("gar-" + name);
    stateFile =
        new StateFile(dirs.state().resolve(name), spare, screen.session().token(), taskQueue, log);
  }

  /** Loads the config, adopts the open windows and announces gar. A helper opens the sockets. */
  void start(Executor helper) {
    helper.execute(() -> endpoints.open(ipc));
    boolean asMeant = configLoader.loadFirst(afterCrashes);
    boolean firstStart = screen.session().isFirst();
    Optional<String> distrust =
        afterCrashes
            ? Optional.of("gar has crashed repeatedly")
            : Optional.of("it is from another login").filter(reason -> firstStart);
    List<NewWindow> windows = display.adopt();
    store.dispatch(new Action.Restored(stateFile.restore(store.state(), windows, distrust)));
    configLoader.leaveUnboundMode();
    store.setListener(publisher);
    display.draw(configLoader.bindings());
    endpoints.awaitOpening();
    display.announce(endpoints.i3Socket());
    screen.x().flush();
    configLoader.autostart();
    publisher.started();
    if (asMeant && firstStart && configLoader.file().isEmpty() && windows.isEmpty()) {
      effects.showBindings();
    }
  }

  /** Runs until gar is stopped, and then leaves the screen in order. */
  ExitStatus run() {
    ExitStatus status;
    try {
      for (loop.turn(); shutdown.requested().isEmpty(); loop.turn()) {
        stateFile.keep(store.state());
        loop.await();
      }
      status = shutdown.requested().orElseThrow();
      log.info(status == ExitStatus.RESTART ? "gar restarts" : "gar ends");
      publisher.shuttingDown(status == ExitStatus.RESTART);
      loop.draw();
      stateFile.finish(store.state());
      launcher.finish();
    } finally {
      endpoints.close();
    }
    display.releaseAll();
    return status;
  }

  /** Starts with no sockets or files, runs some Lua, and returns one turn of the loop. */
  Runnable startForWarmUp(String lua) {
    configLoader.loadFirst(false);
    configLoader.eval(lua);
    return loop::turn;
  }

  private Effects effects() {
    return effects;
  }

  private void render() {
    publisher.runHandlers();
    display.draw(configLoader.bindings());
  }
}
