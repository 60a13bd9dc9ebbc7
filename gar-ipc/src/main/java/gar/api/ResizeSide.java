package gar.api;

/** What {@code resize_by} moves: one side, or both sides of an axis. */
public enum ResizeSide {
  LEFT,
  RIGHT,
  UP,
  DOWN,
  WIDTH,
  HEIGHT;

  public boolean isAxis() {
    return this == WIDTH || this == HEIGHT;
  }

  /** Gives the side, or for an axis the side at which a float grows. */
  public Direction direction() {
    return this == WIDTH
        ? Direction.RIGHT
        : this == HEIGHT ? Direction.DOWN : Direction.valueOf(name());
  }
}
