package gar.ui;

import java.util.List;

/**
 * The typeface of a text.
 *
 * @param names as users write them. The first gives the size and the style, and the others only the
 *     characters that it lacks.
 * @param scale multiplies the size, for the screen's dpi
 */
public record Font(List<String> names, double scale, boolean isBold) {
  public Font(String name, double scale) {
    this(List.of(name), scale, false);
  }

  public Font bold() {
    return new Font(names, scale, true);
  }

  public Font times(double factor) {
    return new Font(names, scale * factor, isBold);
  }
}
