package gar.lua.stdlib;

import gar.lua.Args;
import gar.lua.BlockingCalls;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaStrings;
import gar.lua.PlainValues;
import gar.os.LocalClock;
import gar.os.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's {@code os}. */
final class OsLibrary extends Library {
  private final BlockingCalls blockingCalls;
  private final Shell shell;
  private final Dates dates;
  private final long started = System.nanoTime();

  OsLibrary(Interpreter lua, Shell shell) {
    super(lua);
    this.blockingCalls = lua.blockingCalls;
    this.shell = shell;
    this.dates = new Dates(new LocalClock(shell::variable));
  }

  LuaTable table() {
    return define(
        new LuaTable(),
        "clock date difftime execute exit getenv remove rename setlocale time tmpname");
  }

  @Override
  protected Varargs call(String name, Args args) {
    try {
      return switch (name) {
        case "clock" -> LuaValue.valueOf((System.nanoTime() - started) / 1e9);
        case "date" -> dates.show(args);
        case "difftime" -> LuaValue.valueOf(args.number(1) - (args.has(2) ? args.number(2) : 0));
        case "execute" ->
            args.has(1)
                ? blockingCalls.awaitExit(shell.command(args.text(1)).start())
                : LuaValue.TRUE;
        case "exit" ->
            throw watchdog.raise("os.exit would take the desktop with it; use gar.exit()");
        case "getenv" -> PlainValues.of(shell.variable(args.text(1)));
        case "remove" -> {
          Files.delete(IoLibrary.path(args, 1));
          yield LuaValue.TRUE;
        }
        case "rename" -> {
          Files.move(
              IoLibrary.path(args, 1), IoLibrary.path(args, 2), StandardCopyOption.ATOMIC_MOVE);
          yield LuaValue.TRUE;
        }
        case "setlocale" ->
            List.of("", "C", "POSIX").contains(args.text(1, ""))
                ? LuaValue.valueOf("C")
                : LuaValue.NIL;
        case "time" ->
            LuaValue.valueOf(
                (double)
                    (args.has(1) ? dates.seconds(args.table(1)) : Instant.now().getEpochSecond()));
        case "tmpname" -> LuaStrings.of(Files.createTempFile("lua_", "").toString());
        default -> throw undefined(name);
      };
    } catch (IOException e) {
      return IoLibrary.failure(name.equals("remove") ? args.text(1) + ": " : "", e);
    }
  }
}
