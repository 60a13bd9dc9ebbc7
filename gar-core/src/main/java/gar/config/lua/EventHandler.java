package gar.config.lua;

import gar.api.CommandException;
import gar.api.Reply;
import gar.lua.Interpreter;
import java.util.function.Consumer;

/**
 * A function of {@code gar.on}. One that keeps hanging is switched off, or every event would hold
 * gar up.
 */
final class EventHandler implements Consumer<Reply> {
  private static final int MAX_OVERRUNS = 3;

  private final Interpreter lua;
  private final Consumer<Reply> function;
  private int overruns;

  EventHandler(Interpreter lua, Consumer<Reply> function) {
    this.lua = lua;
    this.function = function;
  }

  @Override
  public void accept(Reply data) {
    if (overruns == MAX_OVERRUNS) {
      return;
    }
    try {
      function.accept(data);
      overruns = 0;
    } catch (CommandException failure) {
      overruns = lua.wasStopped() ? overruns + 1 : 0;
      throw overruns < MAX_OVERRUNS
          ? failure
          : failure.withReason(
              failure.reason()
                  + " That was the third time in a row, so this handler is switched off until the next reload.");
    }
  }
}
