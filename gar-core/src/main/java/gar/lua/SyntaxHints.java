package gar.lua;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds what does not belong in Lua 5.2 but has an obvious origin: a later Lua, another language,
 * or a web page. LuaJ would misread some of it, and call the rest an unexpected symbol.
 */
final class SyntaxHints {
  private static final String THIS_LUA = ", and gar has Lua 5.2; ";

  /** What is wrong, and on which line. */
  record Finding(int line, String message) {}

  private final String text;

  /**
   * The source as an array, which is many times quicker to read before the JVM has compiled this
   * class.
   */
  private final char[] chars;

  private int at;

  private SyntaxHints(String text) {
    this.text = text;
    this.chars = text.toCharArray();
  }

  static Optional<Finding> find(String source) {
    SyntaxHints scanner = new SyntaxHints(source);
    String message = scanner.scan();
    return message == null
        ? Optional.empty()
        : Optional.of(new Finding(lineAt(source, scanner.at), message));
  }

  static int lineAt(String source, int index) {
    return 1 + (int) source.chars().limit(index).filter(c -> c == '\n').count();
  }

  private @Nullable String scan() {
    String message = null;
    while (message == null && at < chars.length) {
      char c = chars[at];
      if (c == '"' || c == '\'') {
        message = scanString(c);
      } else if (c == '-' && text.startsWith("--", at)) {
        at += 2;
        if (!skipLongBracket()) {
          skipPast("\n");
        }
      } else if (c != '[' || !skipLongBracket()) {
        message = mayBeForeign(c) ? checkSymbol(c) : null;
        at += message == null ? 1 : 0;
      }
    }
    return message;
  }

  private static boolean mayBeForeign(char c) {
    return switch (c) {
      case '/', '!', '&', '|', '~', '<', '>' -> true;
      default -> c >= 0x80;
    };
  }

  private @Nullable String checkSymbol(char c) {
    if (c >= 0x80) {
      return pasted(text.codePointAt(at));
    } else if (text.startsWith("//", at)) {
      return "'//' is from Lua 5.3"
          + THIS_LUA
          + "divide with math.floor(a / b), and begin a comment with --";
    } else if (text.startsWith("!=", at)) {
      return "'!=' is written ~= in Lua";
    } else if (text.startsWith("&&", at) || text.startsWith("||", at)) {
      return "'" + c + c + "' is written '" + (c == '&' ? "and" : "or") + "' in Lua";
    } else if (c == '&'
        || c == '|'
        || (c == '~' && !text.startsWith("~=", at))
        || text.startsWith("<<", at)
        || text.startsWith(">>", at)) {
      return "bitwise operators are from Lua 5.3" + THIS_LUA + "use the bit32 library";
    } else if (c == '<') {
      String ahead = text.substring(at, Math.min(text.length(), at + 12)).replace(" ", "");
      return ahead.startsWith("<const>") || ahead.startsWith("<close>")
          ? ahead.substring(0, 7) + " is from Lua 5.4" + THIS_LUA + "leave it out"
          : null;
    }
    return null;
  }

  private static String pasted(int character) {
    String code = String.format("U+%04X", character);
    if ("“”‘’„‚«»".indexOf(character) >= 0) {
      return "a curly quote "
          + Character.toString(character)
          + " ("
          + code
          + "), as web pages have; type a straight quote \" instead";
    } else if (character == 0xA0 || character == 0x202F || character == 0x2007) {
      return "a non-breaking space ("
          + code
          + "), as web pages have; type an ordinary space instead";
    } else if (character == '–' || character == '—' || character == '−') {
      return "a dash "
          + Character.toString(character)
          + " ("
          + code
          + "); type - for minus, or -- for a comment";
    }
    return "the character "
        + code
        + " ("
        + Character.getName(character)
        + ") may only stand in a string or a comment";
  }

  private @Nullable String scanString(char quote) {
    int curly = -1;
    for (at++; at < chars.length && chars[at] != '\n'; at++) {
      char c = chars[at];
      if (c == quote) {
        at++;
        return null;
      } else if (c == '\\' && ++at < text.length()) {
        char escape = text.charAt(at);
        if (escape == 'u') {
          return "\\u{...} is from Lua 5.3" + THIS_LUA + "write the character itself";
        } else if ("abfnrtvxz\\\"'\n\r0123456789".indexOf(escape) < 0) {
          return "invalid escape sequence '\\"
              + escape
              + "'; write a backslash in a string as \\\\";
        }
        while (escape == 'z'
            && at + 1 < text.length()
            && Character.isWhitespace(text.charAt(at + 1))) {
          at++;
        }
      }
      curly = c >= 0x80 && "“”‘’".indexOf(c) >= 0 ? c : curly;
    }
    return curly < 0 ? "unfinished string" : pasted(curly);
  }

  private boolean skipLongBracket() {
    if (!text.startsWith("[", at)) {
      return false;
    }
    int end = at + 1;
    while (text.startsWith("=", end)) {
      end++;
    }
    if (text.startsWith("[", end)) {
      skipPast("]" + "=".repeat(end - at - 1) + "]");
      return true;
    }
    return false;
  }

  private void skipPast(String end) {
    int found = text.indexOf(end, at);
    at = found < 0 ? text.length() : found + end.length();
  }
}
