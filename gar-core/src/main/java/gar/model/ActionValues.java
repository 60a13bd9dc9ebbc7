package gar.model;

import gar.api.Parameter;
import gar.api.RuleAction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checked values for some of the {@link RuleAction}s. Immutable. */
public record ActionValues(Map<String, Object> byName) {
  public static final ActionValues NONE = new ActionValues(Map.of());

  /** Checks plain values, and leaves out the names that are no action. */
  public static ActionValues parse(Map<String, ?> plain) {
    ActionValues values = NONE;
    for (Parameter<?> action : RuleAction.ALL) {
      values =
          plain.containsKey(action.name())
              ? values.withPlain(action, action.name(), plain.get(action.name()))
              : values;
    }
    return values;
  }

  @SuppressWarnings("unchecked") // Each value came from its action's type.
  public <T> Optional<T> find(Parameter<T> action) {
    return Optional.ofNullable((T) byName.get(action.name()));
  }

  /** Sets an action's value, or removes it if {@code value} is null. */
  public <T> ActionValues with(Parameter<T> action, @Nullable T value) {
    Map<String, Object> changed = new HashMap<>(byName);
    changed.compute(action.name(), (name, old) -> value);
    return new ActionValues(Map.copyOf(changed));
  }

  /** Sets an action from a plain value. An error calls the value {@code what}. */
  public <T> ActionValues withPlain(Parameter<T> action, String what, @Nullable Object plain) {
    return with(action, action.type().parse(what, plain));
  }

  /** Gives these values, overridden by the {@code later} ones. */
  public ActionValues then(ActionValues later) {
    Map<String, Object> merged = new HashMap<>(byName);
    merged.putAll(later.byName);
    return new ActionValues(Map.copyOf(merged));
  }

  /** Gives the values as a config would write them. */
  public Map<String, Object> toPlain() {
    Map<String, Object> plain = new TreeMap<>();
    if (!byName.isEmpty()) {
      RuleAction.ALL.forEach(action -> putPlain(action, plain));
    }
    return plain;
  }

  private <T> void putPlain(Parameter<T> action, Map<String, Object> plain) {
    find(action).ifPresent(value -> plain.put(action.name(), action.type().toPlain(value)));
  }
}
