package gar.i3.config;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.i3.config.Statement.GarCall;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints statements as Lua. Text from the i3 config only ever stands in a string or a comment. */
final class LuaPrinter {
  private static final int WIDTH = 100;

  /** Lua allows a chunk 200 locals. */
  private static final int MAX_LOCALS = 180;

  private static final Set<String> RESERVED =
      Set.of(
          "and break do else elseif end false for function goto if in local nil not or repeat return then true until while gar tostring _ENV"
              .split(" ", -1));

  private final Map<Line.Variable, String> locals = new HashMap<>();
  private final Set<Line.Variable> numeric = new HashSet<>();
  private final Set<Line.Variable> referred = new HashSet<>();
  private final Predicate<Line.Variable> mayBeLocal;
  private List<Line.Variable> inKey = List.of();
  private List<Line.Variable> inLine = List.of();
  private List<Line.Variable> unnamed = List.of();

  private LuaPrinter(Predicate<Line.Variable> mayBeLocal) {
    this.mayBeLocal = mayBeLocal;
  }

  /** One call, on one line and with no variable. */
  static String plain(GarCall call) {
    return new LuaPrinter(any -> false).statement(call, null);
  }

  /**
   * Prints a whole file. A variable becomes a local if its value stands in the Lua, which a first
   * printing shows.
   */
  static String file(List<Statement> statements) {
    LuaPrinter trial = new LuaPrinter(any -> true);
    trial.printAll(statements);
    return new LuaPrinter(trial.referred::contains).printAll(statements);
  }

  private String printAll(List<Statement> statements) {
    Set<Line.Variable> used = new HashSet<>();
    for (Statement statement : Lists.filter(statements, each -> each.call() != null)) {
      used.addAll(statement.line().variables());
      numeric.addAll(
          Lists.filter(
              statement.line().variables(),
              variable -> hasNumber(requireNonNull(statement.call()), textOf(variable))));
    }
    StringBuilder text = new StringBuilder();
    String last = "";
    for (Statement statement : Lists.filter(statements, Statement::isPrinted)) {
      String line = print(statement, used);
      text.append(line.isEmpty() && last.isEmpty() ? "" : line + "\n");
      last = line;
    }
    return text.toString().stripTrailing() + "\n";
  }

  private String reference(Line.Variable variable) {
    referred.add(variable);
    return requireNonNull(locals.get(variable));
  }

  private String print(Statement statement, Set<Line.Variable> used) {
    Line.Variable variable = statement.line().defines();
    if (statement.call() != null) {
      String early =
          statement.line().variables().stream()
              .distinct()
              .filter(this::needsLocal)
              .map(each -> declaration(each) + "\n")
              .collect(Collectors.joining());
      List<Line.Variable> all = statement.line().variables();
      int keys = statement.call().function().equals("bind") ? statement.line().inKey() : 0;
      inKey = Lists.filter(all.subList(0, keys), locals::containsKey);
      inLine = Lists.filter(all.subList(keys, all.size()), locals::containsKey);
      unnamed = Lists.filter(statement.line().variables(), each -> !locals.containsKey(each));
      return early + statement(statement.call(), "");
    }
    if (variable != null && used.contains(variable) && needsLocal(variable)) {
      return declaration(variable);
    }
    String comment =
        statement.line().text().replaceFirst("^#+ ?", "").replaceAll("[\\p{Cntrl}&&[^\\t]]", " ");
    return statement.line().text().isEmpty() ? "" : ("-- " + comment).stripTrailing();
  }

  private boolean needsLocal(Line.Variable variable) {
    return mayBeLocal.test(variable) && !locals.containsKey(variable) && locals.size() < MAX_LOCALS;
  }

  private String declaration(Line.Variable variable) {
    String name = variable.name().substring(1).replaceAll("[^A-Za-z0-9]", "_");
    StringBuilder free = new StringBuilder(Character.isDigit(name.charAt(0)) ? "_" + name : name);
    while (RESERVED.contains(free.toString()) || locals.containsValue(free.toString())) {
      free.append('_');
    }
    locals.put(variable, free.toString());
    String value =
        variable.resource() != null
            ? "gar.resource("
                + quoted(variable.resource())
                + ", "
                + quoted(fallbackOf(variable))
                + ")"
            : isNumber(variable) ? textOf(variable) : quoted(textOf(variable));
    return "local " + free + " = " + value;
  }

