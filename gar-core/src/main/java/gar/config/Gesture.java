package gar.config;

import gar.api.CommandException;
import gar.api.EnumNames;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A movement of several fingers on a touchpad, as in {@code swipe3_left}. It is named for the way
 * that the fingers go.
 */
public record Gesture(int fingers, Motion motion) {
  /** Fingers that move less than this, in the pointer's units, have not swiped. */
  private static final double LEAST_SWIPE = 30;

  /** Fingers whose distance changes by less than this factor have not pinched. */
  private static final double LEAST_PINCH = 1.15;

  private static final int MOST_FINGERS = 5;

  public enum Motion {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    IN,
    OUT;

    public boolean isPinch() {
      return this == IN || this == OUT;
    }

    /** Finds the swipe that fingers have made by moving so far. */
    public static Optional<Motion> ofSwipe(double across, double down) {
      if (Math.hypot(across, down) < LEAST_SWIPE) {
        return Optional.empty();
      }
      return Optional.of(
          Math.abs(across) > Math.abs(down) ? (across < 0 ? LEFT : RIGHT) : down < 0 ? UP : DOWN);
    }

    /** Finds the pinch that fingers have made by changing their distance by a factor. */
    public static Optional<Motion> ofPinch(double scale) {
      return scale >= LEAST_PINCH
          ? Optional.of(OUT)
          : scale <= 1 / LEAST_PINCH ? Optional.of(IN) : Optional.empty();
    }
  }

  /**
   * Finds the gesture that a key's name in lower case stands for. A name that only begins like one
   * is refused.
   */
  static Optional<Gesture> named(String name) {
    if (!name.startsWith("swipe") && !name.startsWith("pinch")) {
      return Optional.empty();
    }
    Map<String, Gesture> all = new TreeMap<>();
    for (Motion motion : Motion.values()) {
      // Two fingers that move together scroll, and X reports that as the wheel.
      for (int fingers = motion.isPinch() ? 2 : 3; fingers <= MOST_FINGERS; fingers++) {
        all.put(
            (motion.isPinch() ? "pinch" : "swipe") + fingers + "_" + EnumNames.of(motion),
            new Gesture(fingers, motion));
      }
    }
    return Optional.of(
        Optional.ofNullable(all.get(name))
            .orElseThrow(() -> CommandException.unknown("gesture", name, all.keySet())));
  }
}
