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
  DebugLibrary(Interpreter lua) {
    super(lua);
  }

  LuaTable table() {
    return define(new LuaTable(), "getinfo getmetatable traceback");
  }

  @Override
  protected Varargs call(String name, Args args) {
    return switch (name) {
      case "getinfo" -> info(args);
      case "getmetatable" -> requireNonNullElse(args.any(1).getmetatable(), LuaValue.NIL);
      case "traceback" ->
          args.has(1) && !args.get(1).isstring()
              ? args.get(1)
              : LuaStrings.of(
                  (args.has(1) ? args.text(1) + "\n" : "")
                      + (watchdog.stackAtError.isEmpty()
                          ? watchdog.stack.traceback()
                          : watchdog.stackAtError));
      default -> throw undefined(name);
    };
  }

  private LuaValue info(Args args) {
    Optional<LuaStack.StackFrame> level =
        args.get(1).isfunction() ? Optional.empty() : watchdog.stack.at(args.integer(1));
    LuaValue function = level.isPresent() ? level.get().function : args.get(1);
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
