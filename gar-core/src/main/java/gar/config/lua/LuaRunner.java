package gar.config.lua;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.config.BoundAction;
import gar.ipc.Json;
import gar.lua.Interpreter;
import gar.lua.RunLimit;
import gar.lua.ScriptFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/**
 * Runs a config's Lua, all or nothing: what a run starts or stores takes effect only if it
 * succeeds.
 */
final class LuaRunner {
  private static final int MAX_OVERRUNS = 3;

  /** What the Lua that is running is for, which decides what its commands do. */
  enum Purpose {
    /** Commands become actions. */
    LOAD,
    /** Commands act at once. */
    CALLBACK,
    /** As a callback, but with far less time. */
    BAR_TEXT,
    /** A rule's function: commands wait until its window is there. */
    RULE,
    /** Commands are refused. */
    LAYOUT
  }

  final Interpreter lua;
  final ConfigContext context;
  private final PersistentState state;
  private final List<Runnable> onSuccess = new ArrayList<>();
  private final List<Runnable> onFailure = new ArrayList<>();
  private final List<String> functionNames;
  private @Nullable Purpose purpose;
  private @Nullable CommandException lastRefusal;

  /** A misspelt function is compared with the {@code functionNames}. */
  LuaRunner(Interpreter lua, ConfigContext context, LuaTable gar, List<String> functionNames) {
    this.lua = lua;
    this.context = context;
    this.functionNames = functionNames;
    this.state = new PersistentState(gar, context.storage());
  }

  boolean isFor(Purpose wanted) {
    return purpose == wanted;
  }

  /** A layout must depend on its arguments alone, and runs in the middle of other changes. */
  void requireNoLayout() {
    if (purpose == Purpose.LAYOUT) {
      throw new CommandException("a layout may run no command");
    }
  }

  /** LuaRunner Lua within its limit. A failure is thrown with its file and line. */
  <T> T run(Purpose why, Supplier<T> work) {
    Purpose outer = purpose;
    purpose = why;
    try {
      return outer == null && why != Purpose.LAYOUT ? outermost(why, work) : guarded(why, work);
    } finally {
      purpose = outer;
    }
  }

  /**
   * Makes a function that runs again and again. If it keeps hanging it is switched off, and gives
   * {@code whenOff}.
   */
  <T, R> Function<T, R> disableAfterTimeouts(Function<T, R> function, R whenOff) {
    int[] overruns = {0};
    return argument -> {
      try {
        if (overruns[0] == MAX_OVERRUNS) {
          return whenOff;
        }
        R result = function.apply(argument);
        overruns[0] = 0;
        return result;
      } catch (CommandException failure) {
        overruns[0] = lua.wasStopped() ? overruns[0] + 1 : 0;
        throw overruns[0] < MAX_OVERRUNS
            ? failure
            : failure.withReason(
                failure.reason()
                    + " That was the third time in a row, so this handler is switched off until the next reload.");
      }
    };
  }

  /**
   * Does one thing once the run has succeeded, or a load has come into force, and else the other.
   */
  void onOutcome(Runnable success, Runnable failure) {
    onSuccess.add(success);
    onFailure.add(failure);
  }

  /** The config that has loaded comes into force. */
  void commitLoad() {
    state.storeAfterLoad();
    finish(onSuccess);
  }

  Reply dispatch(Call call) {
    if (purpose == Purpose.RULE && call.command().kind() != Command.Kind.QUERY) {
      BoundAction later = new BoundAction.Calls(List.of(call), lua.position());
      onSuccess.add(() -> context.taskQueue().defer(() -> context.runner().run(later, Reply.NONE)));
      return Reply.NONE;
    }
    try {
      return context.runner().commands().dispatch(call);
    } catch (CommandException failure) {
      lastRefusal = failure;
      throw failure;
    }
  }

  /** Lua gets the same shapes as a client of the socket. */
  LuaValue toLua(Reply reply) {
    Object value = reply.get();
    // The default config asks for settings as it loads, and must not wait for Jackson.
    boolean isPlain =
        value == null
            || value instanceof String
            || value instanceof Number
            || value instanceof Boolean;
    return lua.toLua(isPlain ? value : Json.toPlain(value));
  }

  private <T> T outermost(Purpose why, Supplier<T> work) {
    try {
      T result = guarded(why, work);
      String text = checkedState();
      if (why != Purpose.LOAD) {
        state.store(text);
        finish(onSuccess);
      }
      return result;
    } catch (CommandException failure) {
      state.revert();
      finish(onFailure);
      throw failure;
    }
  }

  private String checkedState() {
    try {
      return state.check();
    } catch (CommandException failure) {
      throw failure.withReason(lua.watchdog.lastPosition() + failure.reason());
    }
  }

  private <T> T guarded(Purpose why, Supplier<T> work) {
    try {
      return switch (why) {
        case LOAD -> lua.run(RunLimit.LOAD, work);
        case BAR_TEXT -> lua.run(RunLimit.BAR_TEXT, work);
        case CALLBACK, RULE -> lua.run(RunLimit.CALLBACK, work);
        case LAYOUT -> lua.runApart(RunLimit.LAYOUT, work);
      };
    } catch (ScriptFailure failure) {
      String reason = ErrorHints.addTo(failure.reason(), functionNames);
      // Lua has turned a command's error into text, and that may be what ended the run.
      boolean isRefusal = lastRefusal != null && reason.endsWith(lastRefusal.reason());
      throw isRefusal
          ? requireNonNull(lastRefusal).withReason(reason)
          : new CommandException(reason);
    }
  }

  private void finish(List<Runnable> steps) {
    List<Runnable> due = List.copyOf(steps);
    onSuccess.clear();
    onFailure.clear();
    due.forEach(Runnable::run);
  }
}
