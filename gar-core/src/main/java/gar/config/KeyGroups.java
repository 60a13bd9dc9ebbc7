package gar.config;

import static java.util.stream.Collectors.joining;

import gar.api.EnumNames;
import gar.api.Setting;
import gar.collect.Lists;
import gar.model.InputState;
import gar.model.Settings;
import gar.ui.views.KeyGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts bindings under the headings of the key sheet. Keys with the same modifiers and description
 * share a row.
 */
public final class KeyGroups {
  /** The group that comes first, and that is all a newcomer sees at the first login. */
  public static final String EVERYDAY = "Everyday";

  private static final Map<String, String> SYMBOLS =
      Map.of(
          "left", "←", "right", "→", "up", "↑", "down", "↓", "comma", ",", "period", ".", "return",
          "Enter", "minus", "-", "grave", "`");

  private KeyGroups() {}

  /**
   * Lists the everyday keys, then the groups that the user has made, the default ones, the modes
   * and the mouse.
   */
  public static List<KeyGroup> all(List<Binding> bindings, Settings settings) {
    Map<String, List<Binding>> byHeading = new LinkedHashMap<>();
    boolean hasGroups = Lists.any(bindings, each -> !each.group().isEmpty());
    for (Binding binding : bindings) {
      byHeading.computeIfAbsent(heading(binding, hasGroups), any -> new ArrayList<>()).add(binding);
    }
    List<KeyGroup> groups =
        byHeading.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> rank(each.getValue().get(0))))
            .map(each -> new KeyGroup(each.getKey(), rows(each.getValue())))
            .toList();
    return Lists.with(groups, mouse(settings));
  }

  /** Lists some bindings with no heading. */
  public static List<KeyGroup> plain(List<Binding> bindings) {
    return List.of(new KeyGroup("", rows(bindings)));
  }

  private static String heading(Binding binding, boolean hasGroups) {
    if (!binding.mode().equals(InputState.DEFAULT_MODE)) {
      return "In " + binding.mode() + " mode";
    }
    return !binding.group().isEmpty() ? binding.group() : hasGroups ? "Your keys" : "Keys";
  }

  private static int rank(Binding first) {
    return !first.mode().equals(InputState.DEFAULT_MODE)
        ? 3
        : first.group().equals(EVERYDAY) ? 0 : DefaultConfig.holds(first.source()) ? 2 : 1;
  }

  /** Gives a binding's keys as people say them, such as "Super + Shift + Q". */
  public static String keysOf(Binding binding) {
    return modifiersOf(binding) + keyOf(binding);
  }

  private static List<KeyGroup.Row> rows(List<Binding> bindings) {
    Map<KeyGroup.Row, Set<String>> keys = new LinkedHashMap<>();
    for (Binding binding : bindings) {
      keys.computeIfAbsent(
              new KeyGroup.Row(modifiersOf(binding), binding.description()),
              row -> new LinkedHashSet<>())
          .add(keyOf(binding));
    }
    return keys.entrySet().stream()
        .map(
            each ->
                new KeyGroup.Row(
                    each.getKey().keys() + listed(List.copyOf(each.getValue())),
                    each.getKey().description()))
        .toList();
  }

  private static String modifiersOf(Binding binding) {
    return binding.chord().modifierNames().stream()
        .map(name -> capitalized(name) + " + ")
        .collect(joining());
  }

  private static String keyOf(Binding binding) {
    Gesture gesture = binding.chord().gesture();
    if (gesture != null) {
      String motion = EnumNames.of(gesture.motion());
      return gesture.fingers() + " fingers " + SYMBOLS.getOrDefault(motion, motion);
    }
    String name = binding.key().toLowerCase(Locale.ROOT);
    return binding.release() && name.matches("super_[lr]")
        ? "Tap Super"
        : SYMBOLS.getOrDefault(
            name, capitalized(binding.key().replaceFirst("^XF86(Audio|Mon)?(?=.)", "")));
  }

  private static KeyGroup mouse(Settings settings) {
    String held =
        settings.get(Setting.DRAG_MODIFIER).replaceAll("\\bmod\\b", settings.get(Setting.MOD_KEY));
    String modifiers =
        Stream.of(held.split("\\+", -1)).map(name -> capitalized(name) + " + ").collect(joining());
    List<KeyGroup.Row> withKey =
        held.equals("none")
            ? List.of()
            : List.of(
                new KeyGroup.Row(modifiers + "drag", "Move a window"),
                new KeyGroup.Row(modifiers + "right drag", "Resize a window"));
    return new KeyGroup(
        "Mouse",
        Lists.concat(
            withKey,
            List.of(
                new KeyGroup.Row("Drag an edge", "Resize"),
                new KeyGroup.Row("Wheel on the bar", "Change workspace"))));
  }

  private static String listed(List<String> keys) {
    boolean areDigits = keys.size() > 4 && "1234567890".startsWith(String.join("", keys));
    return areDigits ? "1 … " + keys.get(keys.size() - 1) : String.join(" ", keys);
  }

  private static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
