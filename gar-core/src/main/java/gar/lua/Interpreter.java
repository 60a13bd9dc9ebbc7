package gar.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** One Lua state. For one thread. */
public final class Interpreter implements AutoCloseable {

  public final Watchdog watchdog = new Watchdog();
  public final Globals globals = new Globals();
  public final BlockingCalls blockingCalls = new BlockingCalls(watchdog);
  public final Compiler compiler = new Compiler(globals, watchdog, blockingCalls);
  public final LuaTable stringMetatable = new LuaTable();
  private final List<Runnable> cleanups = new ArrayList<>();
  private boolean running;
  private boolean stopped;

  /** A state with no library in it yet. */
  public Interpreter() {
    globals.debuglib = watchdog;
    VmWorkarounds.useExactPowers();
  }

  public void define(String name, LuaValue value) {
    globals.rawset(name, value);
  }

  /** Has {@code require} look in another folder, after the rest. */
  public void alsoSearch(Path folder) {
    LuaValue packages = globals.get("package");
    String more = ";" + folder + "/?.lua;" + folder + "/?/init.lua";
    packages.set("path", LuaStrings.of(LuaStrings.from(packages.get("path")) + more));
  }

  /** For long work within a run that is not Lua's own: stops it if its time is up. */
  public void checkLimits() {
    watchdog.checkTime();
  }

  /** Does some work with Lua within a limit, or within the run that is under way. */
  public <T> T run(RunLimit limit, Supplier<T> work) {
    boolean outermost = !running;
    if (outermost) {
      running = true;
      stopped = false;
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
      stopped = true;
      String reason =
          String.valueOf((e instanceof LimitExceeded ? e : watchdog.memoryExceeded()).getMessage());
      watchdog.start(limit); // Lets go of the run's stack, and of all that it holds.
      throw new ScriptFailure(reason);
    } finally {
      running = !outermost;
    }
  }

  /**
   * Does some work within a limit of its own, even if another run is under way. Its failure is not
   * that run's.
   */
  public <T> T runApart(RunLimit limit, Supplier<T> work) {
    boolean wasRunning = running;
    boolean wasStopped = stopped;
    LuaValue metatable = LuaString.s_metatable;
    Runnable resume = watchdog.pause();
    running = false;
    try {
      return run(limit, work);
    } finally {
      resume.run();
      running = wasRunning;
      stopped = wasStopped;
      LuaString.s_metatable = metatable;
    }
  }

  /** Whether the last run was stopped at a limit. */
  public boolean wasStopped() {
    return stopped;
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

  public void onClose(Runnable cleanup) {
    cleanups.add(cleanup);
  }

  @Override
  public void close() {
    cleanups.forEach(Runnable::run);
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
