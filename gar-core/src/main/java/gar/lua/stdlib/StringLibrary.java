package gar.lua.stdlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaStrings;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's {@code string}. Its Java strings have one char for each byte. */
final class StringLibrary extends Library {
  StringLibrary(Interpreter lua) {
    super(lua);
  }

  LuaTable table() {
    return define(
        new LuaTable(), "byte char find format gmatch gsub len lower match rep reverse sub upper");
  }

  @Override
  protected Varargs call(String name, Args args) {
    return switch (name) {
      case "byte" ->
          values(
              slice(args, args.integer(2, 1), args.integer(3, args.integer(2, 1)))
                  .chars()
                  .mapToObj(LuaValue::valueOf)
                  .toList());
      case "char" -> chars(args);
      case "find", "match" -> find(args, name.equals("find"));
      case "format" -> LuaStrings.ofBytes(Printf.format(args, watchdog));
      case "gmatch" -> matches(args);
      case "gsub" -> substitute(args);
      case "len" -> LuaValue.valueOf(string(args).m_length);
      case "lower" -> recase(args.bytes(1), 'A', 'a');
      case "rep" -> repeat(args.bytes(1), args.integer(2), args.has(3) ? args.bytes(3) : "");
      case "reverse" -> LuaStrings.ofBytes(new StringBuilder(args.bytes(1)).reverse());
      case "sub" -> LuaStrings.ofBytes(slice(args, args.integer(2), args.integer(3, -1)));
      case "upper" -> recase(args.bytes(1), 'a', 'A');
      default -> throw undefined(name);
    };
  }

  private static LuaString string(Args args) {
    return args.get(1) instanceof LuaString string ? string : LuaStrings.ofBytes(args.bytes(1));
  }

  /** Positions count from 1, or if negative from the end. */
  private static int position(int index, int length) {
    return index >= 0 ? index : Math.max(0, length + index + 1);
  }

  private static String slice(Args args, int from, int to) {
    LuaString text = string(args);
    int start = Math.max(1, position(from, text.m_length)) - 1;
    int end = Math.min(text.m_length, position(to, text.m_length));
    return start < end
        ? new String(text.m_bytes, text.m_offset + start, end - start, ISO_8859_1)
        : "";
  }

  private static LuaValue chars(Args args) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= args.count(); i++) {
      args.require(args.integer(i) >= 0 && args.integer(i) <= 255, i, "value out of range");
      text.append((char) args.integer(i));
    }
    return LuaStrings.ofBytes(text);
  }

  private static LuaValue recase(String text, char from, char to) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] =
          (byte) (bytes[i] >= from && bytes[i] < from + 26 ? bytes[i] - from + to : bytes[i]);
    }
    return LuaString.valueUsing(bytes);
  }

  private LuaValue repeat(String text, int count, String separator) {
    long length =
        Math.max(0, (long) count * (text.length() + separator.length()) - separator.length());
    watchdog.reserve(length);
    byte[] unit = (text + separator).getBytes(ISO_8859_1);
    byte[] bytes = new byte[(int) length];
    for (int at = 0; at < bytes.length; at += unit.length) {
      System.arraycopy(unit, 0, bytes, at, Math.min(unit.length, bytes.length - at));
    }
    return LuaString.valueUsing(bytes);
  }

  private Varargs find(Args args, boolean positions) {
    LuaString subject = string(args);
    String pattern = args.bytes(2);
    boolean plain = positions && args.get(4).toboolean();
    boolean anchored = !plain && pattern.startsWith("^");
    PatternMatcher matcher =
        new PatternMatcher(subject, anchored ? pattern.substring(1) : pattern, plain, watchdog);
    for (int start = Math.max(1, position(args.integer(3, 1), subject.m_length)) - 1;
        start <= subject.m_length;
        start++) {
      int end = matcher.matchAt(start);
      if (end >= 0) {
        return positions
            ? LuaValue.varargsOf(
                LuaValue.valueOf(start + 1), LuaValue.valueOf(end), values(matcher.captures()))
            : values(matcher.capturesOrWhole());
      } else if (anchored) {
        break;
      }
    }
    return LuaValue.NIL;
  }

  private LuaValue matches(Args args) {
    LuaString subject = string(args);
    PatternMatcher matcher = new PatternMatcher(subject, args.bytes(2), false, watchdog);
    int[] next = {0};
    return closure(
        ignored -> {
          for (int start = next[0]; start <= subject.m_length; start++) {
            int end = matcher.matchAt(start);
            if (end >= 0) {
              next[0] = Math.max(end, start + 1);
              return values(matcher.capturesOrWhole());
            }
          }
          return LuaValue.NONE;
        });
  }

  private Varargs substitute(Args args) {
    LuaString subject = string(args);
    String pattern = args.bytes(2);
    LuaValue replacement = args.get(3);
    args.require(
        replacement.isstring() || replacement.isfunction() || replacement.istable(),
        3,
        "string/function/table expected");
    boolean anchored = pattern.startsWith("^");
    PatternMatcher matcher =
        new PatternMatcher(subject, anchored ? pattern.substring(1) : pattern, false, watchdog);
    StringBuilder result = new StringBuilder();
    int most = args.integer(4, Integer.MAX_VALUE);
    int count = 0;
    int at = 0;
    for (boolean more = true; more && count < most; ) {
      int end = matcher.matchAt(at);
      if (end >= 0) {
        count++;
        result.append(
            replacement.isstring()
                ? expand(LuaStrings.bytes(replacement), matcher)
                : lookUp(replacement, matcher));
      }
      more = !anchored && (end > at || at < subject.m_length);
      if (end > at) {
        at = end;
      } else if (at < subject.m_length) {
        result.append((char) subject.luaByte(at++));
      }
    }
    return LuaValue.varargsOf(
        LuaStrings.ofBytes(
            result.append(LuaStrings.bytes(subject.substring(at, subject.m_length)))),
        LuaValue.valueOf(count));
  }

  private String lookUp(LuaValue replacement, PatternMatcher matcher) {
    List<LuaValue> captures = matcher.capturesOrWhole();
    LuaValue value =
        replacement.istable()
            ? replacement.get(captures.get(0))
            : replacement.invoke(values(captures)).arg1();
    if (value.toboolean() && !value.isstring()) {
      throw watchdog.raise("invalid replacement value (a " + value.typename() + ")");
    }
    return LuaStrings.bytes(value.toboolean() ? value : matcher.whole());
  }

  private String expand(String template, PatternMatcher matcher) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < template.length(); ) {
      watchdog.tick();
      char c = template.charAt(at++);
      char code = c == '%' && at < template.length() ? template.charAt(at++) : 0;
      if (c != '%' || code == '%') {
        text.append(c);
      } else if (code < '0' || code > '9') {
        throw watchdog.raise("invalid use of '%' in replacement string");
      } else if (code - '0' > matcher.capturesOrWhole().size()) {
        throw watchdog.raise("invalid capture index");
      } else {
        text.append(
            LuaStrings.bytes(
                code == '0' ? matcher.whole() : matcher.capturesOrWhole().get(code - '1')));
      }
    }
    return text.toString();
  }
}
