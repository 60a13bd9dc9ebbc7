package gar.app;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.JsonValues;
import gar.api.Setting;
import gar.config.Binding;
import gar.config.lua.ConfigContext;
import gar.display.Display;
import gar.display.client.ManageHooks;
import gar.display.root.XSession;
import gar.lua.ScriptFailure;
import gar.model.Hints;
import gar.model.InputState;
import gar.model.RuleEffects;
import gar.model.Settings;
import gar.ops.WorkspaceAssignment;
import gar.os.Log;
import gar.os.ProcFs;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.persist.LayoutFiles;
import gar.persist.StateFile;
import gar.x11.Connection;
import gar.x11.DisplayName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One gar on one screen: its parts wired together, and the loop that drives them. */
final class WindowManager implements ManageHooks, Display.Listener {
  /** While windows keep coming, the screen is drawn at least this often. */
  private static final long MAX_BURST_NANOS = 100_000_000;

  /** A sync goes round again while the server's news gives gar more to send. */
  private static final int SYNC_ROUNDS = 5;

  private final Connection x;
  private final Log log;
  private final XSession session;
  private final TaskQueue taskQueue;
  private final LiveDesk store;
  private final IpcEndpoints endpoints;
  private final IpcHandler ipcHandler;
  private final Display display;
  private final ConfigLoader configLoader;
  private final Launcher launcher;
  private final SystemEffects commands;
  private final EventPublisher publisher;
  private final StateFile stateFile;
  private final boolean fallingBack;
  private volatile @Nullable ExitStatus exitStatus;

  WindowManager(
      Connection x,
      Display.Claim claim,
      Options options,
      Map<String, String> environment,
      Log log) {
    this.x = x;
    this.log = log;
    int number = DisplayName.parse(environment.get("DISPLAY")).number();
    XdgDirs dirs = XdgDirs.of(environment);
    Shell shell = new Shell(environment);
    fallingBack = environment.containsKey("GAR_FALLBACK");
    session = claim.login();
    taskQueue = new TaskQueue(x::wakeUp);
    store = new LiveDesk(WorkspaceAssignment.initialState(Settings.DEFAULTS, claim.screen()), log);
    endpoints = new IpcEndpoints(environment, number, log);
    ipcHandler = new IpcHandler(this, log);
    display = new Display(claim, store, taskQueue, this, this, log);
    configLoader =
        new ConfigLoader(
            options,
            dirs,
            new ConfigContext(
                store,
                call -> commands().runForConfig(call),
                taskQueue,
                shell,
                log,
                reason -> report("A binding or callback failed", reason)));
    launcher = new Launcher(shell, session, log);
    commands =
        new SystemEffects(
            this,
            store,
            display,
            configLoader,
            launcher,
            new LayoutFiles(dirs.data().resolve("layouts")));
    publisher = new EventPublisher(store, configLoader, endpoints, log);
    String name = "state-" + number + ".json";
    stateFile =
        new StateFile(
            dirs.state().resolve(name),
            endpoints.folder().orElse(dirs.state()).resolve("gar-" + name),
            session.token(),
            taskQueue,
            log);
    exportEnvironment(shell);
  }

  TaskQueue agenda() {
    return taskQueue;
  }

  SystemEffects commands() {
    return commands;
  }

  Object stats() {
    Runtime jvm = Runtime.getRuntime();
    return JsonValues.object(
        "x_requests",
        x.requests(),
        "x_round_trips",
        x.roundTrips(),
        "heap_bytes",
        jvm.totalMemory() - jvm.freeMemory());
  }

  void attempt(Runnable step) {
    store.attempt(step);
  }

  /**
   * Loads the config, takes on the open windows and says that gar is ready. A helper opens the
   * sockets.
   */
  void start(Executor helper) {
    helper.execute(() -> endpoints.open(ipcHandler));
    boolean asMeant = loadConfig();
    Optional<String> distrust =
        fallingBack
            ? Optional.of("gar has crashed repeatedly")
            : session.isFirst() ? Optional.of("it is from another login") : Optional.empty();
    display.adopt((empty, windows) -> stateFile.restore(empty, windows, distrust));
    leaveUnboundMode();
    publisher.skip();
    store.afterEachStep(publisher::publishChanges);
    display.draw(configLoader.bindings());
    endpoints.awaitOpening();
    display.announce(endpoints.i3Socket());
    x.flush();
    beginConfig();
    publisher.started();
    if (asMeant
        && session.isFirst()
        && configLoader.file().isEmpty()
        && store.state().byAge().isEmpty()) {
      display.notices().showBindings(configLoader.bindings());
    }
  }

