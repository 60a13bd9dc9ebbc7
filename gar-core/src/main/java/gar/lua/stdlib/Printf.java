package gar.lua.stdlib;

import gar.lua.Args;
import gar.lua.LuaStrings;
import gar.lua.Numbers;
import gar.lua.Watchdog;
import java.util.Locale;

/** {@code string.format}. */
final class Printf {
  /** One directive. Its precision is negative if it has none. */
  private record Directive(String flags, int width, int precision, char conversion) {
    boolean has(char flag) {
      return flags.indexOf(flag) >= 0;
    }
  }

  private final Args args;
  private final Watchdog watchdog;
  private final String format;
  private int at;

  private Printf(Args args, Watchdog watchdog) {
    this.args = args;
    this.watchdog = watchdog;
    this.format = args.bytes(1);
  }

  static String format(Args args, Watchdog watchdog) {
    return new Printf(args, watchdog).expand();
  }

  private String expand() {
    StringBuilder text = new StringBuilder();
    int argument = 1;
    while (at < format.length()) {
      char c = format.charAt(at++);
      if (c != '%' || format.startsWith("%", at)) {
        at += c == '%' ? 1 : 0;
        text.append(c);
      } else {
        args.require(++argument <= args.count(), argument, "no value");
        text.append(convert(directive(), argument));
        watchdog.reserve(text.length());
      }
    }
    return text.toString();
  }

  private Directive directive() {
    String flags = span("-+ #0");
    String width = span("0123456789");
    String precision = span(".").isEmpty() ? "-1" : "0" + span("0123456789");
    if (width.length() > 2 || precision.length() > 3) {
      throw watchdog.raise("invalid format (width or precision too long)");
    }
    return new Directive(
        flags,
        Integer.parseInt("0" + width),
        Integer.parseInt(precision),
        at < format.length() ? format.charAt(at++) : ' ');
  }

  private String span(String allowed) {
    int start = at;
    while (at < format.length() && allowed.indexOf(format.charAt(at)) >= 0) {
      at++;
    }
    return format.substring(start, at);
  }

  private String convert(Directive directive, int index) {
    return switch (directive.conversion) {
      case 'c' -> pad(directive, "", String.valueOf((char) (args.integer(index) & 0xFF)), false);
      case 'd', 'i', 'o', 'u', 'x', 'X' -> whole(directive, index);
      case 'a', 'A', 'e', 'E', 'f', 'g', 'G' -> real(directive, args.number(index));
      case 'q' -> quoted(args.bytes(index));
      case 's' -> {
        String text = LuaStrings.bytes(LuaStrings.shown(args.get(index)));
        int most = directive.precision < 0 ? text.length() : directive.precision;
        yield pad(directive, "", text.substring(0, Math.min(most, text.length())), false);
      }
      default -> throw watchdog.raise("invalid option '%" + directive.conversion + "' to 'format'");
    };
  }

  private String whole(Directive directive, int index) {
    double number = args.number(index);
    char kind = Character.toLowerCase(directive.conversion);
    boolean signed = kind == 'd' || kind == 'i';
    args.require(
        Math.abs(number) < 0x1p63 && (signed || number > -1),
        index,
        signed ? "not a number in proper range" : "not a non-negative number in proper range");
    String digits = Long.toString((long) Math.abs(number), kind == 'x' ? 16 : kind == 'o' ? 8 : 10);
    String prefix =
        signed
            ? sign(directive, number <= -1)
            : !directive.has('#') || number < 1 ? "" : kind == 'x' ? "0x" : "0";
    String zeros = "0".repeat(Math.max(0, directive.precision - digits.length()));
    String text = pad(directive, prefix, zeros + digits, directive.precision < 0);
    return directive.conversion == 'X' ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String real(Directive directive, double number) {
    String digits =
        Numbers.magnitude(
            number,
            Character.toLowerCase(directive.conversion),
            directive.precision < 0 ? 6 : directive.precision,
            directive.has('#'));
    String text = pad(directive, sign(directive, number < 0), digits, Double.isFinite(number));
    return Character.isUpperCase(directive.conversion) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String sign(Directive directive, boolean negative) {
    return negative ? "-" : directive.has('+') ? "+" : directive.has(' ') ? " " : "";
  }

  private static String pad(Directive directive, String prefix, String body, boolean zerosAllowed) {
    int missing = Math.max(0, directive.width - prefix.length() - body.length());
    if (directive.has('-')) {
      return prefix + body + " ".repeat(missing);
    }
    return zerosAllowed && directive.has('0')
        ? prefix + "0".repeat(missing) + body
        : " ".repeat(missing) + prefix + body;
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c == 0x7F) {
        boolean digitFollows = i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
        quoted
            .append('\\')
            .append(digitFollows ? Integer.toString(1000 + c).substring(1) : Integer.toString(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
