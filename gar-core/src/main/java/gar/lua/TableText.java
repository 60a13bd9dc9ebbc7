package gar.lua;

import static java.util.stream.Collectors.joining;

import gar.api.CommandException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * A table of booleans, numbers, strings and such tables, to and from text. Unlike JSON it keeps
 * keys that are not strings, and bytes that are not UTF-8: each char of the text is one byte.
 *
 * <pre>
 * t  f  n1.5;  s3:abc  { key value key value }
 * </pre>
 */
public final class TableText {
  public static final String EMPTY = "{}";
  private static final int MAX_DEPTH = 100;

  private final String text;
  private int at;

  private TableText(String text) {
    this.text = text;
  }

  /**
   * Throws a {@link CommandException} for any other value, and past {@code limit} bytes. The {@code
   * name} is the value's in Lua.
   */
  public static String write(LuaValue value, String name, int limit) {
    StringBuilder out = new StringBuilder();
    write(value, new ArrayList<>(List.of(LuaValue.valueOf(name))), out, limit);
    return out.toString();
  }

  /** What {@link #write} made of a table. Any other text is an empty one. */
  public static LuaTable read(String text) {
    try {
      return new TableText(text).next(0).checktable();
    } catch (IndexOutOfBoundsException | IllegalArgumentException | LuaError damaged) {
      return new LuaTable();
    }
  }

  private static void write(LuaValue value, List<LuaValue> path, StringBuilder out, int limit) {
    if (value instanceof LuaTable table && path.size() <= MAX_DEPTH) {
      out.append('{');
      for (Varargs entry = table.next(LuaValue.NIL);
          !entry.isnil(1);
          entry = table.next(entry.arg1())) {
        path.add(entry.arg1());
        write(entry.arg1(), path, out, limit);
        write(entry.arg(2), path, out, limit);
        path.remove(path.size() - 1);
      }
      out.append('}');
    } else if (value instanceof LuaString string) {
      out.append('s')
          .append(string.m_length)
          .append(':')
          .append(string.m_length > limit ? "" : LuaStrings.bytes(string));
    } else if (value.type() == LuaValue.TNUMBER) {
      out.append('n')
          .append(
              value.isinttype()
                  ? Integer.toString(value.toint())
                  : Double.toString(value.todouble()))
          .append(';');
    } else if (value.isboolean()) {
      out.append(value.toboolean() ? 't' : 'f');
    } else {
      throw new CommandException(
          value.istable()
              ? path.get(0) + " holds itself, or is nested deeper than " + MAX_DEPTH
              : path.stream().map(LuaStrings::from).collect(joining("."))
                  + " is a "
                  + value.typename()
                  + "; only booleans, numbers, strings and tables can last");
    }
    if (out.length() > limit || (value instanceof LuaString string && string.m_length > limit)) {
      throw new CommandException(
          path.get(0) + " is larger than the limit of " + (limit >> 20) + " MiB");
    }
  }

  private LuaValue next(int depth) {
    return switch (text.charAt(at++)) {
      case 't' -> LuaValue.TRUE;
      case 'f' -> LuaValue.FALSE;
      case 'n' -> LuaValue.valueOf(Double.parseDouble(upTo(';')));
      case 's' -> {
        int length = Integer.parseInt(upTo(':'));
        at += length;
        yield LuaString.valueOf(
            text.substring(at - length, at).getBytes(StandardCharsets.ISO_8859_1));
      }
      case '{' -> table(depth);
      default -> throw new IllegalArgumentException("no value begins at " + at);
    };
  }

  private LuaTable table(int depth) {
    LuaTable table = new LuaTable();
    while (text.charAt(at) != '}' && depth <= MAX_DEPTH) {
      table.set(next(depth + 1), next(depth + 1));
    }
    at++;
    return table;
  }

  private String upTo(char end) {
    int start = at;
    at = text.indexOf(end, start) + 1;
    return text.substring(start, at - 1);
  }
}