  /** Runs until gar is stopped, and then leaves the screen in order. */
  ExitStatus run() {
    try {
      for (turn(); exitStatus == null; turn()) {
        stateFile.keep(store.state());
        OptionalLong millis = taskQueue.millisToNext();
        if (millis.orElse(1) > 0) {
          x.await(millis.orElse(0));
        }
      }
      ExitStatus how = requireNonNull(exitStatus);
      log.info(how == ExitStatus.RESTART ? "gar restarts" : "gar ends");
      publisher.shuttingDown(how == ExitStatus.RESTART);
      draw();
      stateFile.finish(store.state());
      launcher.finish();
    } finally {
      endpoints.close();
    }
    display.releaseAll();
    return requireNonNull(exitStatus);
  }

  void warmUp(Executor helper) {
    endpoints
        .jsonSocket()
        .ifPresent(socket -> helper.execute(() -> WarmUp.warmUpSocket(socket, log)));
    endpoints
        .folder()
        .ifPresent(
            folder ->
                WarmUp.warmUp(
                    taskQueue, folder.resolve("gar-" + ProcessHandle.current().pid()), log));
  }

  /** Ends gar after the present turn. For any thread. */
  void stop(ExitStatus how) {
    exitStatus = how;
    x.wakeUp();
  }

  /** Replaces the config, or throws a {@link CommandException} and changes nothing. */
  void reload() {
    try {
      configLoader.loadUsers();
    } catch (ScriptFailure failure) {
      report("The config was not reloaded", failure.reason());
      throw new CommandException(failure.reason());
    }
    display.notices().hideError();
    leaveUnboundMode();
    beginConfig();
    publisher.reloaded();
  }

  @Override
  public RuleEffects applyRules(Hints hints) {
    return configLoader.current().applyRules(hints);
  }

  @Override
  public OptionalInt launchedOn(String startupId, Hints hints) {
    return launcher.workspaceOf(startupId, hints);
  }

  @Override
  public List<Integer> ancestors(int pid) {
    return ProcFs.ancestors(pid);
  }

  @Override
  public void onBinding(Binding binding) {
    publisher.ran(binding);
  }

  @Override
  public void onReplaced() {
    log.info("another window manager takes over");
    stop(ExitStatus.DONE);
  }

  /** Reads all input, lays out once, and sends the difference. */
  void turn() {
    // Counted before X is read, so that a request sees whatever its client did on X before it.
    int requests = taskQueue.tasksWaiting();
    long start = System.nanoTime();
    x.poll();
    while (display.handleEvents() && System.nanoTime() - start < MAX_BURST_NANOS && x.poll()) {
      log.debug("more windows are coming");
    }
    taskQueue.runDue(requests, store::attempt);
    draw();
    if (ipcHandler.wantsSync()) {
      syncWithServer();
    }
    ipcHandler.reply();
  }

  private void draw() {
    publisher.runHandlers();
    display.draw(configLoader.bindings());
    x.flush();
  }

  private void syncWithServer() {
    long synced = -1;
    for (int round = 0; round < SYNC_ROUNDS && synced != x.requests(); round++) {
      x.sync();
      synced = x.requests();
      display.handleEvents();
      draw();
    }
    if (synced != x.requests()) {
      x.sync();
    }
  }

  /** Loads the first config, and says whether it is the one that the user meant. */
  boolean loadConfig() {
    String problem =
        "gar has crashed repeatedly. Its log says why; reload to try your config again.";
    try {
      if (!fallingBack) {
        configLoader.loadUsers();
        return true;
      }
    } catch (ScriptFailure failure) {
      problem = failure.reason();
    }
    configLoader.loadBuiltIn();
    report("gar is using its default config", problem);
    return false;
  }

  private void beginConfig() {
    launcher.autostart(
        () -> {
          launcher.startCompositor(store.state().get(Setting.COMPOSITOR), store.state().current());
          configLoader.current().begin();
        });
  }

  private void leaveUnboundMode() {
    if (!Binding.modesOf(configLoader.bindings()).contains(store.state().input().mode())) {
      store.change(state -> state.with(state.input().withMode(InputState.DEFAULT_MODE)));
    }
  }

  private void report(String heading, String reason) {
    log.error(heading + ": " + reason);
    display.notices().showError(heading, reason);
  }

  /** Points programs at this gar, and not at one that it is nested in. */
  private void exportEnvironment(Shell shell) {
    shell.export("GAR_SOCKET", null);
    shell.export("GAR_FALLBACK", null);
    shell.export("I3SOCK", endpoints.i3Socket());
    if (!shell.has("i3")) { // polybar asks "i3 --get-socketpath" for the socket.
      shell.export(
          "PATH", shell.variable("PATH") + ":" + System.getProperty("gar.home") + "/stand-in");
    }
  }
}
