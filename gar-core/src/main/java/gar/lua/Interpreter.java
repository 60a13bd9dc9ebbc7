package gar.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.lua.stdlib.BaseLibrary;
import gar.lua.stdlib.CoroutineLibrary;
import gar.lua.stdlib.DebugLibrary;
import gar.lua.stdlib.IoLibrary;
import gar.lua.stdlib.MathLibrary;
import gar.lua.stdlib.OsLibrary;
import gar.lua.stdlib.PackageLibrary;
import gar.lua.stdlib.StringLibrary;
import gar.lua.stdlib.TableLibrary;
import gar.os.Shell;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.Bit32Lib;

/** One Lua state. For one thread. */
public final class Interpreter implements AutoCloseable {
  /**
   * What a run may take. A load may take more of the heap, so that it can replace a greedy config.
   */
  public enum Limit {
    CALLBACK(1, 0.65, "a callback"),
    LOAD(5, 0.85, "loading");

    final int seconds;
    final double shareOfHeap;
    final String subject;

    Limit(int seconds, double shareOfHeap, String subject) {
      this.seconds = seconds;
      this.shareOfHeap = shareOfHeap;
      this.subject = subject;
    }
  }

  public final Watchdog watchdog = new Watchdog();
  public final Globals globals = new Globals();
  public final Compiler compiler = new Compiler(this);
  public final BlockingCalls blockingCalls = new BlockingCalls(watchdog);
  private final LuaTable stringMetatable = new LuaTable();
  private final CoroutineLibrary coroutines = new CoroutineLibrary(this);
  private final IoLibrary io;
  private boolean running;

  /** {@code require} looks in {@code folder} first, and {@code print} goes to {@code output}. */
  public Interpreter(Path folder, Shell shell, Consumer<String> output) {
    globals.debuglib = watchdog;
    io = new IoLibrary(this, shell, output);
    new BaseLibrary(this, output).install(globals);
    LuaTable loaded = new PackageLibrary(this).install(globals, folder);
    Map<String, LuaTable> libraries =
        Map.of(
            "_G",
            globals,
            "string",
            new StringLibrary(this).table(),
            "table",
            new TableLibrary(this).table(),
            "math",
            new MathLibrary(this).table(),
            "os",
            new OsLibrary(this, shell).table(),
            "io",
            io.table(),
            "coroutine",
            coroutines.table(),
            "debug",
            new DebugLibrary(this).table());
    for (Map.Entry<String, LuaTable> library : libraries.entrySet()) {
      globals.rawset(library.getKey(), library.getValue());
      loaded.rawset(library.getKey(), library.getValue());
    }
    globals.rawset("unpack", globals.get("table").get("unpack"));
    globals.load(new Bit32Lib());
    stringMetatable.rawset(LuaValue.INDEX, globals.get("string"));
  }

  public void define(String name, LuaValue value) {
    globals.rawset(name, value);
  }

  /** Has {@code require} look in another folder, after the rest. */
  public void alsoSearch(Path folder) {
    LuaValue packages = globals.get("package");
    packages.set(
        "path",
        LuaStrings.of(
            LuaStrings.from(packages.get("path"))
                + ";"
                + folder
                + "/?.lua;"
                + folder
                + "/?/init.lua"));
  }

  /** For long work within a run that is not Lua's own: stops it if its time is up. */
  public void checkLimits() {
    watchdog.checkTime();
  }

  /** Does some work with Lua within a limit, or within the run that is under way. */
  public <T> T run(Limit limit, Supplier<T> work) {
    boolean outermost = !running;
    if (outermost) {
      running = true;
      LuaString.s_metatable = stringMetatable; // LuaJ keeps one for all states.
      watchdog.start(limit);
    }
    try {
      return work.get();
    } catch (LuaError | StackOverflowError e) {
      throw new ScriptFailure(describe(watchdog.valueOf(e)));
    } catch (LimitExceeded | OutOfMemoryError e) {
      if (!outermost) {
        throw e;
      }
      throw new ScriptFailure(
          String.valueOf(
              (e instanceof LimitExceeded ? e : watchdog.memoryExceeded()).getMessage()));
    } finally {
      running = !outermost;
    }
  }

  /** Compiles a file, in whatever encoding an editor left it. To be called within a run. */
  public LuaValue compile(Path file) {
    return compiler.file(file, globals);
  }

  /** Compiles text. To be called within a run. */
  public LuaValue compile(String code, String name) {
    return compiler.chunk(code.getBytes(UTF_8), "=" + name, globals);
  }

  /** The {@code file:line} that is running. */
  public String position() {
    return watchdog.stack.at(1).map(LuaStack.StackFrame::position).orElse("?");
  }

  /** A Lua value as a plain one. To be called within a run. */
  public @Nullable Object toPlain(LuaValue value) {
    return PlainValues.from(value, watchdog, 0);
  }

  public LuaValue toLua(@Nullable Object plain) {
    return PlainValues.of(plain);
  }

  /** Ends its coroutines and closes its files. */
  @Override
  public void close() {
    coroutines.endAll();
    io.closeAll();
  }

  /** An error that is not a string, or was raised at level 0, carries no position of its own. */
  private String describe(LuaValue error) {
    if (error instanceof LuaString) {
      String message = LuaStrings.from(error);
      return message.matches("(?s).*:\\d+:.*") ? message : watchdog.lastPosition() + message;
    }
    try {
      boolean speaks = error.isnumber() || !error.metatag(LuaValue.TOSTRING).isnil();
      return watchdog.lastPosition()
          + (speaks
              ? LuaStrings.from(LuaStrings.shown(error))
              : "the error is a " + error.typename() + " value");
    } catch (LuaError | LimitExceeded | StackOverflowError e) {
      return watchdog.lastPosition() + "the error is a value whose __tostring fails";
    }
  }
}
