package gar.lua.stdlib;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaStrings;
import gar.lua.MixedComparison;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's {@code table}. */
final class TableLibrary extends Library {
  private static final int MAX_RESULTS = 1_000_000;

  TableLibrary(Interpreter lua) {
    super(lua);
  }

  LuaTable table() {
    return define(new LuaTable(), "concat insert maxn pack remove sort unpack");
  }

  @Override
  protected Varargs call(String name, Args args) {
    return switch (name) {
      case "concat" -> concat(args);
      case "insert" -> insert(args);
      case "maxn" ->
          LuaValue.valueOf(
              Stream.of(args.table(1).keys())
                  .filter(key -> key.type() == LuaValue.TNUMBER)
                  .mapToDouble(LuaValue::todouble)
                  .reduce(0, Math::max));
      case "pack" -> {
        LuaTable packed = LuaValue.tableOf(args.from(1), 1);
        packed.rawset("n", args.count());
        yield packed;
      }
      case "remove" -> remove(args);
      case "sort" -> sort(args);
      case "unpack" ->
          values(
              items(
                  args.table(1), args.integer(2, 1), args.has(3) ? args.integer(3) : length(args)));
      default -> throw undefined(name);
    };
  }

  private static int length(Args args) {
    return args.table(1).len().checkint();
  }

  private List<LuaValue> items(LuaTable table, int first, int last) {
    if ((long) last - first >= MAX_RESULTS) {
      throw watchdog.raise("too many results to unpack (the limit is " + MAX_RESULTS + ")");
    }
    List<LuaValue> items = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      items.add(table.rawget((int) i));
    }
    return items;
  }

  private LuaValue concat(Args args) {
    StringJoiner text = new StringJoiner(args.has(2) ? args.bytes(2) : "");
    int last = args.has(4) ? args.integer(4) : length(args);
    for (int i = args.integer(3, 1); i <= last; i++) {
      watchdog.tick();
      LuaValue item = args.table(1).rawget(i);
      if (!item.isstring()) {
        throw watchdog.raise(
            "invalid value (" + item.typename() + ") at index " + i + " in table for 'concat'");
      }
      text.add(LuaStrings.bytes(item));
    }
    watchdog.reserve(2L * text.length());
    return LuaStrings.ofBytes(text.toString());
  }

  private Varargs insert(Args args) {
    LuaTable table = args.table(1);
    int end = length(args) + 1;
    if (args.count() != 2 && args.count() != 3) {
      throw watchdog.raise("wrong number of arguments to 'insert'");
    }
    int at = args.count() == 2 ? end : args.integer(2);
    args.require(at >= 1 && at <= end, 2, "position out of bounds");
    for (int i = end; i > at; i--) {
      watchdog.tick();
      table.rawset(i, table.rawget(i - 1));
    }
    table.rawset(at, args.get(args.count()));
    watchdog.noteWrite(table, LuaValue.valueOf(at));
    return LuaValue.NONE;
  }

  private LuaValue remove(Args args) {
    LuaTable table = args.table(1);
    int size = length(args);
    int at = args.integer(2, size);
    args.require(at == size || (at >= 1 && at <= size + 1), 1, "position out of bounds");
    LuaValue removed = table.rawget(at);
    for (; at < size; at++) {
      watchdog.tick();
      table.rawset(at, table.rawget(at + 1));
    }
    table.rawset(at, LuaValue.NIL);
    return removed;
  }

  /** LuaJ compares bytes as signed, which would put é before a. */
  private static boolean isLess(LuaValue a, LuaValue b) {
    return (a instanceof LuaString && b instanceof LuaString)
        ? LuaStrings.bytes(a).compareTo(LuaStrings.bytes(b)) < 0
        : (a.isstring() == b.isstring() ? a : MixedComparison.of(a, b, false).orElse(a)).lt_b(b);
  }

  private Varargs sort(Args args) {
    List<LuaValue> items = items(args.table(1), 1, length(args));
    BiPredicate<LuaValue, LuaValue> less =
        args.has(2) ? (a, b) -> args.function(2).call(a, b).toboolean() : TableLibrary::isLess;
    try {
      items.sort(
          (a, b) -> {
            watchdog.tick();
            return less.test(a, b) ? -1 : less.test(b, a) ? 1 : 0;
          });
    } catch (IllegalArgumentException e) {
      throw watchdog.raise("invalid order function for sorting");
    }
    for (int i = 0; i < items.size(); i++) {
      args.table(1).rawset(i + 1, items.get(i));
    }
    return LuaValue.NONE;
  }
}
