package gar.lua;

import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The arguments of a call from Lua, counted from 1, with PUC Lua's checks and messages. */
public final class Args {
  private final Varargs values;
  private final String function;
  private final Watchdog watchdog;

  public Args(Varargs values, String function, Watchdog watchdog) {
    this.values = values;
    this.function = function;
    this.watchdog = watchdog;
  }

  public int count() {
    return values.narg();
  }

  public LuaValue get(int index) {
    return values.arg(index);
  }

  public boolean has(int index) {
    return !get(index).isnil();
  }

  /** The arguments from one on, safe to keep. */
  public Varargs from(int index) {
    LuaValue[] rest = new LuaValue[Math.max(0, count() - index + 1)];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = get(index + i);
    }
    return LuaValue.varargsOf(rest);
  }

  public LuaValue any(int index) {
    require(index <= count(), index, "value expected");
    return get(index);
  }

  public LuaTable table(int index) {
    return (LuaTable) ofType(index, get(index).istable(), "table");
  }

  public LuaValue function(int index) {
    return ofType(index, get(index).isfunction(), "function");
  }

  public String text(int index) {
    return LuaStrings.from(ofType(index, get(index).isstring(), "string"));
  }

  public String text(int index, String fallback) {
    return has(index) ? text(index) : fallback;
  }

  /** A string with one char for each byte. */
  public String bytes(int index) {
    return LuaStrings.bytes(ofType(index, get(index).isstring(), "string"));
  }

  public double number(int index) {
    LuaValue number = Numbers.parse(get(index));
    ofType(index, !number.isnil(), "number");
    return number.todouble();
  }

  public int integer(int index) {
    return (int) number(index);
  }

  public int integer(int index, int fallback) {
    return has(index) ? integer(index) : fallback;
  }

  public void require(boolean holds, int index, String complaint) {
    if (!holds) {
      throw bad(index, complaint);
    }
  }

  public LuaValue ofType(int index, boolean matches, String type) {
    if (!matches) {
      throw bad(
          index, type + " expected, got " + (index > count() ? "no value" : get(index).typename()));
    }
    return get(index);
  }

  LuaRuntimeError bad(int index, String complaint) {
    return watchdog.raise("bad argument #" + index + " to '" + function + "' (" + complaint + ")");
  }
}
