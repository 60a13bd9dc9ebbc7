package gar.config.lua;

import gar.api.CommandException;
import gar.api.Reply;
import gar.config.BoundAction;
import java.util.HashSet;
import java.util.Set;

/** The timers of one config, which end with it. */
final class Timers {
  private static final int MAX_TIMERS = 10_000;

  private final ConfigContext context;
  private final Set<Runnable> pending = new HashSet<>();

  Timers(ConfigContext context) {
    this.context = context;
  }

  /** Makes a timer, and returns what starts it. */
  Runnable create(long millis, BoundAction action) {
    if (pending.size() == MAX_TIMERS) {
      throw new CommandException("gar.after: the limit of " + MAX_TIMERS + " timers is reached");
    }
    Runnable timer =
        new Runnable() {
          @Override
          public void run() {
            pending.remove(this);
            context.runner().run(action, Reply.NONE);
          }
        };
    pending.add(timer);
    return () -> context.taskQueue().after(millis, timer);
  }

  void cancelAll() {
    context.taskQueue().cancel(pending::contains);
  }
}
