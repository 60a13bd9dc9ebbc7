package gar.lua.stdlib;

import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.Numbers;
import gar.os.Shell;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.Bit32Lib;

/** Puts every library in a Lua state. */
public final class StandardLibrary {
  private StandardLibrary() {}

  /** {@code require} looks in {@code folder} first, and {@code print} goes to {@code output}. */
  public static Interpreter newInterpreter(Path folder, Shell shell, Consumer<String> output) {
    Interpreter lua = new Interpreter();
    IoLibrary io = new IoLibrary(lua, shell, output);
    CoroutineLibrary coroutines = new CoroutineLibrary(lua);
    new BaseLibrary(lua, output).install(lua.globals);
    LuaTable loaded = new PackageLibrary(lua).install(lua.globals, folder, shell);
    BiConsumer<String, LuaTable> add =
        (name, library) -> {
          lua.define(name, library);
          loaded.rawset(name, library);
        };
    add.accept("_G", lua.globals);
    add.accept("string", new StringLibrary(lua).table());
    add.accept("table", new TableLibrary(lua).table());
    add.accept("math", new MathLibrary(lua).table());
    add.accept("os", new OsLibrary(lua, shell).table());
    add.accept("io", io.table());
    add.accept("coroutine", coroutines.table());
    add.accept("debug", new DebugLibrary(lua, coroutines).table());
    lua.define("unpack", lua.globals.get("table").get("unpack"));
    lua.globals.load(new Bit32Lib());
    acceptTextAsNumbers(lua.globals.get("bit32").checktable());
    lua.stringMetatable.rawset(LuaValue.INDEX, lua.globals.get("string"));
    lua.onClose(coroutines::endAll);
    lua.onClose(io::closeAll);
    return lua;
  }

  /** LuaJ's functions take no "5\n" for a number. */
  private static void acceptTextAsNumbers(LuaTable library) {
    for (LuaValue name : library.keys()) {
      LuaValue function = library.get(name);
      library.set(
          name,
          Library.closure(
              given ->
                  function.invoke(
                      IntStream.rangeClosed(1, given.narg())
                          .mapToObj(given::arg)
                          .map(each -> Numbers.parse(each).optvalue(each))
                          .toArray(LuaValue[]::new))));
    }
  }
}
