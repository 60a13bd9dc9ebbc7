package gar.app;

import gar.api.OutputArrangement;
import gar.api.PowerAction;
import gar.api.Setting;
import gar.command.LoginEffects;
import gar.command.Store;
import gar.display.Display;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popups;
import gar.launch.Launches;
import gar.login.AutostartEntries;
import gar.login.Leadership;
import gar.login.OutputSwitcher;
import gar.login.Prompts;
import gar.login.SessionKeeper;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.model.Settings;
import gar.model.State;
import gar.os.TaskQueue;
import gar.os.XdgDirs;
import gar.persist.SessionFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * What gar does for a whole login, wired together. Most of it waits until gar knows that it leads
 * the login. For the event loop's thread.
 */
final class LoginServices implements LoginEffects {
  private final ManagedScreen screen;
  private final Store store;
  private final Autostart autostart;
  private final TaskQueue taskQueue;
  private final Leadership leadership;
  private final Prompts prompts;
  private final SessionKeeper sessions;
  private final Power power;
  private final OutputSwitcher outputs;
  private final Optional<BusServices> bus;
  private boolean isLeading;
  private @Nullable Settings applied;
  private long outputsSeen;

  LoginServices(
      ManagedScreen screen,
      Display display,
      Popups popups,
      Autostart autostart,
      XdgDirs dirs,
      TaskQueue taskQueue,
      Logger log) {
    this.screen = screen;
    this.store = popups.stage().store;
    this.autostart = autostart;
    this.taskQueue = taskQueue;
    leadership = autostart.leadership();
    prompts = new ScreenPrompts(display, popups);
    sessions =
        new SessionKeeper(
            store,
            new SessionFile(dirs.state().resolve("session.json")),
            autostart.applications(),
            autostart.spawner(),
            autostart.watched(),
            taskQueue);
    power = new Power(store, autostart.watched(), leadership, sessions, prompts, taskQueue);
    outputs = new OutputSwitcher(autostart.watched(), taskQueue);
    bus =
        leadership
            .sessionBus()
            .filter(any -> leadership.leads())
            .map(
                address ->
                    new BusServices(
                        address, popups.stage(), autostart, screen::pointer, taskQueue, log));
  }

  /** To be called once the first config is in force, and before its programs start. */
  void begin(boolean isFirstStart) {
    if (leadership.leads()) {
      bus.ifPresent(services -> services.apply(leadership::leads));
      autostart
          .spawner()
          .beforeFurtherPrograms(
              () -> {
                autostart.shell().prepare();
                taskQueue.execute(() -> lead(isFirstStart));
              });
    }
  }

  /** To be called before each drawing. */
  void follow(State state) {
    power.logout.follow();
    bus.ifPresent(services -> services.draw(state));
    if (isLeading && state.settings() != applied) {
      apply(state.settings());
      startEntries(() -> {});
    }
    if (isLeading && outputsSeen != screen.outputs().version() && state.get(Setting.AUTO_OUTPUTS)) {
      outputsSeen = screen.outputs().version();
      outputs.check();
    }
  }

  /** Adds what the session that is coming back says of a new window to what the rules say. */
  RuleEffects withSavedPlace(RuleEffects ruled, Hints hints, Optional<Launches.Origin> launch) {
    return sessions.awaited().map(windows -> windows.amend(ruled, hints, launch)).orElse(ruled);
  }

  /** To be called when the login ends, and not at a restart. */
  void end() {
    leadership.resign();
  }

  @Override
  public void askToLogOut() {
    power.askToLogOut();
  }

  @Override
  public void logOut() {
    power.run(PowerAction.LOG_OUT);
  }

  @Override
  public void power(Optional<PowerAction> action) {
    action.ifPresentOrElse(power::run, power::showMenu);
  }

  @Override
  public void lock() {
    power.run(PowerAction.LOCK);
  }

  @Override
  public void saveSession() {
    sessions.save(() -> {});
  }

  @Override
  public void restoreSession() {
    sessions.restore();
  }

  @Override
  public void arrangeOutputs(Optional<OutputArrangement> how) {
    outputs.requireXrandr();
    Map<String, Runnable> choices = new LinkedHashMap<>();
    List.of(OutputArrangement.values())
        .forEach(each -> choices.put(each.label, () -> outputs.arrange(each)));
    how.ifPresentOrElse(outputs::arrange, () -> prompts.choose("Screens", choices));
  }

  private void lead(boolean isFirstStart) {
    isLeading = leadership.leads();
    if (isLeading) {
      apply(store.state().settings());
      startEntries(isFirstStart ? () -> sessions.atLogin(prompts) : () -> {});
    }
  }

  private void apply(Settings settings) {
    if (applied != null
        && applied.get(Setting.AUTO_OUTPUTS)
        && !settings.get(Setting.AUTO_OUTPUTS)) {
      outputs.forget();
      outputsSeen = 0;
    }
    applied = settings;
    bus.ifPresent(services -> services.apply(leadership::leads));
    power.screenLock.guard(settings);
  }

  private void startEntries(Runnable then) {
    new AutostartEntries(store, autostart.applications(), autostart.spawner(), autostart.watched())
        .start(then);
  }
}
