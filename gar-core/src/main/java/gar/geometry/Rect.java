package gar.geometry;

import gar.api.Direction;
import org.jspecify.annotations.Nullable;

/** A rectangle of pixels. */
public record Rect(int x, int y, int width, int height) {
  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public long area() {
    return (long) width * height;
  }

  /** The coordinate of one side. */
  public int edge(Direction side) {
    return switch (side) {
      case LEFT -> x;
      case RIGHT -> right();
      case UP -> y;
      case DOWN -> bottom();
    };
  }

  public boolean contains(Point point) {
    return point.x() >= x && point.x() < right() && point.y() >= y && point.y() < bottom();
  }

  /** The part shared with another rectangle. It has no area if they are apart. */
  public Rect intersection(Rect other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(0, Math.min(right(), other.right()) - left),
        Math.max(0, Math.min(bottom(), other.bottom()) - top));
  }

  /** Gives the least rectangle that holds this one and another. */
  public Rect union(Rect other) {
    int left = Math.min(x, other.x);
    int top = Math.min(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** Gives the largest rectangle of this shape that fits in the middle of another. */
  public Rect fittedInto(Rect other) {
    double factor = Math.min((double) other.width / width, (double) other.height / height);
    return sized(
            Math.max(1, (int) Math.round(width * factor)),
            Math.max(1, (int) Math.round(height * factor)))
        .centredOn(other);
  }

  public Rect movedBy(int across, int down) {
    return at(x + across, y + down);
  }

  /** Whether going in a direction from here could meet the other rectangle's row or column. */
  public boolean linesUpWith(Rect other, Direction direction) {
    Rect shared = intersection(other);
    return (direction.isHorizontal() ? shared.height : shared.width) > 0;
  }

  public Rect at(int newX, int newY) {
    return new Rect(newX, newY, width, height);
  }

  public Rect sized(int newWidth, int newHeight) {
    return new Rect(x, y, newWidth, newHeight);
  }

  public Rect inset(int by) {
    return new Rect(x + by, y + by, width - 2 * by, height - 2 * by);
  }

  public Rect centredOn(Rect other) {
    return at(other.x + other.width / 2 - width / 2, other.y + other.height / 2 - height / 2);
  }

  /** Moved as little as will put it inside; if it is too large, its top left corner is. */
  public Rect pushedInto(Rect other) {
    return at(
        Math.max(other.x, Math.min(x, other.right() - width)),
        Math.max(other.y, Math.min(y, other.bottom() - height)));
  }

  public Rect half(Direction side) {
    return switch (side) {
      case LEFT -> sized(width / 2, height);
      case RIGHT -> new Rect(x + width / 2, y, width - width / 2, height);
      case UP -> sized(width, height / 2);
      case DOWN -> new Rect(x, y + height / 2, width, height - height / 2);
    };
  }

  // Each drawing compares many rectangles, and the generated method is slow under the quick
  // compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rect that
        && x == that.x
        && y == that.y
        && width == that.width
        && height == that.height;
  }

  @Override
  public int hashCode() {
    return ((x * 31 + y) * 31 + width) * 31 + height;
  }
}
