package gar.rules;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.model.Hints;
import gar.model.SavedLayout;
import gar.model.WindowType;
import gar.regex.SafeRegex;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which windows a rule or a binding is for.
 *
 * @param key equal for two matches that were written alike
 */
public record WindowMatch(Object key, BiPredicate<WindowId, Hints> test) {
  private static final List<String> KEYS = List.of("class", "instance", "title", "role", "type");

  /** The texts of a window, by i3's names for them. */
  public static final Map<String, Function<Hints, String>> I3_FIELDS =
      Map.of(
          "class",
          Hints::className,
          "instance",
          Hints::instance,
          "title",
          Hints::title,
          "window_role",
          Hints::role,
          "machine",
          Hints::machine);

  /** Why a table is no match, if a name in it is wrong or it has none. */
  public static Optional<String> fault(Map<?, ?> fields) {
    return fields.isEmpty()
        ? Optional.of("A rule needs something to match (" + String.join(", ", KEYS) + ")")
        : RuleActions.unknownName(fields, "rule key", KEYS);
  }

  /** The match for a table that has no {@link #fault}. A wrong value throws. */
  public static WindowMatch parse(Map<?, ?> fields) {
    List<Predicate<Hints>> tests = new ArrayList<>();
    fields.forEach((key, value) -> tests.add(test(key.toString(), value)));
    return new WindowMatch(
        fields,
        (id, hints) -> {
          for (Predicate<Hints> test : tests) {
            if (!test.test(hints)) {
              return false;
            }
          }
          return true;
        });
  }

  /** The criteria of a place in one of i3's layout files. Their patterns heed letter case. */
  public static SavedLayout.Swallow swallow(Map<?, ?> fields) {
    Map<String, String> criteria = new TreeMap<>();
    fields.forEach((key, value) -> criteria.put(String.valueOf(key), String.valueOf(value)));
    Predicate<Hints> all = hints -> true;
    for (Map.Entry<String, String> criterion : criteria.entrySet()) {
      Function<Hints, String> field = I3_FIELDS.get(criterion.getKey());
      if (field == null) {
        throw CommandException.notAmong(
            "criterion for swallows", criterion.getKey(), new TreeSet<>(I3_FIELDS.keySet()));
      }
      Predicate<String> found = SafeRegex.strict(criterion.getValue());
      all = all.and(hints -> found.test(field.apply(hints)));
    }
    return new SavedLayout.Swallow(criteria, all);
  }

  public boolean matches(WindowId window, Hints hints) {
    return test.test(window, hints);
  }

  private static Predicate<Hints> test(String key, Object value) {
    if (key.equals("type")) {
      WindowType type = ValueType.oneOf(WindowType.values()).parse(key, value);
      return hints -> hints.type() == type;
    } else if (!(value instanceof String)) {
      throw CommandException.expected(key, "a regular expression in a string", value);
    }
    Predicate<String> found = SafeRegex.lenient(value.toString());
    return switch (key) {
      case "class" -> hints -> found.test(hints.className());
      case "instance" -> hints -> found.test(hints.instance());
      case "title" -> hints -> found.test(hints.title());
      default -> hints -> found.test(hints.role());
    };
  }
}
