package gar.bar;

import static java.util.Objects.requireNonNullElseGet;

import gar.api.ColorType;
import gar.api.ValueType;
import gar.ui.Insets;
import java.util.List;
import java.util.Optional;

/** A table of the config. A wrong value in it is a warning, and counts as unset. */
public interface ModuleOptions {
  boolean has(String key);

  <T> Optional<T> find(String key, ValueType<T> type);

  /** Gives the table under a key, which is empty if there is none. */
  ModuleOptions table(String key);

  boolean isTable(String key);

  /** Lists the keys as text. Those of a list are "1", "2" and so on. */
  List<String> keys();

  /** Reads any text, even an empty one. */
  String text(String key, String otherwise);

  void warn(String key, String message);

  default <T> T get(String key, ValueType<T> type, T otherwise) {
    return find(key, type).orElse(otherwise);
  }

  /** Reads a colour, which may have alpha or be one of the theme's. */
  default Optional<ThemeColor> color(String key) {
    return find(key, ColorType.withAlphaOr(ThemeColor.NAMED.keySet()))
        .map(
            color ->
                requireNonNullElseGet(
                    ThemeColor.NAMED.get(color),
                    () -> ThemeColor.of(ColorType.WITH_ALPHA.parse(key, color))));
  }

  /**
   * Reads widths by side, or one number. That is for {@code allSides}, or else for the left and the
   * right.
   */
  default Optional<Insets> insets(String key, boolean allSides) {
    ValueType<Integer> width = ValueType.integer(0, 2000);
    if (!isTable(key)) {
      return find(key, width).map(each -> Insets.of(allSides ? each : 0, each));
    }
    ModuleOptions sides = table(key);
    return Optional.of(
        new Insets(
            sides.get("top", width, 0),
            sides.get("right", width, 0),
            sides.get("bottom", width, 0),
            sides.get("left", width, 0)));
  }

  /** Reads {@code interval}, and gives it in milliseconds. */
  default long millis(double usualSeconds) {
    return Math.round(1000 * get("interval", ValueType.number(0.1, 1e7), usualSeconds));
  }
}
