package gar.app;

import gar.api.Reply;
import gar.config.Binding;
import gar.display.Display;
import gar.model.Hints;
import gar.model.RuleEffects;
import java.util.OptionalInt;
import org.slf4j.Logger;

/** Connects the display to the config, the launcher and the subscribers. */
record DisplayListener(
    ConfigLoader configLoader,
    Launcher launcher,
    EventPublisher publisher,
    Shutdown shutdown,
    Logger log)
    implements Display.Listener {
  @Override
  public RuleEffects applyRules(Hints hints) {
    return configLoader.config().applyRules(hints);
  }

  @Override
  public OptionalInt launchedOn(String startupId, Hints hints) {
    return launcher.workspaceOf(startupId, hints);
  }

  @Override
  public void onBinding(Binding binding) {
    publisher.ran(binding);
    configLoader.run(binding.action(), Reply.NONE);
  }

  @Override
  public void onReplaced() {
    log.info("another window manager takes over");
    shutdown.request(ExitStatus.DONE);
  }
}
