package gar.api;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Modifier keys that are joined by plus signs, such as {@code super+shift}, or one of some other
 * words.
 */
final class ModifiersType extends ValueType<String> {
  private static final List<String> MODIFIERS =
      List.of(
          "mod", "super", "alt", "ctrl", "shift", "hyper", "altgr", "mod1", "mod2", "mod3", "mod4",
          "mod5");
  private final List<String> otherWords;

  ModifiersType(String... otherWords) {
    super("modifiers such as \"super+shift\", or " + String.join(" or ", otherWords), "string");
    this.otherWords = List.of(otherWords);
  }

  @Override
  public List<String> choices() {
    return Stream.concat(otherWords.stream(), MODIFIERS.stream()).toList();
  }

  @Override
  @Nullable String convert(Object value) {
    String text =
        value instanceof String given ? given.replace(" ", "").toLowerCase(Locale.ROOT) : "";
    return otherWords.contains(text) || MODIFIERS.containsAll(List.of(text.split("\\+", -1)))
        ? text
        : null;
  }
}
