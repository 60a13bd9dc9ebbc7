package gar.config.lua;

import gar.api.CommandException;
import gar.api.Reply;
import gar.command.ActionRunner;
import gar.config.BoundAction;
import gar.os.Capture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** {@code gar.capture}: commands whose output a config waits for, each on a thread of its own. */
final class Captures {
  private static final int MAX_RUNNING = 100;

  private final LuaRunner runner;
  private final List<BoundAction> barTexts = new ArrayList<>();
  private int running;

  /** Whether the running code follows from the update of {@link #barTexts} after a callback. */
  private boolean isUpdatingTexts;

  private boolean closed;

  Captures(LuaRunner runner) {
    this.runner = runner;
  }

  /** Starts the command once the run has succeeded. */
  void start(String command, LuaValue function) {
    if (running == MAX_RUNNING) {
      throw new CommandException(
          "gar.capture: the limit of " + MAX_RUNNING + " running commands is reached");
    }
    ConfigContext context = runner.context;
    boolean updatesTexts = !isUpdatingTexts;
    Thread thread =
        new Thread(
            () -> {
              Capture capture = Capture.of(context.shell().command(command));
              context.taskQueue().execute(() -> deliver(capture, function, updatesTexts));
            },
            "capture");
    thread.setDaemon(true);
    running++;
    runner.onOutcome(thread::start, () -> running--);
  }

  /** Has the text of a module worked out again after each callback, which may have changed it. */
  void afterEachCallback(BoundAction updateText) {
    barTexts.add(updateText);
  }

  /** The commands go on, but nothing hears of them. */
  void close() {
    closed = true;
  }

  /**
   * A text function may itself start a capture. If the update after a callback does so, that
   * capture causes no further update, or its command would run without end.
   */
  private void deliver(Capture capture, LuaValue function, boolean updatesTexts) {
    running--;
    if (closed) {
      return;
    }
    byte[] output = new byte[capture.output().remaining()];
    capture.output().get(output);
    Supplier<LuaValue> call =
        () -> function.call(LuaString.valueOf(output), LuaValue.valueOf(capture.status()));
    ActionRunner actions = runner.context.runner();
    try {
      isUpdatingTexts = !updatesTexts;
      actions.run(
          new BoundAction.Callback(data -> runner.run(LuaRunner.Purpose.CALLBACK, call)),
          Reply.NONE);
      isUpdatingTexts = true;
      if (updatesTexts) {
        barTexts.forEach(update -> actions.run(update, Reply.NONE));
      }
    } finally {
      isUpdatingTexts = false;
    }
  }
}
