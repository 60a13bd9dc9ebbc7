package gar.api;

import java.util.Optional;

/** The argument of {@code focus}: a direction, or a step through the workspace's windows. */
public enum FocusWay {
  LEFT,
  RIGHT,
  UP,
  DOWN,
  NEXT,
  PREV;

  public static FocusWay of(Direction direction) {
    return valueOf(direction.name());
  }

  public Optional<Direction> direction() {
    return this == NEXT || this == PREV ? Optional.empty() : Optional.of(Direction.valueOf(name()));
  }
}
