package gar.bar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Tells one run of a status command of clicks, as the endless array of i3bar's protocol. */
final class ClickWriter {
  private static final int MAX_WAITING = 64;

  private final OutputStream input;

  /** A program that does not read its clicks holds up this thread alone. */
  private final Executor thread =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_WAITING),
          new ThreadPoolExecutor.DiscardPolicy());

  private volatile boolean hasBegun;

  ClickWriter(OutputStream input) {
    this.input = input;
  }

  void send(I3barProtocol.Click click) {
    thread.execute(() -> write(click));
  }

  private void write(I3barProtocol.Click click) {
    try {
      input.write((hasBegun ? "," : "[\n").getBytes(UTF_8));
      input.write(I3barProtocol.encode(click));
      input.flush();
      hasBegun = true;
    } catch (IOException notRead) {
      // The program has closed its input, and so wants no more clicks.
    }
  }
}
