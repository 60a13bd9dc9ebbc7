package gar.display.client;

import gar.command.Change;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Says when a window's rules run again: at a new title or class in its first moments, and at its
 * first class.
 */
final class LateRules {
  private static final long PERIOD_NANOS = 5_000_000_000L;

  /** A window whose title changes more often than this is counting something. */
  private static final int MAX_CHANGES = 50;

  private final List<Hints> seen = new ArrayList<>();
  private Hints last;

  LateRules(Hints first) {
    last = first;
    seen.add(first);
  }

  /** The action for a window's new hints, if rules match that did not before. */
  Optional<Change> changed(WindowId window, long ageNanos, Hints hints, ManageHooks hooks) {
    boolean firstClass =
        !hints.className().isEmpty() && seen.stream().allMatch(each -> each.className().isEmpty());
    boolean renamed =
        !hints.title().equals(last.title())
            || !hints.className().equals(last.className())
            || !hints.instance().equals(last.instance())
            || !hints.role().equals(last.role());
    last = hints;
    if (!firstClass && !(renamed && ageNanos < PERIOD_NANOS && seen.size() < MAX_CHANGES)) {
      return Optional.empty();
    }
    RuleEffects effects = hooks.applyRules(window, hints, seen);
    seen.add(hints);
    return firstClass || !effects.sources().isEmpty()
        ? Optional.of(new Change.RulesMatched(window, effects, firstClass))
        : Optional.empty();
  }
}
