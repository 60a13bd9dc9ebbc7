package gar.rules;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowType;
import gar.regex.SafeRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which windows a rule, a binding, an i3 command or an empty place is for: those that meet all the
 * conditions.
 *
 * @param written what the user wrote, which is equal for two matches that were written alike
 */
public record WindowMatch(Object written, List<Condition> conditions) {
  private static final List<String> KEYS = List.of("class", "instance", "title", "role", "type");

  /** Something that is true of a window, which may not be in the state yet. */
  public interface Condition {
    boolean holds(State state, Client client);
  }

  /** Says why a table is no match, if a name in it is wrong or it has none. */
  public static Optional<String> fault(Map<?, ?> fields) {
    return fields.isEmpty()
        ? Optional.of("A rule needs something to match (" + String.join(", ", KEYS) + ")")
        : RuleActions.unknownName(fields, "rule key", KEYS);
  }

  /**
   * Reads a table that has no {@link #fault}. Its patterns ignore letter case. A wrong value
   * throws.
   */
  public static WindowMatch ofTable(Map<?, ?> fields) {
    List<Condition> conditions = new ArrayList<>();
    fields.forEach((key, value) -> conditions.add(anyOf(key.toString(), value)));
    return new WindowMatch(fields, List.copyOf(conditions));
  }

  /**
   * Reads the criteria of a place in one of i3's layout files. Its patterns heed letter case. A
   * wrong one throws.
   */
  public static WindowMatch ofPlace(Map<String, String> criteria) {
    List<Condition> conditions = new ArrayList<>();
    criteria.forEach(
        (key, pattern) ->
            conditions.add(
                text(
                    WindowField.ofI3(key)
                        .orElseThrow(
                            () ->
                                CommandException.notAmong(
                                    "criterion for swallows",
                                    key,
                                    Stream.of(WindowField.values())
                                        .map(WindowField::i3Name)
                                        .sorted()
                                        .toList())),
                    SafeRegex.strict(pattern))));
    return new WindowMatch(criteria, List.copyOf(conditions));
  }

  public static Condition text(WindowField field, Predicate<String> pattern) {
    return (state, client) -> pattern.test(field.of(client.hints()));
  }

  /**
   * Makes the condition that a window is of the type with a name. An error calls that name {@code
   * key}.
   */
  public static Condition type(String key, @Nullable Object name) {
    WindowType type = ValueType.oneOf(WindowType.values()).parse(key, name);
    return (state, client) -> client.hints().type() == type;
  }

  public boolean matches(State state, Client client) {
    return !Lists.any(conditions, condition -> !condition.holds(state, client));
  }

  /** Reads a key's value, or a list of values of which one must match. */
  private static Condition anyOf(String key, Object value) {
    List<?> values = value instanceof List<?> list && !list.isEmpty() ? list : List.of(value);
    List<Condition> alternatives = Lists.map(values, each -> condition(key, each));
    return (state, client) ->
        Lists.any(alternatives, alternative -> alternative.holds(state, client));
  }

  private static Condition condition(String key, @Nullable Object value) {
    if (key.equals("type")) {
      return type(key, value);
    }
    if (!(value instanceof String pattern)) {
      throw CommandException.expected(
          key, "a regular expression in a string, or a list of them", value);
    }
    return text(WindowField.valueOf(key.toUpperCase(Locale.ROOT)), SafeRegex.lenient(pattern));
  }
}
