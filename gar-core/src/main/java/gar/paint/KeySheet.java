package gar.paint;

import static java.util.stream.Collectors.joining;

import gar.collect.Lists;
import gar.config.Binding;
import gar.model.InputState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A list of bindings. Keys with equal modifiers and description share a row.
 *
 * @param footer lines below the list
 */
public record KeySheet(String heading, List<Binding> bindings, List<String> footer) {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "left", "←", "right", "→", "up", "↑", "down", "↓", "comma", ",", "period", ".", "return",
          "Enter", "minus", "-", "grave", "`");

  /** A row with no keys is the heading of a mode. */
  record Row(String keys, String description) {}

  public String plainText() {
    List<String> lines = new ArrayList<>(List.of(heading));
    lines.addAll(Lists.map(rows(), row -> (row.keys + "  " + row.description).strip()));
    lines.addAll(footer);
    return String.join("\n", lines);
  }

  List<Row> rows() {
    Map<String, Map<Row, List<String>>> modes = new LinkedHashMap<>();
    modes.put(InputState.DEFAULT_MODE, new LinkedHashMap<>());
    for (Binding binding : bindings) {
      String modifiers =
          binding.chord().modifierNames().stream()
              .map(name -> capitalized(name) + " + ")
              .collect(joining());
      modes
          .computeIfAbsent(binding.mode(), mode -> new LinkedHashMap<>())
          .computeIfAbsent(new Row(modifiers, binding.description()), row -> new ArrayList<>())
          .add(
              SYMBOLS.getOrDefault(
                  binding.key().toLowerCase(Locale.ROOT), capitalized(binding.key())));
    }
    List<Row> rows = new ArrayList<>();
    boolean isOfOneMode = modes.values().stream().filter(groups -> !groups.isEmpty()).count() == 1;
    modes.forEach(
        (mode, groups) -> {
          if (!mode.equals(InputState.DEFAULT_MODE) && !isOfOneMode) {
            rows.add(new Row("", "In " + mode + " mode"));
          }
          groups.forEach(
              (row, keys) -> rows.add(new Row(row.keys + listed(keys), row.description)));
        });
    return rows;
  }

  private static String listed(List<String> keys) {
    boolean digits = keys.size() > 4 && "1234567890".startsWith(String.join("", keys));
    return digits ? "1 … " + keys.get(keys.size() - 1) : String.join(" ", keys);
  }

  private static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
