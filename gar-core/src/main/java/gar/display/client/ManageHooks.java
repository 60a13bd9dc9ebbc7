package gar.display.client;

import gar.launch.Launches;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.tree.WindowId;
import java.util.Optional;
import java.util.function.Supplier;

/** What the display needs to know about a new window, beyond what X can tell it. */
public interface ManageHooks {

  /** Gives what the rules and a saved session say of a window that is opening. */
  RuleEffects applyRules(WindowId window, Hints hints, Optional<Launches.Origin> launch);

  /** Applies the rules that match a window only now that its hints have changed. */
  void applyLateRules(WindowId window);

  /** The launch that a window comes from. The group leader's startup id is read only if need be. */
  Optional<Launches.Origin> launchOf(
      String startupId, Hints hints, Supplier<String> leadersStartupId);

  /** Whether the user has just chosen something in a menu that gar started, such as rofi. */
  boolean takeMenuChoice();
}
