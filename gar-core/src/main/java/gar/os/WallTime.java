package gar.os;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A moment as the clocks of some place show it.
 *
 * @param zone what the place's clocks keep at that moment
 */
public record WallTime(long epochSecond, Zone zone) {
  /**
   * One way to keep time, such as a place's summer time.
   *
   * @param abbreviation as in "CEST"
   * @param offset the seconds that it is ahead of UTC
   */
  public record Zone(String abbreviation, int offset, boolean isSummerTime) {
    static final Zone UTC = new Zone("UTC", 0, false);
  }

  public static WallTime utc(long epochSecond) {
    return new WallTime(epochSecond, Zone.UTC);
  }

  /** Gives the date and the time of day, or throws a {@link DateTimeException} for a far year. */
  public LocalDateTime local() {
    return LocalDateTime.ofEpochSecond(epochSecond + zone.offset, 0, ZoneOffset.UTC);
  }
}
