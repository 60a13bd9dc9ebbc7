package gar.lua.stdlib;

import gar.api.CommandException;
import gar.lua.Args;
import gar.lua.LuaStrings;
import gar.lua.PlainValues;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** {@code os.date} and {@code os.time}, in the C locale. */
final class Dates {
  /** The conversions that mean the same to Java's formatter as to strftime. */
  private static final String AS_IN_JAVA = "aAbBCdDFhHIjmMrRSTyYzZ";

  private Dates() {}

  static LuaValue show(Args args) {
    String format = args.has(1) ? args.bytes(1) : "%c";
    boolean universal = format.startsWith("!");
    ZonedDateTime time;
    try {
      time =
          (args.has(2) ? Instant.ofEpochSecond((long) args.number(2)) : Instant.now())
              .atZone(universal ? ZoneId.of("GMT") : ZoneId.systemDefault());
    } catch (DateTimeException e) {
      return LuaValue.NIL;
    }
    String rest = format.substring(universal ? 1 : 0);
    return rest.startsWith("*t") ? fields(time) : LuaStrings.ofBytes(format(rest, time));
  }

  /** Fields out of their range carry over, as with mktime. */
  static long seconds(LuaTable date) {
    try {
      return LocalDateTime.of(field(date, "year", null), 1, 1, 0, 0)
          .plusMonths(field(date, "month", null) - 1L)
          .plusDays(field(date, "day", null) - 1L)
          .plusHours(field(date, "hour", 12))
          .plusMinutes(field(date, "min", 0))
          .plusSeconds(field(date, "sec", 0))
          .atZone(ZoneId.systemDefault())
          .toEpochSecond();
    } catch (DateTimeException e) {
      throw new CommandException("the date is out of range");
    }
  }

  private static int field(LuaTable date, String name, @Nullable Integer fallback) {
    if (date.get(name).isnumber()) {
      return date.get(name).checkint();
    } else if (fallback == null) {
      throw new CommandException("field '" + name + "' missing in date table");
    }
    return fallback;
  }

  private static LuaValue fields(ZonedDateTime time) {
    return PlainValues.of(
        Map.of(
            "year", time.getYear(),
            "month", time.getMonthValue(),
            "day", time.getDayOfMonth(),
            "hour", time.getHour(),
            "min", time.getMinute(),
            "sec", time.getSecond(),
            "wday", weekday(time) + 1,
            "yday", time.getDayOfYear(),
            "isdst", time.getZone().getRules().isDaylightSavings(time.toInstant())));
  }

  private static String format(String format, ZonedDateTime time) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < format.length(); ) {
      char c = format.charAt(at++);
      text.append(
          c != '%'
              ? String.valueOf(c)
              : convert(at < format.length() ? format.charAt(at++) : ' ', time));
    }
    return text.toString();
  }

  private static String convert(char conversion, ZonedDateTime time) {
    if (AS_IN_JAVA.indexOf(conversion) >= 0) {
      return String.format(Locale.US, "%t" + conversion, time);
    }
    return switch (conversion) {
      case 'c' -> format("%a %b %e %T %Y", time);

      case 'x' -> format("%m/%d/%y", time);
      case 'e' -> "%2d".formatted(time.getDayOfMonth());

      case 'g' -> twoDigits(time.get(IsoFields.WEEK_BASED_YEAR) % 100);
      case 'G' -> "" + time.get(IsoFields.WEEK_BASED_YEAR);

      case 'n' -> "\n";
      case 'p' -> time.getHour() < 12 ? "AM" : "PM";

      case 't' -> "\t";
      case 'X' -> format("%H:%M:%S", time);
      case 'u' -> "" + time.getDayOfWeek().getValue();
      case 'U' -> twoDigits((time.getDayOfYear() + 6 - weekday(time)) / 7);
      case 'V' -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case 'w' -> "" + weekday(time);
      case 'W' -> twoDigits((time.getDayOfYear() + 7 - time.getDayOfWeek().getValue()) / 7);

      case '%' -> "%";
      default ->
          throw new CommandException(
              "bad argument #1 to 'date' (invalid conversion specifier '%" + conversion + "')");
    };
  }

  /** From zero, on Sunday. */
  private static int weekday(ZonedDateTime time) {
    return time.getDayOfWeek().getValue() % 7;
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
