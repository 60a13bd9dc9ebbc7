package gar.geometry;

import gar.api.Direction;

/** A place in root coordinates. */
public record Point(int x, int y) {
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** How far {@code other} lies in a direction; negative if it lies the other way. */
  public int leadOf(Point other, Direction direction) {
    int lead = direction.isHorizontal() ? other.x - x : other.y - y;
    return direction.isForward() ? lead : -lead;
  }
}
