package gar.api;

import java.util.Optional;

/** The argument of {@code preselect}. */
public enum PreselectSide {
  LEFT,
  RIGHT,
  UP,
  DOWN,
  CANCEL;

  /** Gives the side, or nothing for {@link #CANCEL}. */
  public Optional<Direction> direction() {
    return this == CANCEL ? Optional.empty() : Optional.of(Direction.valueOf(name()));
  }
}
