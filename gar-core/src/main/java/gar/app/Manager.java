package gar.app;

import static java.util.Objects.requireNonNull;

import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.catalogue.Setting;
import gar.catalogue.Settings;
import gar.command.Dealer;
import gar.config.Surroundings;
import gar.display.Display;
import gar.display.Login;
import gar.display.Reception;
import gar.host.Agenda;
import gar.host.Folders;
import gar.host.Log;
import gar.host.Shell;
import gar.input.Binding;
import gar.lua.ScriptFailure;
import gar.model.Hints;
import gar.model.Keys;
import gar.model.Verdict;
import gar.store.SavedLayouts;
import gar.store.StateFile;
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
final class Manager implements Reception, Display.Listener {
  /** While windows keep coming, the screen is drawn at least this often. */
  private static final long LONGEST_BURST_NANOS = 100_000_000;

  /** A sync goes round again while the server's news gives gar more to send. */
  private static final int SYNC_ROUNDS = 5;

  private final Connection x;
  private final Log log;
  private final Login login;
  private final Agenda agenda;
  private final LiveDesk desk;
  private final Doors doors;
  private final Counter counter;
  private final Display display;
  private final Configs configs;
  private final Programs programs;
  private final Commands commands;
  private final Announcer announcer;
  private final StateFile stateFile;
  private final boolean fallingBack;
  private volatile @Nullable Ending ending;

  Manager(
      Connection x,
      Display.Claim claim,
      Options options,
      Map<String, String> environment,
      Log log) {
    this.x = x;
    this.log = log;
    int number = DisplayName.parse(environment.get("DISPLAY")).number();
    Folders folders = Folders.of(environment);
    Shell shell = new Shell(environment);
    fallingBack = environment.containsKey("GAR_FALLBACK");
    login = claim.login();
    agenda = new Agenda(x::wakeUp);
    desk = new LiveDesk(Dealer.emptyDesk(Settings.DEFAULTS, claim.screen()), log);
    doors = new Doors(environment, number, log);
    counter = new Counter(this, log);
    display = new Display(claim, desk, agenda, this, this, log);
    configs =
        new Configs(
            options,
            folders,
            new Surroundings(
                desk,
                call -> commands().runForConfig(call),
                agenda,
                shell,
                log,
                reason -> report("A binding or callback failed", reason)));
    programs = new Programs(shell, login, log);
    commands =
        new Commands(
            this,
            desk,
            display,
            configs,
            programs,
            new SavedLayouts(folders.data().resolve("layouts")));
    announcer = new Announcer(desk, configs, doors, log);
    String name = "state-" + number + ".json";
    stateFile =
        new StateFile(
            folders.state().resolve(name),
            doors.folder().orElse(folders.state()).resolve("gar-" + name),
            login.token(),
            agenda,
            log);
    furnish(shell);
  }

  Agenda agenda() {
    return agenda;
  }

  Commands commands() {
    return commands;
  }

  Object stats() {
    Runtime jvm = Runtime.getRuntime();
    return Plain.object(
        "x_requests",
        x.requests(),
        "x_round_trips",
        x.roundTrips(),
        "heap_bytes",
        jvm.totalMemory() - jvm.freeMemory());
  }

  void attempt(Runnable step) {
    desk.attempt(step);
  }

  /**
   * Loads the config, takes on the open windows and says that gar is ready. A helper opens the
   * sockets.
   */
  void start(Executor helper) {
    helper.execute(() -> doors.open(counter));
    boolean asMeant = loadConfig();
    Optional<String> distrust =
        fallingBack
            ? Optional.of("gar has crashed repeatedly")
            : login.isFirst() ? Optional.of("it is from another login") : Optional.empty();
    display.adopt((empty, windows) -> stateFile.restore(empty, windows, distrust));
    leaveUnboundMode();
    announcer.skip();
    desk.afterEachStep(announcer::catchUp);
    display.draw(configs.bindings());
    doors.awaitOpening();
    display.announce(doors.i3Socket());
    x.flush();
    beginConfig();
    announcer.started();
    if (asMeant && login.isFirst() && configs.file().isEmpty() && desk.state().byAge().isEmpty()) {
      display.notices().showBindings(configs.bindings());
    }
  }

