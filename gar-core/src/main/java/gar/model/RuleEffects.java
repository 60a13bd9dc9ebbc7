package gar.model;

import gar.api.Parameter;
import gar.collect.Lists;
import java.util.List;
import java.util.Optional;

/**
 * What the rules say about a window.
 *
 * @param sources each rule that matched, as {@code file:line}
 */
public record RuleEffects(ActionValues actions, List<String> sources) {
  public static final RuleEffects NONE = new RuleEffects(ActionValues.NONE, List.of());

  public <T> Optional<T> find(Parameter<T> action) {
    return actions.find(action);
  }

  public <T> T get(Parameter<T> action, T otherwise) {
    return find(action).orElse(otherwise);
  }

  /** Gives these effects, overridden action by action by the {@code later} ones. */
  public RuleEffects then(RuleEffects later) {
    return new RuleEffects(actions.then(later.actions), Lists.concat(sources, later.sources));
  }
}
