package gar.os;

import gar.api.CommandException;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** C's {@code strftime}. */
public final class Strftime {
  private Strftime() {}

  /**
   * Takes GNU's conversions, and its flags {@code -}, {@code _}, {@code 0} and {@code ^}. An
   * unknown conversion is a {@link CommandException}.
   */
  public static String format(String format, WallTime time) {
    return format(format, time, Locale.ENGLISH);
  }

  /** Throws a {@link CommandException} if a format has an unknown conversion. */
  public static void check(String format) {
    format(format, WallTime.utc(0));
  }

  /** Names days and months in a language. */
  public static String format(String format, WallTime time, Locale locale) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < format.length(); ) {
      char c = format.charAt(at++);
      if (c != '%') {
        text.append(c);
        continue;
      }
      char flag =
          at < format.length() && "-_0^".indexOf(format.charAt(at)) >= 0
              ? format.charAt(at++)
              : '%';
      text.append(
          padded(convert(at < format.length() ? format.charAt(at++) : ' ', time, locale), flag));
    }
    return text.toString();
  }

  private static String padded(String text, char flag) {
    if (flag == '^') {
      return text.toUpperCase(Locale.ROOT);
    }
    int start = 0;
    while (flag != '%'
        && start < text.length() - 1
        && (text.charAt(start) == '0' || text.charAt(start) == ' ')) {
      start++;
    }
    return (flag == '-' ? "" : flag == '_' ? " " : "0").repeat(start) + text.substring(start);
  }

  private static String convert(char conversion, WallTime moment, Locale locale) {
    LocalDateTime time = moment.local();
    boolean isEnglish = locale.getLanguage().equals("en"); // English needs none of Java's tables.
    int weekday = time.getDayOfWeek().getValue();
    return switch (conversion) {
      case 'a' ->
          isEnglish
              ? name(time.getDayOfWeek()).substring(0, 3)
              : time.getDayOfWeek().getDisplayName(TextStyle.SHORT_STANDALONE, locale);
      case 'A' ->
          isEnglish
              ? name(time.getDayOfWeek())
              : time.getDayOfWeek().getDisplayName(TextStyle.FULL, locale);
      case 'b', 'h' ->
          isEnglish
              ? name(time.getMonth()).substring(0, 3)
              : time.getMonth().getDisplayName(TextStyle.SHORT_STANDALONE, locale);
      case 'B' ->
          isEnglish
              ? name(time.getMonth())
              : time.getMonth().getDisplayName(TextStyle.FULL, locale);
      case 'c' -> format("%a %b %e %T %Y", moment, locale);
      case 'C' -> digits(time.getYear() / 100, 2);
      case 'd' -> digits(time.getDayOfMonth(), 2);
      case 'D', 'x' -> format("%m/%d/%y", moment);
      case 'e' -> format("%_d", moment);
      case 'F' -> format("%Y-%m-%d", moment);
      case 'g' -> digits(time.get(IsoFields.WEEK_BASED_YEAR) % 100, 2);
      case 'G' -> "" + time.get(IsoFields.WEEK_BASED_YEAR);
      case 'H' -> digits(time.getHour(), 2);
      case 'I' -> digits((time.getHour() + 11) % 12 + 1, 2);
      case 'j' -> digits(time.getDayOfYear(), 3);
      case 'k' -> format("%_H", moment);
      case 'l' -> format("%_I", moment);
      case 'm' -> digits(time.getMonthValue(), 2);
      case 'M' -> digits(time.getMinute(), 2);
      case 'n' -> "\n";
      case 'p' -> time.getHour() < 12 ? "AM" : "PM";
      case 'P' -> time.getHour() < 12 ? "am" : "pm";
      case 'r' -> format("%I:%M:%S %p", moment);
      case 'R' -> format("%H:%M", moment);
      case 's' -> "" + moment.epochSecond();
      case 'S' -> digits(time.getSecond(), 2);
      case 't' -> "\t";
      case 'T', 'X' -> format("%H:%M:%S", moment);
      case 'u' -> "" + weekday;
      case 'U' -> digits((time.getDayOfYear() + 6 - weekday % 7) / 7, 2);
      case 'V' -> digits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
      case 'w' -> "" + weekday % 7;
      case 'W' -> digits((time.getDayOfYear() + 7 - weekday) / 7, 2);
      case 'y' -> digits(time.getYear() % 100, 2);
      case 'Y' -> "" + time.getYear();
      case 'z' -> offset(moment.zone().offset());
      case 'Z' -> moment.zone().abbreviation();
      case '%' -> "%";
      default -> throw new CommandException("invalid conversion specifier '%" + conversion + "'");
    };
  }

  private static String offset(int seconds) {
    int minutes = Math.abs(seconds) / 60;
    return (seconds < 0 ? "-" : "+") + digits(minutes / 60, 2) + digits(minutes % 60, 2);
  }

  private static String name(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static String digits(int number, int count) {
    String text = Integer.toString(number);
    return "0".repeat(Math.max(0, count - text.length())) + text;
  }
}