  /** With no {@code indent}, it stays on one line. */
  private String statement(GarCall call, @Nullable String indent) {
    return call.function().equals(Statement.BAR)
        ? "gar.bar = " + value(call.arguments().get(0), indent)
        : value(call, indent);
  }

  private String value(Object value, @Nullable String indent) {
    if (value instanceof GarCall call) {
      List<String> arguments =
          new ArrayList<>(Lists.map(call.arguments(), each -> value(each, indent)));
      if (List.of("set", "on", "bind").contains(call.function())) {
        arguments.set(0, expression(call.arguments().get(0).toString(), inKey));
      }
      return "gar."
          + call.function()
          + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")");
    }
    String inner = indent == null ? null : indent + "  ";
    if (value instanceof Map<?, ?> fields) {
      return table(
          fields.entrySet().stream()
              .map(field -> field.getKey() + " = " + value(field.getValue(), inner))
              .toList(),
          indent);
    }
    if (value instanceof List<?> items) {
      return table(Lists.map(items, item -> value(item, inner)), indent);
    }
    if (value instanceof String text) {
      return expression(withoutStandIn(text), inLine);
    }
    return inLine.stream()
        .filter(variable -> isNumber(variable) && textOf(variable).equals(value.toString()))
        .findFirst()
        .map(this::reference)
        .orElse(value.toString());
  }

  private static String table(List<String> items, @Nullable String indent) {
    String flat = items.isEmpty() ? "{}" : "{ " + String.join(", ", items) + " }";
    return indent == null
            || items.size() < 2
            || (indent.length() + flat.length() < WIDTH - 20 && !flat.contains("\n"))
        ? flat
        : "{\n"
            + items.stream().map(item -> indent + "  " + item + ",\n").collect(Collectors.joining())
            + indent
            + "}";
  }

  /**
   * A string, with each of some variables in place of its value where that stands as whole words.
   */
  private String expression(String text, List<Line.Variable> variables) {
    List<String> parts = new ArrayList<>();
    List<Line.Variable> unused = new ArrayList<>(variables);
    int start = 0;
    for (int at = 0; at < text.length() && !unused.isEmpty(); ) {
      int here = at;
      Line.Variable found =
          unused.stream()
              .filter(variable -> standsAt(text, here, textOf(variable)))
              .max(Comparator.comparingInt(variable -> textOf(variable).length()))
              .orElse(null);
      if (found == null) {
        at++;
        continue;
      }
      if (at > start) {
        parts.add(quoted(text.substring(start, at)));
      }
      parts.add(
          isNumber(found) && textOf(found).equals(text)
              ? "tostring(" + reference(found) + ")"
              : reference(found));
      unused.remove(found);
      at += textOf(found).length();
      start = at;
    }
    if (start < text.length() || parts.isEmpty()) {
      parts.add(quoted(text.substring(start)));
    }
    return String.join(" .. ", parts);
  }

  /** Past the limit of locals, a resource gives way to its fallback. */
  private String withoutStandIn(String text) {
    return unnamed.stream()
        .filter(each -> each.resource() != null && each.value().equals(text))
        .findFirst()
        .map(LuaPrinter::fallbackOf)
        .orElse(text);
  }

  private static String fallbackOf(Line.Variable variable) {
    return variable.fallback().isEmpty() ? "#808080" : unquoted(variable.fallback());
  }

  private static boolean standsAt(String text, int at, String value) {
    int end = at + value.length();
    return !value.isEmpty()
        && text.startsWith(value, at)
        && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)))
        && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
  }

  private boolean isNumber(Line.Variable variable) {
    return variable.resource() == null && numeric.contains(variable);
  }

  private static boolean hasNumber(Object value, String digits) {
    return value instanceof GarCall call
        ? call.arguments().stream().anyMatch(each -> hasNumber(each, digits))
        : value instanceof Integer && value.toString().equals(digits);
  }

  private static String textOf(Line.Variable variable) {
    return unquoted(variable.value());
  }

  private static String unquoted(String value) {
    return value.length() > 1
            && value.startsWith("\"")
            && value.indexOf('"', 1) == value.length() - 1
        ? value.substring(1, value.length() - 1)
        : value;
  }

  private static String quoted(String text) {
    char quote = text.contains("\"") && !text.contains("'") ? '\'' : '"';
    StringBuilder string = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);

      string.append(
          c == quote || c == '\\'
              ? "\\" + c
              : c < ' ' || c == 0x7f
                  ? "\\" + Integer.toString(1000 + c).substring(1)
                  : String.valueOf(c));
    }
    return string.append(quote).toString();
  }
}
