package gar.lua.stdlib;

import gar.lua.LuaStrings;
import gar.lua.Watchdog;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Matches a Lua pattern (manual 6.4.1) by backtracking, within the watchdog's limits. */
final class PatternMatcher {
  private static final int FAILED = -1;
  private static final int OPEN = -1;
  private static final int POSITION = -2;
  private static final int MAX_CAPTURES = 32;

  /** Its {@code end} may also be {@link #OPEN} or {@link #POSITION}. */
  private record Capture(int start, int end) {}

  private final LuaString subject;
  private final String pattern;
  private final boolean plain;
  private final Watchdog watchdog;
  private final List<Capture> captures = new ArrayList<>();
  private Capture whole = new Capture(0, 0);

  /** In a {@code plain} pattern every character stands for itself. */
  PatternMatcher(LuaString subject, String pattern, boolean plain, Watchdog watchdog) {
    this.subject = subject;
    this.pattern = pattern;
    this.plain = plain;
    this.watchdog = watchdog;
  }

  /** Where a match that begins at {@code start} ends, or a negative number. */
  int matchAt(int start) {
    captures.clear();
    whole = new Capture(start, plain ? literal(start, pattern) : match(start, 0));
    return whole.end;
  }

  LuaValue whole() {
    return valueOf(whole);
  }

  List<LuaValue> captures() {
    return captures.stream().map(this::valueOf).toList();
  }

  List<LuaValue> capturesOrWhole() {
    return captures.isEmpty() ? List.of(whole()) : captures();
  }

  private LuaValue valueOf(Capture capture) {
    if (capture.end == OPEN) {
      throw watchdog.raise("unfinished capture");
    }
    return capture.end == POSITION
        ? LuaValue.valueOf(capture.start + 1)
        : subject.substring(capture.start, capture.end);
  }

  /** Matches the pattern from index {@code p} with the subject from index {@code s}. */
  private int match(int s, int p) {
    watchdog.tick();
    if (s == FAILED || p == pattern.length()) {
      return s;
    }
    char next = p + 1 < pattern.length() ? pattern.charAt(p + 1) : 0;
    char c = pattern.charAt(p);
    if (c == '(') {
      return open(s, p, next == ')');
    } else if (c == ')') {
      return close(s, p);
    } else if (c == '$' && p + 1 == pattern.length()) {
      return s == subject.m_length ? s : FAILED;
    } else if (c == '%' && next == 'b') {
      return match(balanced(s, p + 2), p + 4);
    } else if (c == '%' && next == 'f') {
      return frontier(s, p + 2);
    } else if (c == '%' && next >= '0' && next <= '9') {
      return match(repeated(s, next - '1'), p + 2);
    }
    return item(s, p, endOfClass(p));
  }

  /** A single class, with whatever repeats it. */
  private int item(int s, int p, int end) {
    char repeat = end < pattern.length() ? pattern.charAt(end) : 0;
    if ("*+?-".indexOf(repeat) < 0) {
      return matchesAt(s, p, end) ? match(s + 1, end) : FAILED;
    }
    int count = 0;
    if (repeat == '-') {
      int result;
      while ((result = match(s + count, end + 1)) == FAILED && matchesAt(s + count, p, end)) {
        count++;
      }
      return result;
    }
    while ((repeat != '?' || count == 0) && matchesAt(s + count, p, end)) {
      count++;
    }
    int result = FAILED;
    for (; result == FAILED && count >= (repeat == '+' ? 1 : 0); count--) {
      result = match(s + count, end + 1);
    }
    return result;
  }

  private int open(int s, int p, boolean position) {
    if (captures.size() == MAX_CAPTURES) {
      throw watchdog.raise("too many captures (the limit is " + MAX_CAPTURES + ")");
    }
    captures.add(new Capture(s, position ? POSITION : OPEN));
    int result = match(s, p + (position ? 2 : 1));
    if (result == FAILED) {
      captures.remove(captures.size() - 1);
    }
    return result;
  }

  private int close(int s, int p) {
    int index = captures.size() - 1;
    while (index >= 0 && captures.get(index).end != OPEN) {
      index--;
    }
    if (index < 0) {
      throw watchdog.raise("invalid pattern capture");
    }
    Capture open = captures.set(index, new Capture(captures.get(index).start, s));
    int result = match(s, p + 1);
    if (result == FAILED) {
      captures.set(index, open);
    }
    return result;
  }

