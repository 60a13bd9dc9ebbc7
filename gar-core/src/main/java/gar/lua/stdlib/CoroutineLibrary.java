package gar.lua.stdlib;

import static java.util.Objects.requireNonNullElse;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LimitExceeded;
import gar.lua.LuaRuntimeError;
import gar.lua.LuaStack;
import gar.lua.LuaStrings;
import gar.os.Worker;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's {@code coroutine}. Each is a thread, and only one of them runs at a time. */
final class CoroutineLibrary extends Library {
  private static final int MAX_ALIVE = 200;

  /** The value that Lua holds. Once it is unreachable, its thread can be ended. */
  private static final class Handle extends LuaValue {
    private @Nullable Fiber fiber;

    @Override
    public int type() {
      return TTHREAD;
    }

    @Override
    public String typename() {
      return "thread";
    }
  }

  /** Unwinds a coroutine that will never be resumed. */
  private static final class Abandoned extends Error {}

  private final Handle main = new Handle();
  private final List<Fiber> alive = new ArrayList<>();
  private @Nullable Fiber current;

  CoroutineLibrary(Interpreter lua) {
    super(lua);
  }

  LuaTable table() {
    return define(new LuaTable(), "create resume running status wrap yield");
  }

  void endAll() {
    List.copyOf(alive).forEach(Fiber::abandon);
  }

  /** The stack of a value that is a coroutine. */
  Optional<LuaStack> stackOf(LuaValue value) {
    return value instanceof Handle handle
        ? Optional.of(handle.fiber == null ? watchdog.stack : handle.fiber.stack)
        : Optional.empty();
  }

  @Override
  protected Varargs call(String name, Args args) {
    return switch (name) {
      case "create" -> create(args.function(1));
      case "resume" -> resume(handle(args), args.from(2));
      case "running" ->
          LuaValue.varargsOf(
              current == null ? main : requireNonNullElse(current.handle.get(), main),
              LuaValue.valueOf(current == null));
      case "status" -> LuaValue.valueOf(status(handle(args).fiber));
      case "wrap" -> wrap(create(args.function(1)));
      case "yield" -> {
        if (current == null) {
          throw new LuaRuntimeError(LuaStrings.of("attempt to yield from outside a coroutine"));
        }
        yield current.suspend(args.from(1));
      }
      default -> throw undefined(name);
    };
  }

  private static Handle handle(Args args) {
    args.require(args.get(1) instanceof Handle, 1, "coroutine expected");
    return (Handle) args.get(1);
  }

  private Handle create(LuaValue body) {
    Handle handle = new Handle();
    handle.fiber = new Fiber(handle, body);
    return handle;
  }

  private String status(@Nullable Fiber fiber) {
    return fiber == current
        ? "running"
        : fiber == null || fiber.resumed ? "normal" : fiber.dead ? "dead" : "suspended";
  }

  private LuaValue wrap(Handle handle) {
    return closure(
        arguments -> {
          Varargs result = resume(handle, new Args(arguments, "wrap", watchdog).from(1));
          if (!result.arg1().toboolean()) {
            throw result.isstring(2)
                ? watchdog.raise(LuaStrings.from(result.arg(2)))
                : new LuaRuntimeError(result.arg(2));
          }
          return result.subargs(2);
        });
  }

  private Varargs resume(Handle handle, Varargs arguments) {
    Fiber fiber = handle.fiber;
    if (fiber == null || fiber.dead || fiber.resumed) {
      String kind = fiber != null && fiber.dead ? "dead" : "non-suspended";
      return LuaValue.varargsOf(
          LuaValue.FALSE, LuaStrings.of("cannot resume " + kind + " coroutine"));
    }
    try {
      return fiber.resume(arguments);
    } finally {
      Reference.reachabilityFence(handle);
    }
  }

  private void makeRoom() {
    if (alive.size() >= MAX_ALIVE) {
      System.gc();
      alive.stream().filter(fiber -> fiber.handle.get() == null).toList().forEach(Fiber::abandon);
    }
    if (alive.size() >= MAX_ALIVE) {
      throw watchdog.raise("too many unfinished coroutines (the limit is " + MAX_ALIVE + ")");
    }
  }

  /** The thread behind a coroutine. The two semaphores pass the turn to run back and forth. */
  private final class Fiber {
    private final WeakReference<Handle> handle;
    private final LuaValue body;
    private final LuaStack stack = new LuaStack();
    private final Semaphore itsTurn = new Semaphore(0);
    private final Semaphore callersTurn = new Semaphore(0);
    private Varargs passed = LuaValue.NONE;
    private @Nullable Error fatal;
    private boolean started;
    private boolean resumed;
    private boolean dead;

    Fiber(Handle handle, LuaValue body) {
      this.handle = new WeakReference<>(handle);
      this.body = body;
    }

    Varargs resume(Varargs arguments) {
      if (!started) {
        makeRoom();
        Thread thread = new Thread(null, this::run, "lua-coroutine", Worker.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        started = true;
        alive.add(this);
      }
      Fiber caller = current;
      LuaStack callersStack = watchdog.stack;
      current = this;
      watchdog.stack = stack;
      passed = arguments;
      resumed = true;
      itsTurn.release();
      callersTurn.acquireUninterruptibly();
      resumed = false;
      current = caller;
      watchdog.stack = callersStack;
      if (fatal != null) {
        throw fatal;
      }
      return passed;
    }

    Varargs suspend(Varargs values) {
      passed = LuaValue.varargsOf(LuaValue.TRUE, values);
      callersTurn.release();
      itsTurn.acquireUninterruptibly();
      if (dead) {
        throw new Abandoned();
      }
      return passed;
    }

    void abandon() {
      dead = true;
      resume(LuaValue.NONE);
    }

    private void run() {
      itsTurn.acquireUninterruptibly();
      try {
        passed = LuaValue.varargsOf(LuaValue.TRUE, body.invoke(passed));
      } catch (RuntimeException | StackOverflowError e) {
        passed = LuaValue.varargsOf(LuaValue.FALSE, watchdog.valueOf(e));
        stack.keepLastError();
      } catch (LimitExceeded | OutOfMemoryError e) {
        fatal = e;
      } catch (Abandoned e) {
        passed = LuaValue.NONE;
      } finally {
        dead = true;
        alive.remove(this);
        callersTurn.release();
      }
    }
  }
}
