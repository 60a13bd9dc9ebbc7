package gar.lua;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Numbers to and from text, as C does it. */
public final class Numbers {
  private Numbers() {}

  /** {@code %.14g}. */
  static String show(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e14) {
      return Long.toString((long) number);
    }
    return (number < 0 ? "-" : "") + magnitude(number, 'g', 14, false);
  }

  /** A number without its sign, by printf's conversion e, f, g or a. */
  public static String magnitude(double number, char conversion, int precision, boolean keepZeros) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "nan" : "inf";
    } else if (conversion == 'a') {
      return Double.toHexString(Math.abs(number))
          .replace(".0p", "p")
          .replaceFirst("p(?=\\d)", "p+");
    }
    BigDecimal exact = new BigDecimal(Math.abs(number));
    if (conversion == 'f') {
      return fixed(exact, precision);
    }
    int digits = conversion == 'e' ? precision + 1 : Math.max(1, precision);
    BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    int exponent = number == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    boolean scientific = conversion == 'e' || exponent < -4 || exponent >= digits;
    String body =
        scientific
            ? fixed(rounded.movePointLeft(exponent), digits - 1)
            : fixed(rounded, digits - 1 - exponent);
    if (conversion == 'g' && !keepZeros) {
      body = new BigDecimal(body).stripTrailingZeros().toPlainString();
    }
    return scientific
        ? body
            + (exponent < 0 ? "e-" : "e+")
            + (Math.abs(exponent) < 10 ? "0" : "")
            + Math.abs(exponent)
        : body;
  }

  /** What {@code tonumber} gives: a number, or nil. */
  public static LuaValue parse(LuaValue value) {
    if (!(value instanceof LuaString string)) {
      return value.type() == LuaValue.TNUMBER ? value : LuaValue.NIL;
    }
    String text =
        new String(string.m_bytes, string.m_offset, string.m_length, ISO_8859_1)
            .strip()
            .toLowerCase(Locale.ROOT);
    boolean hex = text.contains("0x");
    // Java also reads "1d", "1f", "NaN" and "Infinity".
    if (text.contains("n")
        || text.contains("\0")
        || ((!hex || text.contains("p")) && (text.endsWith("d") || text.endsWith("f")))) {
      return LuaValue.NIL;
    }
    try {
      return LuaValue.valueOf(Double.parseDouble(hex && !text.contains("p") ? text + "p0" : text));
    } catch (NumberFormatException e) {
      return LuaValue.NIL;
    }
  }

  public static LuaValue parse(String text, int base) {
    try {
      return text.length() > 2000
          ? LuaValue.NIL
          : LuaValue.valueOf(new BigInteger(text.strip(), base).doubleValue());
    } catch (NumberFormatException e) {
      return LuaValue.NIL;
    }
  }

  private static String fixed(BigDecimal number, int decimals) {
    return number.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