  /** Runs until gar is stopped, and then leaves the screen in order. */
  Ending run() {
    try {
      for (turn(); ending == null; turn()) {
        stateFile.keep(desk.state());
        OptionalLong millis = agenda.millisToNext();
        if (millis.orElse(1) > 0) {
          x.await(millis.orElse(0));
        }
      }
      Ending how = requireNonNull(ending);
      log.info(how == Ending.RESTART ? "gar restarts" : "gar ends");
      announcer.shuttingDown(how == Ending.RESTART);
      draw();
      stateFile.finish(desk.state());
      programs.finish();
    } finally {
      doors.close();
    }
    display.abandon();
    return requireNonNull(ending);
  }

  void rehearse(Executor helper) {
    doors
        .jsonSocket()
        .ifPresent(socket -> helper.execute(() -> Rehearsal.warmUpSocket(socket, log)));
    doors
        .folder()
        .ifPresent(
            folder ->
                Rehearsal.warmUp(
                    agenda, folder.resolve("gar-" + ProcessHandle.current().pid()), log));
  }

  /** Ends gar after the present turn. For any thread. */
  void stop(Ending how) {
    ending = how;
    x.wakeUp();
  }

  /** Replaces the config, or throws a {@link Refusal} and changes nothing. */
  void reload() {
    try {
      configs.loadUsers();
    } catch (ScriptFailure failure) {
      report("The config was not reloaded", failure.reason());
      throw new Refusal(failure.reason());
    }
    display.notices().hideError();
    leaveUnboundMode();
    beginConfig();
    announcer.reloaded();
  }

  @Override
  public Verdict judge(Hints hints) {
    return configs.current().judge(hints);
  }

  @Override
  public OptionalInt launchedOn(String startupId, Hints hints) {
    return programs.workspaceOf(startupId, hints);
  }

  @Override
  public List<Integer> ancestors(int pid) {
    return Processes.ancestors(pid);
  }

  @Override
  public void onBinding(Binding binding) {
    announcer.ran(binding);
  }

  @Override
  public void onReplaced() {
    log.info("another window manager takes over");
    stop(Ending.DONE);
  }

  /** Reads all input, lays out once, and sends the difference. */
  void turn() {
    // Counted before X is read, so that a request sees whatever its client did on X before it.
    int requests = agenda.tasksWaiting();
    long start = System.nanoTime();
    x.poll();
    while (display.handleEvents() && System.nanoTime() - start < LONGEST_BURST_NANOS && x.poll()) {
      log.debug("more windows are coming");
    }
    agenda.runDue(requests, desk::attempt);
    draw();
    if (counter.wantsSync()) {
      catchUpWithServer();
    }
    counter.reply();
  }

  private void draw() {
    announcer.runHandlers();
    display.draw(configs.bindings());
    x.flush();
  }

  private void catchUpWithServer() {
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
        configs.loadUsers();
        return true;
      }
    } catch (ScriptFailure failure) {
      problem = failure.reason();
    }
    configs.loadBuiltIn();
    report("gar is using its default config", problem);
    return false;
  }

  private void beginConfig() {
    programs.autostart(
        () -> {
          programs.startCompositor(desk.state().get(Setting.COMPOSITOR), desk.state().current());
          configs.current().begin();
        });
  }

  private void leaveUnboundMode() {
    if (!Binding.modesOf(configs.bindings()).contains(desk.state().keys().mode())) {
      desk.change(state -> state.with(state.keys().withMode(Keys.DEFAULT_MODE)));
    }
  }

  private void report(String heading, String reason) {
    log.error(heading + ": " + reason);
    display.notices().showError(heading, reason);
  }

  /** Points programs at this gar, and not at one that it is nested in. */
  private void furnish(Shell shell) {
    shell.export("GAR_SOCKET", null);
    shell.export("GAR_FALLBACK", null);
    shell.export("I3SOCK", doors.i3Socket());
    if (!shell.has("i3")) { // polybar asks "i3 --get-socketpath" for the socket.
      shell.export(
          "PATH", shell.variable("PATH") + ":" + System.getProperty("gar.home") + "/stand-in");
    }
  }
}
