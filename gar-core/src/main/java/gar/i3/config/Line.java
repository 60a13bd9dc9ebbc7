package gar.i3.config;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One logical line of an i3 config.
 *
 * @param text with its variables replaced
 * @param variables those that it used, in order
 * @param inKey how many of those stand before the command, if it is a binding
 * @param defines the variable that it sets, if any
 */
record Line(
    Path file,
    int number,
    String text,
    List<Variable> variables,
    int inKey,
    @Nullable Variable defines) {
  Line(Path file, int number, String text, List<Variable> variables, @Nullable Variable defines) {
    this(file, number, text, variables, 0, defines);
  }

  /**
   * One of i3's variables.
   *
   * @param resource the X resource that it comes from, if any; the {@code fallback} is its value
   *     without that
   */
  record Variable(String name, String value, @Nullable String resource, String fallback) {}

  String source() {
    return file + ":" + number;
  }

  Line withText(String other) {
    return new Line(file, number, other, variables, defines);
  }
}
