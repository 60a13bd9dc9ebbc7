package gar.ui;

import gar.geometry.Rect;
import java.util.function.IntUnaryOperator;

/** A width for each side of a rectangle. */
public record Insets(int top, int right, int bottom, int left) {
  public static final Insets NONE = all(0);

  public static Insets all(int width) {
    return new Insets(width, width, width, width);
  }

  public static Insets of(int vertical, int horizontal) {
    return new Insets(vertical, horizontal, vertical, horizontal);
  }

  public int across() {
    return left + right;
  }

  public int down() {
    return top + bottom;
  }

  public Insets map(IntUnaryOperator change) {
    return new Insets(
        change.applyAsInt(top),
        change.applyAsInt(right),
        change.applyAsInt(bottom),
        change.applyAsInt(left));
  }

  /** Gives what is left of an area inside these widths, which may be empty. */
  public Rect inside(Rect area) {
    return new Rect(
        area.x() + left,
        area.y() + top,
        Math.max(0, area.width() - across()),
        Math.max(0, area.height() - down()));
  }
}
