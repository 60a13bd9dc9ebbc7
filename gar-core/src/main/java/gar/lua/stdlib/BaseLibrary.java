package gar.lua.stdlib;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaRuntimeError;
import gar.lua.LuaStack;
import gar.lua.LuaStrings;
import gar.lua.Numbers;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's global functions. */
final class BaseLibrary extends Library {
  private final Interpreter lua;
  private final Consumer<String> output;
  private final LuaTable iterators = define(new LuaTable(), "next inext");

  BaseLibrary(Interpreter lua, Consumer<String> output) {
    super(lua);
    this.lua = lua;
    this.output = output;
  }

  void install(LuaTable globals) {
    define(
        globals,
        "assert collectgarbage error getmetatable ipairs pairs pcall print rawequal rawget rawlen rawset select setmetatable tonumber tostring type xpcall");
    globals.rawset("next", iterators.get("next"));
    globals.rawset("_VERSION", "Lua 5.2");
  }

  @Override
  protected Varargs call(String name, Args args) {
    return switch (name) {
      case "assert" -> {
        if (!args.get(1).toboolean()) {
          throw watchdog.raise(args.text(2, "assertion failed!"));
        }
        yield args.from(1);
      }
      case "collectgarbage" -> collectGarbage(args.text(1, "collect"));
      case "error" ->
          throw new LuaRuntimeError(
              args.get(1).isstring() && args.integer(2, 1) > 0
                  ? LuaStrings.of(watchdog.stack.prefix(args.integer(2, 1)))
                      .concat(LuaStrings.shown(args.get(1)))
                  : args.get(1));
      case "getmetatable" -> {
        LuaValue metatable = args.any(1).getmetatable();
        yield metatable == null
            ? LuaValue.NIL
            : metatable.rawget(LuaValue.METATABLE).optvalue(metatable);
      }
      case "inext" -> {
        LuaValue value = args.table(1).rawget(args.integer(2) + 1);
        yield value.isnil()
            ? value
            : LuaValue.varargsOf(LuaValue.valueOf(args.integer(2) + 1), value);
      }
      case "ipairs" -> iterate(args, "__ipairs", "inext", LuaValue.ZERO);
      case "next" -> args.table(1).next(args.get(2));
      case "pairs" -> iterate(args, "__pairs", "next", LuaValue.NIL);
      case "pcall" -> protect(args.any(1), args.from(2), UnaryOperator.identity());
      case "print" -> print(args);
      case "rawequal" -> LuaValue.valueOf(args.any(1).raweq(args.any(2)));
      case "rawget" -> args.table(1).rawget(args.any(2));
      case "rawlen" -> {
        args.require(
            args.get(1).istable() || args.get(1) instanceof LuaString,
            1,
            "table or string expected");
        yield LuaValue.valueOf(args.get(1).rawlen());
      }
      case "rawset" -> {
        args.table(1).rawset(args.get(2).checknotnil(), args.any(3));
        yield args.get(1);
      }
      case "select" -> select(args);
      case "setmetatable" -> setMetatable(args);
      case "tonumber" -> {
        int base = args.integer(2, 10);
        args.require(base >= 2 && base <= 36, 2, "base out of range");
        yield args.has(2) ? Numbers.parse(args.text(1), base) : Numbers.parse(args.any(1));
      }
      case "tostring" -> LuaStrings.shown(args.any(1));
      case "type" -> LuaValue.valueOf(args.any(1).typename());
      case "xpcall" -> protectWithHandler(args);
      default -> throw undefined(name);
    };
  }

  /** A collection stops every thread, so none is made on request. */
  private static Varargs collectGarbage(String option) {
    Runtime runtime = Runtime.getRuntime();
    return switch (option) {
      case "count" -> LuaValue.valueOf((runtime.totalMemory() - runtime.freeMemory()) / 1024.0);
      case "step", "isrunning" -> LuaValue.TRUE;
      default -> LuaValue.ZERO;
    };
  }

  private Varargs iterate(Args args, String metamethod, String iterator, LuaValue start) {
    LuaValue custom = args.get(1).metatag(LuaValue.valueOf(metamethod));
    return custom.isnil()
        ? LuaValue.varargsOf(iterators.get(iterator), args.table(1), start)
        : custom.invoke(args.get(1));
  }

  private Varargs protect(LuaValue function, Varargs arguments, UnaryOperator<LuaValue> handler) {
    LuaStack outer = lua.watchdog.stack;
    int depth = outer.levels.size();
    try {
      return LuaValue.varargsOf(LuaValue.TRUE, function.invoke(arguments));
    } catch (LuaError | StackOverflowError e) {
      LuaValue error = watchdog.valueOf(e);
      // When Java's own stack is full, even leaving a level may fail.
      outer.levels.subList(Math.min(depth, outer.levels.size()), outer.levels.size()).clear();
      return LuaValue.varargsOf(LuaValue.FALSE, handler.apply(error));
    }
  }

  private Varargs protectWithHandler(Args args) {
    LuaValue handler = args.any(2);
    watchdog.handlersWaiting++;
    try {
      return protect(
          args.get(1),
          args.from(3),
          error -> protect(handler, error, UnaryOperator.identity()).arg(2));
    } finally {
      watchdog.handlersWaiting--;
      watchdog.stackAtError = "";
    }
  }

  private Varargs print(Args args) {
    StringJoiner line = new StringJoiner("\t");
    for (int i = 1; i <= args.count(); i++) {
      line.add(LuaStrings.from(LuaStrings.shown(args.get(i))));
    }
    output.accept(line.toString());
    return LuaValue.NONE;
  }

  private static Varargs select(Args args) {
    if (args.get(1).raweq(LuaValue.valueOf("#"))) {
      return LuaValue.valueOf(args.count() - 1);
    }
    int index =
        args.integer(1) < 0
            ? args.count() + args.integer(1)
            : Math.min(args.integer(1), args.count());
    args.require(index >= 1, 1, "index out of range");
    return args.from(index + 1);
  }

  private Varargs setMetatable(Args args) {
    LuaTable table = args.table(1);
    args.require(
        args.count() >= 2 && (args.get(2).istable() || !args.has(2)), 2, "nil or table expected");
    if (!table.metatag(LuaValue.METATABLE).isnil()) {
      throw watchdog.raise("cannot change a protected metatable");
    }
    return table.setmetatable(args.has(2) ? args.get(2) : null);
  }
}
