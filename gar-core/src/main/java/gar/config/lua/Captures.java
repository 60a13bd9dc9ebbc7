package gar.config.lua;

import gar.api.CommandException;
import gar.api.Reply;
import gar.config.BoundAction;
import gar.os.Capture;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** {@code gar.capture}: commands whose output a config waits for, each on a thread of its own. */
final class Captures {
  private static final int MAX_RUNNING = 100;

  private final Runs runs;
  private int running;
  private boolean closed;

  Captures(Runs runs) {
    this.runs = runs;
  }

  /** Starts the command once the run has succeeded. */
  void start(String command, LuaValue function) {
    if (running == MAX_RUNNING) {
      throw new CommandException(
          "gar.capture: the limit of " + MAX_RUNNING + " running commands is reached");
    }
    ConfigContext context = runs.context;
    Thread thread =
        new Thread(
            () -> {
              Capture capture = Capture.of(context.shell().command(command));
              context.taskQueue().execute(() -> deliver(capture, function));
            },
            "capture");
    thread.setDaemon(true);
    running++;
    runs.then(thread::start, () -> running--);
  }

  /** The commands go on, but nothing hears of them. */
  void close() {
    closed = true;
  }

  private void deliver(Capture capture, LuaValue function) {
    running--;
    byte[] output = new byte[capture.output().remaining()];
    capture.output().get(output);
    if (!closed) {
      runs.context
          .runner()
          .run(
              new BoundAction.Callback(
                  data ->
                      runs.run(
                          Runs.Purpose.CALLBACK,
                          () ->
                              function.call(
                                  LuaString.valueOf(output), LuaValue.valueOf(capture.status())))),
              Reply.NONE);
    }
  }
}
