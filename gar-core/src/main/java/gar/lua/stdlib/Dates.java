package gar.lua.stdlib;

import gar.api.CommandException;
import gar.lua.Args;
import gar.lua.LuaStrings;
import gar.lua.PlainValues;
import gar.os.LocalClock;
import gar.os.Strftime;
import gar.os.WallTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** {@code os.date} and {@code os.time}, in the C locale. */
record Dates(LocalClock clock) {
  private static final WallTime.Zone GMT = new WallTime.Zone("GMT", 0, false);

  LuaValue show(Args args) {
    String format = args.has(1) ? args.bytes(1) : "%c";
    boolean universal = format.startsWith("!");
    String rest = format.substring(universal ? 1 : 0);
    long second = args.has(2) ? (long) args.number(2) : Instant.now().getEpochSecond();
    try {
      WallTime time = universal ? new WallTime(second, GMT) : clock.at(second);
      return rest.startsWith("*t") ? fields(time) : LuaStrings.ofBytes(format(rest, time));
    } catch (DateTimeException e) {
      return LuaValue.NIL;
    }
  }

  /** Fields out of their range carry over, as with mktime. */
  long seconds(LuaTable date) {
    try {
      return clock.epochSecondOf(
          LocalDateTime.of(field(date, "year", null), 1, 1, 0, 0)
              .plusMonths(field(date, "month", null) - 1L)
              .plusDays(field(date, "day", null) - 1L)
              .plusHours(field(date, "hour", 12))
              .plusMinutes(field(date, "min", 0))
              .plusSeconds(field(date, "sec", 0)));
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

  private static LuaValue fields(WallTime moment) {
    LocalDateTime time = moment.local();
    return PlainValues.of(
        Map.of(
            "year", time.getYear(),
            "month", time.getMonthValue(),
            "day", time.getDayOfMonth(),
            "hour", time.getHour(),
            "min", time.getMinute(),
            "sec", time.getSecond(),
            "wday", time.getDayOfWeek().getValue() % 7 + 1,
            "yday", time.getDayOfYear(),
            "isdst", moment.zone().isSummerTime()));
  }

  private static String format(String format, WallTime time) {
    try {
      return Strftime.format(format, time);
    } catch (CommandException failure) {
      throw failure.withReason("bad argument #1 to 'date' (" + failure.reason() + ")");
    }
  }
}
