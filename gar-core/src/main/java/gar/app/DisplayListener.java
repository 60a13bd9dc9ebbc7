package gar.app;

import gar.api.EventType;
import gar.api.Reply;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.display.Display;
import gar.display.menu.LauncherSources;
import gar.display.root.WmSelection;
import gar.launch.LauncherHistory;
import gar.launch.Launches;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.os.UserLocale;
import gar.os.XdgDirs;
import gar.session.Shutdown;
import gar.tree.WindowId;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;

/** Connects the display to the config, the launcher and the subscribers. */
record DisplayListener(
    ConfigLoader configLoader,
    Autostart autostart,
    EventPublisher publisher,
    Shutdown shutdown,
    XdgDirs dirs,
    Supplier<LoginServices> login,
    Logger log)
    implements Display.Listener {

  @Override
  public RuleEffects applyRules(WindowId window, Hints hints, Optional<Launches.Origin> launch) {
    return login.get().withSavedPlace(configLoader.rules().opening(window, hints), hints, launch);
  }

  @Override
  public void applyLateRules(WindowId window) {
    configLoader.applyLateRules(window);
  }

  @Override
  public Optional<Launches.Origin> launchOf(
      String startupId, Hints hints, Supplier<String> leadersStartupId) {
    return autostart.spawner().launches.find(startupId, hints, leadersStartupId);
  }

  @Override
  public boolean takeMenuChoice() {
    return autostart.spawner().launches.takeMenuChoice();
  }

  @Override
  public void onBinding(Binding binding) {
    publisher.ran(binding);
    autostart
        .spawner()
        .startingAs(Launches.Cause.BINDING, () -> configLoader.run(binding.action(), Reply.NONE));
  }

  @Override
  public void onBarClick(String module, BoundAction action) {
    autostart
        .spawner()
        .afterProgramsOf(
            () -> configLoader.run(action, Reply.NONE), () -> autostart.feeds().refresh(module));
  }

  @Override
  public void onChoice(BoundAction action) {
    configLoader.run(action, Reply.NONE);
  }

  @Override
  public LauncherSources launcherSources() {
    return new LauncherSources(
        autostart.applications(),
        new LauncherHistory(dirs.state().resolve("launcher-history"), log),
        configLoader::bindings,
        autostart.spawner());
  }

  @Override
  public String locale() {
    return UserLocale.name("LC_CTYPE", autostart.shell()::variable);
  }

  @Override
  public void onInputDevice(Record change) {
    publisher.publish(EventType.INPUT_DEVICE, Reply.of(change));
  }

  @Override
  public void onReplaced(WmSelection.Owner successor) {
    shutdown.request(
        switch (successor) {
          case THIS_LOGIN -> Shutdown.Reason.HAND_OVER;
          case NOBODY -> Shutdown.Reason.RESTART; // It has died already.
          case ANOTHER_GAR -> Shutdown.Reason.REPLACED;
          case ANOTHER_MANAGER -> {
            log.info("another window manager takes over");
            yield Shutdown.Reason.EXIT;
          }
        });
  }
}
