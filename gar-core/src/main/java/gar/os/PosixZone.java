package gar.os;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule of a POSIX {@code TZ} string, such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. */
record PosixZone(WallTime.Zone standard, WallTime.Zone summer, Change start, Change end) {
  private static final int HOUR = 3600;
  private static final String NAME = "([A-Za-z]{3,}|<[\\w+-]{3,}>)";
  private static final String TIME = "([+-]?\\d{1,3}(?::\\d\\d?){0,2})";
  private static final String CHANGE =
      ",(J?\\d{1,3}|M(?:1[0-2]|[1-9])\\.[1-5]\\.[0-6])(?:/" + TIME + ")?";
  private static final Pattern SYNTAX =
      Pattern.compile(NAME + TIME + "?(?:" + NAME + TIME + "?(?:" + CHANGE + CHANGE + ")?)?");

  /**
   * When the clocks change.
   *
   * @param day {@code Mmonth.week.weekday}, {@code Jday} without leap days, or a day from zero
   * @param seconds the time of day, on the clocks before the change
   */
  record Change(String day, int seconds) {
    long at(int year, WallTime.Zone before) {
      return date(year).toEpochDay() * 24 * HOUR + seconds - before.offset();
    }

    private LocalDate date(int year) {
      LocalDate newYear = LocalDate.of(year, 1, 1);
      if (day.startsWith("J")) {
        int number = Integer.parseInt(day.substring(1));
        return newYear.plusDays(number - (newYear.isLeapYear() && number >= 60 ? 0 : 1));
      } else if (!day.startsWith("M")) {
        return newYear.plusDays(Integer.parseInt(day));
      }
      String[] parts = day.substring(1).split("\\.", -1);
      int week = Integer.parseInt(parts[1]);
      DayOfWeek weekday = DayOfWeek.SUNDAY.plus(Integer.parseInt(parts[2]));
      return newYear
          .withMonth(Integer.parseInt(parts[0]))
          .with(TemporalAdjusters.dayOfWeekInMonth(week == 5 ? -1 : week, weekday));
    }
  }

  /** Reads a rule. A summer time with no dates follows those of the United States, as in libc. */
  static Optional<PosixZone> parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    // POSIX counts hours west of Greenwich, so "UTC+3" is behind UTC.
    WallTime.Zone standard =
        new WallTime.Zone(name(parts.group(1)), -seconds(parts.group(2), 0), false);
    WallTime.Zone summer =
        parts.group(3) == null
            ? standard
            : new WallTime.Zone(
                name(parts.group(3)), -seconds(parts.group(4), -standard.offset() - HOUR), true);
    return Optional.of(
        new PosixZone(
            standard,
            summer,
            new Change(
                requireNonNullElse(parts.group(5), "M3.2.0"), seconds(parts.group(6), 2 * HOUR)),
            new Change(
                requireNonNullElse(parts.group(7), "M11.1.0"), seconds(parts.group(8), 2 * HOUR))));
  }

  WallTime.Zone at(long epochSecond) {
    int year = new WallTime(epochSecond, standard).local().getYear();
    long from = start.at(year, standard);
    long to = end.at(year, summer);
    boolean isSummer =
        from < to
            ? epochSecond >= from && epochSecond < to
            : epochSecond >= from || epochSecond < to;
    return isSummer ? summer : standard;
  }

  private static String name(String written) {
    return written.replace("<", "").replace(">", "");
  }

  private static int seconds(@Nullable String time, int otherwise) {
    if (time == null) {
      return otherwise;
    }
    int seconds = 0;
    int unit = HOUR;
    for (String part : time.split(":", -1)) {
      seconds += unit * Math.abs(Integer.parseInt(part));
      unit /= 60;
    }
    return time.startsWith("-") ? -seconds : seconds;
  }
}
