package gar.rules;

import gar.api.CommandException;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.collect.Lists;
import gar.model.ActionValues;
import gar.model.RuleEffects;
import java.util.ArrayList;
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
    ActionValues values = ActionValues.NONE;
    for (Map.Entry<?, ?> action : actions.entrySet()) {
      String name = action.getKey().toString();
      values =
          withAction(
              values,
              name.equals("border") ? RuleAction.BORDER_WIDTH.name() : name,
              action.getValue());
    }
    return new RuleEffects(values, List.of(source));
  }

  static Optional<String> unknownName(Map<?, ?> fields, String kind, List<String> known) {
    return fields.keySet().stream()
        .map(Object::toString)
        .filter(name -> !known.contains(name))
        .findFirst()
        .map(name -> CommandException.unknown(kind, name, known).reason());
  }

  /** A size or position may name its parts, or list them in order. */
  private static ActionValues withAction(ActionValues values, String name, Object value) {
    List<Parameter<Length>> parts = AREAS.get(name);
    if (parts == null) {
      Parameter<?> action =
          Lists.filter(RuleAction.SIMPLE, each -> each.name().equals(name)).get(0);
      return values.withPlain(action, name, value);
    }
    List<String> names = Lists.map(parts, Parameter::name);
    if (!(value instanceof Map<?, ?> fields && unknownName(fields, name, names).isEmpty())
        && !(value instanceof List<?> list && list.size() == parts.size())) {
      throw CommandException.expected(
          name,
          "a table of " + String.join(", ", names),
          value instanceof Map<?, ?> fields ? fields.keySet() : value);
    }
    ActionValues more = values;
    for (int i = 0; i < parts.size(); i++) {
      Object part =
          value instanceof Map<?, ?> fields ? fields.get(names.get(i)) : ((List<?>) value).get(i);
      if (part != null) {
        more = more.withPlain(parts.get(i), name + "." + names.get(i), part);
      }
    }
    return more;
  }
}
