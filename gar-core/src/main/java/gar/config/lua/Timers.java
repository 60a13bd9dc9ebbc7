package gar.config.lua;

import gar.api.CommandException;
import gar.api.Reply;
import gar.config.BoundAction;
import gar.lua.Library;
import gar.os.TaskQueue;
import java.util.HashSet;
import java.util.Set;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** The timers of one config, which end with it. */
final class Timers {
  private static final int MAX_TIMERS = 10_000;

  private final LuaRunner runner;
  private final TaskQueue taskQueue;
  private final Set<Runnable> pending = new HashSet<>();

  private final class Timer implements Runnable {
    private final long millis;
    private final boolean repeats;
    private final BoundAction action;

    Timer(long millis, boolean repeats, BoundAction action) {
      this.millis = millis;
      this.repeats = repeats;
      this.action = action;
    }

    void start() {
      if (pending.contains(this)) {
        taskQueue.after(millis, this);
      }
    }

    void cancel() {
      if (pending.remove(this)) {
        taskQueue.cancel(task -> task == this);
      }
    }

    /**
     * The next period begins when the action has ended, so a slow one cannot crowd out the keys.
     */
    @Override
    public void run() {
      if (!repeats) {
        pending.remove(this);
      }
      runner.context.runner().run(action, Reply.NONE);
      start();
    }
  }

  Timers(LuaRunner runner) {
    this.runner = runner;
    this.taskQueue = runner.context.taskQueue();
  }

  /** Makes a timer that starts once the run has succeeded, and returns Lua's handle for it. */
  LuaValue create(String function, long millis, boolean repeats, BoundAction action) {
    if (pending.size() == MAX_TIMERS) {
      throw new CommandException(
          "gar." + function + ": the limit of " + MAX_TIMERS + " timers is reached");
    }
    Timer timer = new Timer(millis, repeats, action);
    pending.add(timer);
    runner.onOutcome(timer::start, () -> pending.remove(timer));
    LuaTable handle = new LuaTable();
    handle.rawset(
        "cancel",
        Library.closure(
            arguments -> {
              timer.cancel();
              return LuaValue.NONE;
            }));
    return handle;
  }

  void cancelAll() {
    taskQueue.cancel(pending::contains);
    pending.clear();
  }
}
