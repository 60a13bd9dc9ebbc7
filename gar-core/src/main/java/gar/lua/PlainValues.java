package gar.lua;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** Lua's values to and from plain ones. A table with the keys 1 to n, or none, is a list. */
public final class PlainValues {
  private static final int MAX_DEPTH = 200;

  private PlainValues() {}

  public static LuaValue of(@Nullable Object plain) {
    if (plain instanceof Map<?, ?> map) {
      LuaTable table = new LuaTable();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        table.rawset(of(field.getKey()), of(field.getValue()));
      }
      return table;
    } else if (plain instanceof Collection<?> items) {
      LuaTable table = new LuaTable();
      int index = 1;
      for (Object item : items) {
        table.rawset(index++, of(item));
      }
      return table;
    } else if (plain instanceof Number number) {
      return LuaValue.valueOf(number.doubleValue());
    } else if (plain instanceof Boolean flag) {
      return LuaValue.valueOf(flag);
    }
    return plain == null ? LuaValue.NIL : LuaStrings.of(plain.toString());
  }

  static @Nullable Object from(LuaValue value, Watchdog watchdog, int depth) {
    watchdog.tick();
    if (value.type() == LuaValue.TNUMBER && Double.isFinite(value.todouble())) {
      double number = value.todouble();
      return number == Math.rint(number) && Math.abs(number) < 1e15
          ? (Object) (long) number
          : (Object) number;
    } else if (value instanceof LuaTable table) {
      return fromTable(table, watchdog, depth);
    }
    return value.isnil()
        ? null
        : value.isboolean() ? (Object) value.toboolean() : LuaStrings.from(value);
  }

  private static Object fromTable(LuaTable table, Watchdog watchdog, int depth) {
    if (depth == MAX_DEPTH) {
      throw watchdog.raise("a table holds itself, or is nested deeper than " + MAX_DEPTH);
    }
    LuaValue[] keys = table.keys();
    if (isList(keys)) {
      List<@Nullable Object> list = new ArrayList<>();
      for (int i = 1; i <= keys.length; i++) {
        list.add(from(table.rawget(i), watchdog, depth + 1));
      }
      return list;
    }
    Map<String, @Nullable Object> map = new TreeMap<>();
    for (LuaValue key : keys) {
      map.put(LuaStrings.from(key), from(table.rawget(key), watchdog, depth + 1));
    }
    return map;
  }

  private static boolean isList(LuaValue[] keys) {
    for (LuaValue key : keys) {
      if (!key.isinttype() || key.toint() < 1 || key.toint() > keys.length) {
        return false;
      }
    }
    return true;
  }
}
