package gar.i3.config;

import gar.api.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of the Lua config that an i3 config stands for.
 *
 * @param call null for a comment, an empty line or a variable, which the {@code line} itself has
 * @param isPrinted false for one that only matters to the socket of a running gar
 */
record Statement(Line line, @Nullable GarCall call, boolean isPrinted) {
  /** The name of the call that stands for setting {@code gar.bar}. */
  static final String BAR = "bar";

  /** A call of a function in {@code gar}. Its arguments are plain values, or calls. */
  record GarCall(String function, List<Object> arguments) {
    static GarCall of(String function, Object... arguments) {
      return new GarCall(function, List.of(arguments));
    }

    /** Throws a {@link CommandException} for a value that the setting cannot have. */
    static GarCall set(Setting<?> setting, Object value) {
      setting.parse(value);
      return of("set", setting.name(), value);
    }
  }

  Statement(Line line, @Nullable GarCall call) {
    this(line, call, true);
  }
}
