package gar.display.client;

import gar.model.Hints;
import gar.model.RuleEffects;
import java.util.OptionalInt;

/** What the display needs to know about a new window, beyond what X can tell it. */
public interface ManageHooks {
  /** What the rules say. */
  RuleEffects applyRules(Hints hints);

  /** The index of the workspace on which gar started the window's program, if it did. */
  OptionalInt launchedOn(String startupId, Hints hints);
}