  private int balanced(int s, int p) {
    if (p + 2 > pattern.length()) {
      throw watchdog.raise("malformed pattern (missing arguments to '%b')");
    }
    int depth = byteAt(s) == pattern.charAt(p) ? 1 : 0;
    for (int at = s + 1; depth > 0 && at < subject.m_length; at++) {
      watchdog.tick();
      depth += byteAt(at) == pattern.charAt(p + 1) ? -1 : byteAt(at) == pattern.charAt(p) ? 1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return FAILED;
  }

  private int frontier(int s, int p) {
    if (!pattern.startsWith("[", p)) {
      throw watchdog.raise("missing '[' after '%f' in pattern");
    }
    int end = endOfClass(p);
    return !isInSet(Math.max(0, byteAt(s - 1)), p, end) && isInSet(Math.max(0, byteAt(s)), p, end)
        ? match(s, end)
        : FAILED;
  }

  private int repeated(int s, int index) {
    if (index < 0 || index >= captures.size() || captures.get(index).end == OPEN) {
      throw watchdog.raise("invalid capture index %" + (index + 1));
    }
    return literal(s, LuaStrings.bytes(valueOf(captures.get(index))));
  }

  private int literal(int s, String text) {
    for (int i = 0; i < text.length(); i++) {
      watchdog.tick();
      if (byteAt(s + i) != text.charAt(i)) {
        return FAILED;
      }
    }
    return s + text.length();
  }

  private int endOfClass(int p) {
    if (pattern.charAt(p) == '%' && p + 1 == pattern.length()) {
      throw watchdog.raise("malformed pattern (ends with '%')");
    } else if (pattern.charAt(p) != '[') {
      return p + (pattern.charAt(p) == '%' ? 2 : 1);
    }
    int at = p + (pattern.startsWith("^", p + 1) ? 2 : 1);
    do { // The first character of a set may be a bracket.
      at += pattern.startsWith("%", at) ? 2 : 1;
      if (at >= pattern.length()) {
        throw watchdog.raise("malformed pattern (missing ']')");
      }
    } while (pattern.charAt(at) != ']');
    return at + 1;
  }

  private boolean matchesAt(int s, int p, int end) {
    int c = byteAt(s);
    return c >= 0
        && switch (pattern.charAt(p)) {
          case '.' -> true;
          case '%' -> isInClass(c, pattern.charAt(p + 1));
          case '[' -> isInSet(c, p, end);
          default -> c == pattern.charAt(p);
        };
  }

  private boolean isInSet(int c, int p, int end) {
    boolean negated = pattern.charAt(p + 1) == '^';
    for (int at = p + (negated ? 2 : 1); at < end - 1; ) {
      watchdog.tick();
      boolean isClass = pattern.charAt(at) == '%';
      boolean isRange = !isClass && pattern.charAt(at + 1) == '-' && at + 2 < end - 1;
      if (isClass
          ? isInClass(c, pattern.charAt(at + 1))
          : c >= pattern.charAt(at) && c <= pattern.charAt(isRange ? at + 2 : at)) {
        return !negated;
      }
      at += isClass ? 2 : isRange ? 3 : 1;
    }
    return negated;
  }

  private static boolean isInClass(int c, char letter) {
    if (letter >= 0x80 || "acdglpsuwxz".indexOf(Character.toLowerCase(letter)) < 0) {
      return c == letter;
    }
    boolean visible = c > ' ' && c < 0x7F;
    boolean member =
        switch (Character.toLowerCase(letter)) {
          case 'a' -> visible && Character.isLetter(c);
          case 'c' -> c < ' ' || c == 0x7F;
          case 'd' -> c >= '0' && c <= '9';
          case 'g' -> visible;
          case 'l' -> c >= 'a' && c <= 'z';
          case 'p' -> visible && !Character.isLetterOrDigit(c);
          case 's' -> c == ' ' || (c >= '\t' && c <= '\r');
          case 'u' -> c >= 'A' && c <= 'Z';
          case 'w' -> visible && Character.isLetterOrDigit(c);
          case 'x' -> HexFormat.isHexDigit(c);
          default -> c == 0;
        };
    return member == Character.isLowerCase(letter);
  }

  private int byteAt(int index) {
    return index >= 0 && index < subject.m_length ? subject.luaByte(index) : -1;
  }
}
