package gar.rules;

import gar.model.Client;
import gar.model.RuleEffects;
import gar.tree.WindowId;
import java.util.function.Consumer;
import java.util.function.Function;

/** Something that the config does to each window that matches. */
public sealed interface Rule {
  WindowMatch match();

  /**
   * A rule from {@code gar.rule}, which decides how a window opens.
   *
   * @param firstMatchWins whether earlier rules win over this one, as among i3's assignments
   */
  record OnOpening(WindowMatch match, Function<Client, RuleEffects> effects, boolean firstMatchWins)
      implements Rule {}

  /**
   * A rule from {@code for_window}, which runs commands whenever a window comes to match.
   *
   * @param repeats whether it runs again for a window that has ceased to match in between
   */
  record OnMatching(WindowMatch match, Consumer<WindowId> commands, boolean repeats)
      implements Rule {}
}
