package gar.api;

/** A way across the screen. */
public enum Direction {
  LEFT,
  RIGHT,
  UP,
  DOWN;

  public boolean isHorizontal() {
    return this == LEFT || this == RIGHT;
  }

  public Direction opposite() {
    return switch (this) {
      case LEFT -> RIGHT;
      case RIGHT -> LEFT;
      case UP -> DOWN;
      case DOWN -> UP;
    };
  }

  /** Whether coordinates grow this way. */
  public boolean isForward() {
    return this == RIGHT || this == DOWN;
  }
}
