package gar.config;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.ValueType;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.RuleEffects;
import gar.model.WindowType;
import gar.os.SafeRegex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What {@code gar.rule} makes: tests that a window must all pass, and what is then done to it. */
public record Rule(List<Predicate<Hints>> tests, RuleEffects effects) {
  private static final List<String> KEYS = List.of("class", "instance", "title", "role", "type");
  private static final Map<String, List<Parameter<?>>> AREAS =
      Map.of(
          "geometry", RuleAction.GEOMETRY,
          "position", RuleAction.GEOMETRY.subList(0, 2),
          "size", RuleAction.GEOMETRY.subList(2, 4));

  /** An unknown name skips the rule, with a warning. A wrong value throws. */
  public static Optional<Rule> parse(
      Map<?, ?> match, Map<?, ?> actions, String source, Consumer<String> warn) {
    List<String> known = new ArrayList<>(Lists.map(RuleAction.SIMPLE, Parameter::name));
    known.add("border");
    known.addAll(AREAS.keySet());
    Optional<String> fault =
        match.isEmpty()
            ? Optional.of("A rule needs something to match (" + String.join(", ", KEYS) + ")")
            : unknownName(match, "rule key", KEYS)
                .or(() -> unknownName(actions, "rule action", known));
    if (fault.isPresent()) {
      warn.accept(fault.get() + "; the rule is skipped");
      return Optional.empty();
    }
    List<Predicate<Hints>> tests = new ArrayList<>();
    match.forEach((key, value) -> tests.add(test(key.toString(), value)));
    Map<String, Object> values = new HashMap<>();
    actions.forEach(
        (name, value) ->
            readAction(
                name.equals("border") ? RuleAction.BORDER_WIDTH.name() : name.toString(),
                value,
                values));
    return Optional.of(new Rule(tests, new RuleEffects(Map.copyOf(values), List.of(source))));
  }

  public boolean matches(Hints hints) {
    for (Predicate<Hints> test : tests) {
      if (!test.test(hints)) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> unknownName(Map<?, ?> fields, String kind, List<String> known) {
    return fields.keySet().stream()
        .map(Object::toString)
        .filter(name -> !known.contains(name))
        .findFirst()
        .map(name -> CommandException.unknown(kind, name, known).reason());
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

  /** A size or position may name its parts, or list them in order. */
  private static void readAction(String name, Object value, Map<String, Object> values) {
    List<Parameter<?>> parts = AREAS.get(name);
    if (parts == null) {
      Parameter<?> action =
          Lists.filter(RuleAction.SIMPLE, each -> each.name().equals(name)).get(0);
      values.put(name, action.type().parse(name, value));
      return;
    }
    List<String> names = Lists.map(parts, Parameter::name);
    if (!(value instanceof Map<?, ?> fields && unknownName(fields, name, names).isEmpty())
        && !(value instanceof List<?> list && list.size() == parts.size())) {
      throw CommandException.expected(
          name,
          "a table of " + String.join(", ", names),
          value instanceof Map<?, ?> fields ? fields.keySet() : value);
    }
    for (int i = 0; i < parts.size(); i++) {
      Object part =
          value instanceof Map<?, ?> fields ? fields.get(names.get(i)) : ((List<?>) value).get(i);
      if (part != null) {
        values.put(names.get(i), parts.get(i).type().parse(name + "." + names.get(i), part));
      }
    }
  }
}
