package gar.lua.stdlib;

import static java.util.Objects.requireNonNullElse;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaStack;
import gar.lua.LuaStrings;
import gar.lua.PlainValues;
import java.util.Map;
import java.util.Optional;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The part of {@code debug} that only looks. Hooks belong to the {@link Watchdog}. */
final class DebugLibrary extends Library {
  private final CoroutineLibrary coroutines;

  DebugLibrary(Interpreter lua, CoroutineLibrary coroutines) {
    super(lua);
    this.coroutines = coroutines;
  }

  LuaTable table() {
    return define(new LuaTable(), "getinfo getmetatable traceback");
  }

  @Override
  protected Varargs call(String name, Args args) {
    // Two of them take a coroutine before their other arguments.
    Optional<LuaStack> other = coroutines.stackOf(args.get(1));
    int first = other.isPresent() ? 2 : 1;
    return switch (name) {
      case "getinfo" -> info(other.orElse(watchdog.stack), args, first);
      case "getmetatable" -> requireNonNullElse(args.any(1).getmetatable(), LuaValue.NIL);
      case "traceback" -> traceback(other, args, first);
      default -> throw undefined(name);
    };
  }

  private LuaValue traceback(Optional<LuaStack> other, Args args, int first) {
    if (args.has(first) && !args.get(first).isstring()) {
      return args.get(first);
    }
    boolean inHandler = other.isEmpty() && !watchdog.stackAtError.isEmpty();
    return LuaStrings.of(
        (args.has(first) ? args.text(first) + "\n" : "")
            + (inHandler
                ? watchdog.stackAtError
                : other.orElse(watchdog.stack).traceback(args.integer(first + 1, 1))));
  }

  private LuaValue info(LuaStack stack, Args args, int first) {
    Optional<LuaStack.StackFrame> level =
        args.get(first).isfunction() ? Optional.empty() : stack.at(args.integer(first));
    LuaValue function = level.isPresent() ? level.get().function : args.get(first);
    if (!(function instanceof LuaClosure closure)) {
      return function.isfunction()
          ? PlainValues.of(
              Map.of("what", "C", "source", "=[C]", "short_src", "[C]", "currentline", -1))
          : LuaValue.NIL;
    }
    String source = LuaStrings.from(closure.p.source);
    LuaValue info =
        PlainValues.of(
            Map.of(
                "what",
                closure.p.linedefined == 0 ? "main" : "Lua",
                "source",
                source,
                "short_src",
                source.substring(1),
                "currentline",
                level.map(LuaStack.StackFrame::line).orElse(-1),
                "linedefined",
                closure.p.linedefined,
                "lastlinedefined",
                closure.p.lastlinedefined));
    info.set("func", closure);
    return info;
  }
}
