package gar.model;

import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the rules say about a window.
 *
 * @param actions checked values, by the name of their {@link gar.api.RuleAction}
 * @param sources each rule that matched, as {@code file:line}
 */
public record RuleEffects(Map<String, Object> actions, List<String> sources) {
  public static final RuleEffects NONE = new RuleEffects(Map.of(), List.of());

  @SuppressWarnings("unchecked") // Each value came from its action's type.
  public <T> Optional<T> find(Parameter<T> action) {
    return Optional.ofNullable((T) actions.get(action.name()));
  }

  /** Gives the actions as plain values, as a config would write them. */
  public Map<String, Object> plainActions() {
    Map<String, Object> plain = new TreeMap<>(actions);
    for (Parameter<Length> part : RuleAction.GEOMETRY) {
      find(part).ifPresent(length -> plain.put(part.name(), part.type().toPlain(length)));
    }
    return plain;
  }

  /** These effects, overridden field by field by later ones. */
  public RuleEffects then(RuleEffects later) {
    Map<String, Object> merged = new HashMap<>(actions);
    merged.putAll(later.actions);
    List<String> all = new ArrayList<>(sources);
    all.addAll(later.sources);
    return new RuleEffects(Map.copyOf(merged), List.copyOf(all));
  }

  public <T> T get(Parameter<T> action, T otherwise) {
    return find(action).orElse(otherwise);
  }
}
