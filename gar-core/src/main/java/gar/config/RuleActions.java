package gar.config;

import gar.api.CommandException;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.model.Lists;
import gar.model.RuleEffects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the table that says what a rule does. */
public final class RuleActions {
  private static final Map<String, List<Parameter<Length>>> AREAS =
      Map.of(
          "geometry", RuleAction.GEOMETRY,
          "position", RuleAction.GEOMETRY.subList(0, 2),
          "size", RuleAction.GEOMETRY.subList(2, 4));

  private RuleActions() {}

  /** Why a table is no set of actions, if a name in it is wrong. */
  public static Optional<String> fault(Map<?, ?> actions) {
    List<String> known = new ArrayList<>(Lists.map(RuleAction.SIMPLE, Parameter::name));
    known.add("border");
    known.addAll(AREAS.keySet());
    return unknownName(actions, "rule action", known);
  }

  /** The effects of a table that has no {@link #fault}. A wrong value throws. */
  public static RuleEffects parse(Map<?, ?> actions, String source) {
    Map<String, Object> values = new HashMap<>();
    actions.forEach(
        (name, value) ->
            readAction(
                name.equals("border") ? RuleAction.BORDER_WIDTH.name() : name.toString(),
                value,
                values));
    return new RuleEffects(Map.copyOf(values), List.of(source));
  }

  static Optional<String> unknownName(Map<?, ?> fields, String kind, List<String> known) {
    return fields.keySet().stream()
        .map(Object::toString)
        .filter(name -> !known.contains(name))
        .findFirst()
        .map(name -> CommandException.unknown(kind, name, known).reason());
  }

  /** A size or position may name its parts, or list them in order. */
  private static void readAction(String name, Object value, Map<String, Object> values) {
    List<Parameter<Length>> parts = AREAS.get(name);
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
