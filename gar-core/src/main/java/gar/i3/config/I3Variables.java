package gar.i3.config;

import gar.api.CommandException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one i3 config file. Each holds for the whole file, and for those that it
 * includes.
 */
final class I3Variables {
  private static final int MAX_VARIABLES = 2000;
  private static final int MAX_NAME = 200;
  private static final int MAX_LINE = 100_000;

  /** By their names in lower case. */
  private final Map<String, Line.Variable> all;

  private int longestName;

  I3Variables(@Nullable I3Variables outer) {
    all = outer == null ? new HashMap<>() : new HashMap<>(outer.all);
    longestName = outer == null ? 0 : outer.longestName;
  }

  /**
   * Takes note of a line if it sets a variable. {@code resources} gives the value for a resource
   * and a fallback.
   */
  Optional<Line.Variable> define(String line, BinaryOperator<String> resources) {
    String[] words = line.split("\\s+", 3);
    boolean fromResource = words[0].equalsIgnoreCase("set_from_resource");
    if (!fromResource && !words[0].equalsIgnoreCase("set")) {
      return Optional.empty();
    }
    if (words.length < (fromResource ? 3 : 2)
        || !words[1].startsWith("$")
        || words[1].length() < 2) {
      throw new CommandException("A variable is set by: set $name value");
    } else if (words[1].length() > MAX_NAME) {
      throw new CommandException(
          "A variable's name is longer than the limit of " + MAX_NAME + " characters");
    } else if (all.size() == MAX_VARIABLES && !all.containsKey(words[1].toLowerCase(Locale.ROOT))) {
      throw new CommandException(
          "There are more than the limit of " + MAX_VARIABLES + " variables");
    }
    String rest = words.length < 3 ? "" : words[2];
    String[] parts = (rest + " ").split("\\s+", 2);
    Line.Variable variable =
        fromResource
            ? new Line.Variable(
                words[1], resources.apply(parts[0], parts[1].strip()), parts[0], parts[1].strip())
            : new Line.Variable(words[1], rest, null, rest);
    all.put(words[1].toLowerCase(Locale.ROOT), variable);
    longestName = Math.max(longestName, words[1].length());
    return Optional.of(variable);
  }

  /**
   * As in i3, the longest name counts, in any letter case, and a value is not looked into again.
   */
  Line expand(Line line) {
    StringBuilder text = new StringBuilder();
    List<Line.Variable> used = new ArrayList<>();
    int keyEnd =
        line.text().length()
            - line.text()
                .replaceFirst("^\\S+\\s+(--\\S+\\s+){0,9}([^\\s+]+\\s*\\+\\s*){0,9}\\S+", "")
                .length();
    int inKey = 0;
    for (int at = 0; at < line.text().length(); ) {
      Line.Variable found = line.text().charAt(at) == '$' ? find(line.text(), at) : null;
      if (found == null) {
        text.append(line.text().charAt(at++));
      } else {
        text.append(found.value());
        used.add(found);
        inKey += at < keyEnd ? 1 : 0;
        at += found.name().length();
      }
      if (text.length() > MAX_LINE) {
        throw new CommandException("The line grows past the limit of " + MAX_LINE + " characters");
      }
    }
    return new Line(line.file(), line.number(), text.toString().strip(), used, inKey, null);
  }

  private Line.@Nullable Variable find(String text, int start) {
    Line.Variable found = null;
    for (int end = Math.min(text.length(), start + longestName);
        found == null && end > start + 1;
        end--) {
      found = all.get(text.substring(start, end).toLowerCase(Locale.ROOT));
    }
    return found;
  }
}
